#pragma once

#include "core/jobs/lab/cell_history.h"
#include "ui/results/report_view.h"

class QComboBox;

namespace steelyard::ui {

// One cell's runs over time, with a choice of the cell.
class CellHistoryDialog final : public ReportDialog {
    Q_OBJECT
public:
    // It offers the cells of the run with that id, or else those of all runs, and begins with `first`.
    CellHistoryDialog(Workspace& workspace, QWidget* parent, const std::optional<LabCellIdentity>& first = {},
                      const QString& runId = {});

private:
    void offer(std::vector<TestedCell> cells, const std::optional<LabCellIdentity>& first);
    void compare();

    QComboBox* choice_;
    std::vector<TestedCell> cells_;
};

} // namespace steelyard::ui
