#pragma once

#include "core/jobs/lab/lab_run.h"
#include "wizards/step_wizard.h"

class QCheckBox;

namespace steelyard::wizards {

class PlanEditor;
class RunMonitor;

// From a plan and a batch of cells, through the night, to the reports.
class LabWizard final : public StepWizard {
    Q_OBJECT
public:
    LabWizard(ui::Workspace& workspace, QWidget* parent);
    [[nodiscard]] int nextId() const override;

protected:
    // A brushed Escape key must not end the night.
    void keyPressEvent(QKeyEvent* event) override;

private:
    enum Page { Which, Plan, Cells, Before, Running, Results };

    void addWhichPage();
    void addPlanPage();
    void addCellsPage();
    void addBeforePage();
    void addRunningPage();
    void start();

    PlanEditor* editor_;
    RunMonitor* monitor_;
    LabRun run_;
    bool stored_ = false;
    QCheckBox* fast_ = nullptr;
    QCheckBox* breakSeal_ = nullptr;
};

} // namespace steelyard::wizards
