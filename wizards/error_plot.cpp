#include "wizards/error_plot.h"

namespace steelyard::wizards {

ErrorPlot::ErrorPlot(QWidget* parent) : PlotView(parent)
{
    setAccessibleName(tr("Error before and after"));
    setMinimumHeight(200);
}

void ErrorPlot::present(const ProcedurePreview& preview)
{
    const auto spread = [&](double ErrorPoint::*member) {
        double lowest = 0;
        double highest = 0;
        for (const ErrorPoint& point : preview.errors) {
            lowest = std::min(lowest, point.*member);
            highest = std::max(highest, point.*member);
        }
        return highest - lowest;
    };
    // On one scale, residuals would vanish beside the errors of an uncalibrated device.
    const bool twoScales = spread(&ErrorPoint::before) > 200 * spread(&ErrorPoint::after) &&
                           spread(&ErrorPoint::after) > 1e-9 * spread(&ErrorPoint::x);
    Plot plot{.xTitle = preview.xTitle,
              .yTitle = preview.errorTitle,
              .series = {{.name = tr("Before")},
                         {.name = twoScales ? tr("After (right scale)") : tr("After"), .onRightScale = twoScales}},
              .rightTitle = tr("After")};
    for (const ErrorPoint& point : preview.errors) {
        plot.series[0].points.emplace_back(point.x, point.before);
        plot.series[1].points.emplace_back(point.x, point.after);
    }
    PlotView::present(std::move(plot));
}

} // namespace steelyard::wizards
