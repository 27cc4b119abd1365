#pragma once

#include "core/jobs/lab/lab_job.h"
#include "ui/jobs/job_page.h"

namespace steelyard::wizards {

class PlanEditor;
class RunMonitor;

class LabPage final : public ui::JobPageFor<LabJob> {
    Q_OBJECT

public:
    LabPage(ui::Workspace& workspace, const ui::JobRequest& request);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void addPlanView();
    QWidget* makeTemplateFields();
    QWidget* makePlanButtons();
    QPushButton* makeEarlierRunsButton();
    void addCellsView(const ui::JobRequest& request);
    void addCheckView();
    void addRunView();
    void addResultView();
    [[nodiscard]] std::vector<ScaleCell> connectedCells() const;
    Result<LabJob::Equipment> holdEquipment(bool fast);

    PlanEditor* editor_;
    RunMonitor* monitor_;
};

} // namespace steelyard::wizards
