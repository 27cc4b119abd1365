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
    void testProgram(EquipmentRole role);
    void addEquipmentView();
    void addCheckView();
    void addRunView();
    void startWatching(Work prepare);
    void addResultView();
    void addReviewView();
    [[nodiscard]] std::vector<ScaleCell> connectedCells() const;
    Result<LabJob::Equipment> holdEquipment(bool fast);

    PlanEditor* editor_;
    RunMonitor* monitor_;
};

} // namespace steelyard::wizards
