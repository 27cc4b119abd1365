#include "wizards/error_plot.h"

#include "ui/style/theme.h"

#include <QBoxLayout>
#include <QChartView>
#include <QGraphicsLayout>
#include <QScatterSeries>
#include <QValueAxis>

#include <cmath>

namespace steelyard::wizards {

namespace {

QValueAxis* addAxis(QChart* chart, Qt::Alignment side, const QString& title, double lowest, double highest)
{
    auto* axis = new QValueAxis;
    const double margin = highest > lowest ? 0.06 * (highest - lowest) : 1;
    const double rough = (highest - lowest + 2 * margin) / 5;
    const double decade = std::pow(10, std::floor(std::log10(rough)));
    axis->setRange(lowest - margin, highest + margin);
    axis->setTickType(QValueAxis::TicksDynamic);
    axis->setTickInterval(decade * (rough > 4 * decade ? 5 : 2));
    axis->setLabelFormat("%.6g"); // without a precision, localised labels stay empty
    axis->setTruncateLabels(false);
    axis->setTitleText(title.toHtmlEscaped());
    axis->setTitleFont(chart->font());
    chart->addAxis(axis, side);
    return axis;
}

} // namespace

ErrorPlot::ErrorPlot(QWidget* parent) : QWidget(parent), view_(new QChartView)
{
    view_->setRenderHint(QPainter::Antialiasing);
    view_->setAccessibleName(tr("Error before and after"));
    view_->setMinimumHeight(200);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(view_);
}

void ErrorPlot::present(const ProcedurePreview& preview)
{
    constexpr std::size_t mostMarkers = 400;
    auto* chart = new QChart;
    QChart* const old = view_->chart();
    view_->setChart(chart);
    delete old;
    chart->setTheme(ui::themeIsDark() ? QChart::ChartThemeDark : QChart::ChartThemeLight);
    chart->setBackgroundBrush(palette().base());
    chart->setBackgroundRoundness(0);
    chart->layout()->setContentsMargins(0, 0, 0, 0);
    chart->setMargins({4, 0, 8, 2});
    chart->setLocalizeNumbers(true);
    chart->legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
    if (preview.errors.empty()) {
        return;
    }
    const auto extent = [&](double ErrorPoint::*member) {
        const auto [lowest, highest] = std::ranges::minmax(preview.errors, {}, member);
        return std::pair(std::min(0.0, lowest.*member), std::max(0.0, highest.*member));
    };
    const auto [left, right] = extent(&ErrorPoint::x);
    const auto [lowBefore, highBefore] = extent(&ErrorPoint::before);
    const auto [lowAfter, highAfter] = extent(&ErrorPoint::after);
    // On one scale, residuals would vanish beside the errors of an uncalibrated device.
    const bool twoScales = highAfter > lowAfter && highBefore - lowBefore > 200 * (highAfter - lowAfter) &&
                           highAfter - lowAfter > 1e-9 * (right - left);
    QValueAxis* const across = addAxis(chart, Qt::AlignBottom, preview.xTitle, left, right);
    QValueAxis* const first = addAxis(chart, Qt::AlignLeft, preview.errorTitle, std::min(lowBefore, lowAfter),
                                      std::max(highBefore, highAfter));
    QValueAxis* const second = twoScales ? addAxis(chart, Qt::AlignRight, tr("After"), lowAfter, highAfter) : first;
    second->setGridLineVisible(!twoScales);
    for (const bool after : {false, true}) {
        auto* series = new QScatterSeries;
        for (std::size_t index = 0; index < preview.errors.size(); index += preview.errors.size() / mostMarkers + 1) {
            const ErrorPoint& point = preview.errors[index];
            series->append(point.x, after ? point.after : point.before);
        }
        chart->addSeries(series);
        series->setName(after ? (twoScales ? tr("After (right scale)") : tr("After")) : tr("Before"));
        series->setMarkerShape(after ? QScatterSeries::MarkerShapeCircle : QScatterSeries::MarkerShapeRectangle);
        series->setMarkerSize(9);
        series->setColor(after ? palette().color(QPalette::Link) : ui::colourOf(ui::Tone::Caution));
        series->attachAxis(across);
        series->attachAxis(after ? second : first);
    }
}

} // namespace steelyard::wizards
