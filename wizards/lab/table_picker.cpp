#include "wizards/lab/table_picker.h"

#include "ui/results/section_view.h"

#include <QBoxLayout>
#include <QTreeWidget>

namespace steelyard::wizards {

TablePicker::TablePicker() : plot_(new ui::PlotView), cells_(new ui::SectionView("reviews"))
{
    plot_->setObjectName("prediction");
    plot_->setAccessibleName(tr("Errors of the chosen cell"));
    plot_->setMinimumHeight(10 * fontMetrics().height());
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(plot_, 4);
    layout->addWidget(cells_, 5);
    QTreeWidget* const table = cells_->table();
    setFocusProxy(table);
    connect(table, &QTreeWidget::currentItemChanged, this, &TablePicker::plotChosen);
    connect(table, &QTreeWidget::itemChanged, this, [this, table](QTreeWidgetItem* row) {
        const auto cell = static_cast<std::size_t>(table->indexOfTopLevelItem(row));
        if (row->checkState(0) == Qt::Checked) {
            picked_.insert(cell);
        } else {
            picked_.erase(cell);
        }
    });
}

void TablePicker::present(std::shared_ptr<const LabRun> run, std::shared_ptr<const std::vector<CellReview>> reviews,
                          bool withTicks)
{
    const bool first = !reviews_;
    run_ = std::move(run);
    reviews_ = std::move(reviews);
    cells_->present(reviewSection(*run_, *reviews_));
    QTreeWidget* const table = cells_->table();
    const QSignalBlocker quiet(table);
    for (std::size_t cell = 0; const CellReview& review : *reviews_) {
        if (first && review.worthWriting() && !run_->cells[cell].written) {
            picked_.insert(cell);
        }
        if (withTicks && review.obstacle.isEmpty()) {
            table->topLevelItem(static_cast<int>(cell))
                ->setCheckState(0, picked_.contains(cell) ? Qt::Checked : Qt::Unchecked);
        }
        ++cell;
    }
    if (table->currentItem() == nullptr) {
        table->setCurrentItem(table->topLevelItem(0));
    }
    plotChosen();
}

void TablePicker::plotChosen()
{
    if (const int cell = cells_->table()->currentIndex().row(); cell >= 0) {
        Plot plot = reviewPlot(run_->plan, reviews_->at(cell));
        plot.yTitle = tr("Cell %1: %2").arg(cell + 1).arg(plot.yTitle);
        plot_->present(plot);
    }
}

} // namespace steelyard::wizards
