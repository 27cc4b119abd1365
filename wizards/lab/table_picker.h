#pragma once

#include "core/jobs/lab/table_review.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace steelyard::ui {
class PlotView;
class SectionView;
} // namespace steelyard::ui

namespace steelyard::wizards {

// Each cell's errors as measured, predicted and checked, with a plot of the cell that is chosen.
class TablePicker final : public QWidget {
    Q_OBJECT

public:
    TablePicker();

    // The cells that are worth it begin ticked, and later keep their ticks.
    void present(std::shared_ptr<const LabRun> run, std::shared_ptr<const std::vector<CellReview>> reviews,
                 bool withTicks);
    [[nodiscard]] std::vector<std::size_t> picked() const { return {picked_.begin(), picked_.end()}; }

private:
    void tickAllOrNone();
    void plotChosen();

    std::shared_ptr<const LabRun> run_;
    std::shared_ptr<const std::vector<CellReview>> reviews_;
    std::set<std::size_t> picked_;
    ui::PlotView* plot_;
    ui::SectionView* cells_;
    QLabel* remark_;
    QPushButton* tickAll_;
};

} // namespace steelyard::wizards
