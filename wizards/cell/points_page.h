#pragma once

#include "core/jobs/cell/points.h"
#include "wizards/cell/procedure_wizard.h"

class QPushButton;
class QTreeWidget;

namespace steelyard::wizards {

// The list of points to take: capture each, take one again, or leave one out.
class PointsPage final : public StepPage {
    Q_OBJECT

public:
    // Both are asked for anew each time, since Back can replace the procedure.
    PointsPage(ProcedureWizard& wizard, std::function<std::shared_ptr<PointTaker>()> procedure,
               std::function<Consent()> consent);

private:
    void showPoints();
    void showChoice();
    void capture();
    void loadRig();
    [[nodiscard]] std::size_t chosen() const;

    ProcedureWizard& wizard_;
    std::function<std::shared_ptr<PointTaker>()> procedure_;
    std::function<Consent()> consent_;
    std::vector<TestPoint> points_; // a copy, since the procedure's own change on its worker
    QTreeWidget* table_;
    QLabel* instruction_;
    QPushButton* loadRig_;
    QPushButton* capture_;
};

} // namespace steelyard::wizards
