#pragma once

#include "core/reports/report.h"

#include <QWidget>

class QChartView;

namespace steelyard::ui {

// A report's plot as it is in a PDF, in the colours of whichever theme is on.
class PlotView : public QWidget {
    Q_OBJECT
public:
    explicit PlotView(QWidget* parent = nullptr);
    void present(Plot plot);
    [[nodiscard]] const Plot& plot() const { return plot_; }

protected:
    void changeEvent(QEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void rebuild();

    Plot plot_;
    QChartView* view_;
    bool outdated_ = true;
};

} // namespace steelyard::ui
