#include "ui/results/cell_history_dialog.h"

#include "ui/widgets/banner.h"

#include <QComboBox>
#include <QFormLayout>

namespace steelyard::ui {

CellHistoryDialog::CellHistoryDialog(Workspace& workspace, QWidget* parent, const std::optional<LabCellIdentity>& first,
                                     const QString& runId)
    : ReportDialog(workspace, tr("Compare a cell's runs"), parent), choice_(new QComboBox)
{
    choice_->setObjectName("comparedCell");
    auto* top = new QFormLayout;
    top->addRow(tr("&Cell"), choice_);
    body()->insertLayout(0, top);
    connect(choice_, &QComboBox::activated, this, &CellHistoryDialog::compare);
    choice_->setFocus();
    run([&store = workspace.services().store](const std::stop_token&) { return testedCells(store); },
        [this, first, runId](std::vector<TestedCell> cells) {
            std::erase_if(cells,
                          [&](const TestedCell& cell) { return !runId.isEmpty() && !cell.runs.contains(runId); });
            offer(std::move(cells), first);
        });
}

void CellHistoryDialog::offer(std::vector<TestedCell> cells, const std::optional<LabCellIdentity>& first)
{
    cells_ = std::move(cells);
    for (const TestedCell& cell : cells_) {
        choice_->addItem(tr("%1, runs: %2").arg(cell.name, QString::number(cell.runs.size())), cell.identity.serial);
    }
    const auto wanted = first ? std::ranges::find(cells_, *first, &TestedCell::identity) : cells_.begin();
    if (wanted == cells_.end()) {
        choice_->setCurrentIndex(-1);
        banner().showAdvice(first ? tr("No run has a cell with the serial number “%1”.").arg(first->serial)
                                  : tr("No cell with a serial number has been in a run."));
        return;
    }
    choice_->setCurrentIndex(static_cast<int>(wanted - cells_.begin()));
    compare();
}

void CellHistoryDialog::compare()
{
    withdraw();
    run(
        [&store = workspace().services().store,
         identity = cells_.at(choice_->currentIndex()).identity](const std::stop_token&) {
            return CellHistory::of(store, identity).map([](const CellHistory& history) { return history.report(); });
        },
        [this](const Report& report) { present(report); });
}

} // namespace steelyard::ui
