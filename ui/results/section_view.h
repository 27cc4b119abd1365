#pragma once

#include "core/reports/report.h"
#include "ui/reports/plot_view.h"

#include <QWidget>

class QLabel;
class QTreeWidget;

namespace steelyard::ui {

class DeckFigureView;

// One part of a report, on the screen.
class SectionView final : public QWidget {
    Q_OBJECT
public:
    explicit SectionView(const QString& name, QWidget* parent = nullptr);
    // The chosen row stays chosen.
    void present(const ReportSection& section);
    [[nodiscard]] QTreeWidget* table() const { return table_; }
    [[nodiscard]] PlotView* plot() const { return plot_; }

private:
    DeckFigureView* deck_;
    PlotView* plot_;
    QTreeWidget* table_;
    QLabel* words_;
};

} // namespace steelyard::ui
