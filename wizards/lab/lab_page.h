#pragma once

#include "core/jobs/lab/lab_job.h"
#include "ui/jobs/job_page.h"

namespace steelyard::wizards {

class PlanEditor;
class RunMonitor;
class RunPorts;

class LabPage final : public ui::JobPageFor<LabJob> {
    Q_OBJECT

public:
    LabPage(ui::Workspace& workspace, const ui::JobRequest& request);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    // The last of them takes the room that is left.
    static QWidget* column(std::initializer_list<QWidget*> parts);
    static QWidget* row(std::initializer_list<QWidget*> parts);

    void addPlanView();
    QWidget* makeTemplateFields();
    QWidget* makePlanButtons();
    QPushButton* makeEarlierRunsButton();
    void addCellsView(const ui::JobRequest& request);
    void testProgram(EquipmentRole role);
    void addEquipmentView();
    void offerPorts(RunPorts* ports, bool wanted);
    void afterMoving(const RunPorts* ports, const std::function<void()>& then);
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
