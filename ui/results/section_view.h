#pragma once

#include "core/reports/report.h"

#include <QWidget>

class QLabel;
class QTreeWidget;

namespace steelyard::ui {

// A small plot, drawn as it is in a PDF.
class PlotView final : public QWidget {
    Q_OBJECT
public:
    explicit PlotView(QWidget* parent = nullptr);
    void present(Plot plot);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Plot plot_;
};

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
    PlotView* plot_;
    QTreeWidget* table_;
    QLabel* words_;
};

} // namespace steelyard::ui
