#include "wizards/lab/table_picker.h"

#include "ui/results/section_view.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>

namespace steelyard::wizards {

TablePicker::TablePicker()
    : plot_(new ui::PlotView), cells_(new ui::SectionView("reviews")), remark_(ui::plainLabel()),
      tickAll_(ui::makeButton("tickAll", tr("Tick &all or none"), [this] { tickAllOrNone(); }))
{
    plot_->setObjectName("prediction");
    plot_->setAccessibleName(tr("Errors of the chosen cell"));
    plot_->setMinimumHeight(10 * fontMetrics().height());
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(plot_, 4);
    remark_->setObjectName("reviewRemark");
    QHBoxLayout* const between = ui::makeRow({remark_, tickAll_});
    between->setStretch(0, 1);
    layout->addLayout(between);
    layout->addWidget(cells_, 6);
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
    tickAll_->setVisible(withTicks);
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

void TablePicker::tickAllOrNone()
{
    const Qt::CheckState state = picked_.empty() ? Qt::Checked : Qt::Unchecked;
    for (int cell = 0; const CellReview& review : *reviews_) {
        if (review.obstacle.isEmpty()) {
            cells_->table()->topLevelItem(cell)->setCheckState(0, state);
        }
        ++cell;
    }
}

void TablePicker::plotChosen()
{
    if (const int cell = cells_->table()->currentIndex().row(); cell >= 0) {
        remark_->setText(reviewRemark(run_->cells.at(cell), reviews_->at(cell)));
        Plot plot = reviewPlot(*run_, cell, reviews_->at(cell));
        plot.yTitle = tr("Cell %1: %2").arg(cell + 1).arg(plot.yTitle);
        plot_->present(plot);
    }
}

} // namespace steelyard::wizards
