#include "ui/reports/plot_chart.h"

#include <QBarSeries>
#include <QBarSet>
#include <QCategoryAxis>
#include <QChart>
#include <QDateTime>
#include <QDateTimeAxis>
#include <QGraphicsLayout>
#include <QLegendMarker>
#include <QLineSeries>
#include <QPalette>
#include <QScatterSeries>

#include <cmath>

namespace steelyard::ui {

namespace {

struct Extent {
    double low = std::numeric_limits<double>::infinity();
    double high = -std::numeric_limits<double>::infinity();

    void include(double value)
    {
        low = std::min(low, value);
        high = std::max(high, value);
    }

    // With a margin at each end, of that share of the extent and at least `least`.
    [[nodiscard]] Extent widened(double share, double least = 0) const
    {
        if (low > high) {
            return {-1, 1};
        }
        const double margin = std::max(least, high > low ? share * (high - low) : 1);
        return {low - margin, high + margin};
    }
};

struct Tick {
    double at = 0;
    QString label;
};

// Puts the ticks at round numbers. QValueAxis would print the rounding errors of its steps, and set the thousands of a
// year apart.
std::vector<Tick> roundTicks(const Extent& extent, double leastStep = 0)
{
    const double rough = (extent.high - extent.low) / 7;
    const double decade = std::pow(10, std::floor(std::log10(rough)));
    const double step = std::max(leastStep, decade * (rough > 5 * decade ? 10 : (rough > 2 * decade ? 5 : 2)));
    std::vector<Tick> ticks;
    const double first = std::ceil(extent.low / step);
    for (int index = 0; (first + index) * step <= extent.high && index < 12; ++index) {
        const double at = tidied((first + index) * step) + 0.0;
        ticks.push_back({at, localNumber(at)});
    }
    return ticks;
}

// The extent is in powers of ten.
std::vector<Tick> logarithmicTicks(const Extent& extent)
{
    const std::vector<double> factors = extent.high - extent.low < 2.5 ? std::vector{1.0, 2.0, 5.0} : std::vector{1.0};
    std::vector<Tick> ticks;
    for (auto power = static_cast<int>(std::floor(extent.low)); power <= extent.high; ++power) {
        for (const double factor : factors) {
            const double at = power + std::log10(factor);
            if (at >= extent.low && at <= extent.high) {
                ticks.push_back({at, localNumber(tidied(factor * std::pow(10, power)))});
            }
        }
    }
    return ticks;
}

// Long names are cut to their last word, which is what tells "Over cell 1" from "Over cell 2".
std::vector<Tick> barTicks(const QStringList& names)
{
    const bool crowded = names.join("  ").size() > 100;
    std::vector<Tick> ticks;
    ticks.reserve(names.size());
    for (const QString& name : names) {
        ticks.push_back({static_cast<double>(ticks.size()), crowded ? name.section(' ', -1) : name});
    }
    return ticks;
}

// A chart makes an item of every marker, which is slow. The lowest and the highest of each run of points are kept, so
// that no outlier is hidden.
QList<QPointF> thinned(const QList<QPointF>& points, qsizetype most)
{
    if (points.size() <= most) {
        return points;
    }
    const qsizetype run = 2 * points.size() / most + 1;
    QList<QPointF> kept;
    for (qsizetype from = 0; from < points.size(); from += run) {
        const auto [lowest, highest] = std::ranges::minmax_element(
            points.begin() + from, points.begin() + std::min(from + run, points.size()), {}, &QPointF::y);
        kept << *std::min(lowest, highest) << *std::max(lowest, highest);
    }
    return kept;
}

class ChartBuilder {
public:
    ChartBuilder(QChart& chart, const Plot& plot, const QPalette& palette, const QFont& font)
        : chart_(chart), plot_(plot), font_(font), ink_(palette.color(QPalette::Active, QPalette::Text)),
          ground_(palette.color(QPalette::Active, QPalette::Base))
    {}

    void build()
    {
        chart_.setBackgroundBrush(ground_);
        chart_.setBackgroundPen(Qt::NoPen);
        chart_.setBackgroundRoundness(0);
        chart_.layout()->setContentsMargins(0, 0, 0, 0);
        chart_.setMargins({2, 4, 10, 2});
        QLegend* const legend = chart_.legend();
        legend->setFont(font_);
        legend->setLabelColor(ink_);
        legend->setMarkerShape(QLegend::MarkerShapeFromSeries);
        legend->layout()->setContentsMargins(0, 0, 0, 0);
        legend->setVisible(plot_.series.size() > 1 || !plot_.limit.empty());
        // Along the top, many names would be cut short.
        legend->setAlignment(plot_.series.size() > 5 ? Qt::AlignRight : Qt::AlignTop);
        addAxes();
        if (!plot_.logarithmic) {
            addLine({{across_.low, 0}, {across_.high, 0}}, QPen(faded(0.6F), 1), left_);
        }
        if (plot_.bars.isEmpty()) {
            addMarkers();
        } else {
            addBars();
        }
        addLimits();
    }

private:
    [[nodiscard]] QColor faded(float alpha) const
    {
        QColor colour = ink_;
        colour.setAlphaF(alpha);
        return colour;
    }

    [[nodiscard]] bool onDark() const { return ground_.lightness() < 128; }

    [[nodiscard]] QColor colourOfSeries(std::size_t index) const
    {
        constexpr std::array<QRgb, 8> colours{0x1F6FB2, 0xC9730A, 0x23874A, 0x8455B0,
                                              0x8C6D5B, 0x0F8FA3, 0xC0458F, 0x6B747D};
        return QColor(colours.at(index % colours.size())).lighter(onDark() ? 140 : 100);
    }

    // The points that can be drawn, in the units of the axes.
    [[nodiscard]] QList<QPointF> placed(const std::vector<QPointF>& points) const
    {
        QList<QPointF> places;
        for (const QPointF& point : points) {
            const QPointF place = plot_.logarithmic ? QPointF(std::log10(point.x()), std::log10(point.y())) : point;
            if (std::isfinite(place.x()) && std::isfinite(place.y())) {
                places << place;
            }
        }
        return places;
    }

    void addAxes()
    {
        Extent x;
        Extent y;
        Extent right;
        for (const Plot::Series& series : plot_.series) {
            for (const QPointF& point : placed(series.points)) {
                x.include(point.x());
                (series.onRightScale ? right : y).include(point.y());
            }
        }
        for (const QPointF& corner : placed(plot_.limit)) {
            x.include(corner.x());
            y.include(corner.y());
            y.include(-corner.y());
        }
        addBottomAxis(x);
        left_ = addValueAxis(y, Qt::AlignLeft, plot_.yTitle);
        right_ = left_;
        if (right.low <= right.high) {
            right_ = addValueAxis(right, Qt::AlignRight, plot_.rightTitle);
            right_->setGridLineVisible(false);
        }
    }

    void addBottomAxis(Extent x)
    {
        if (!plot_.bars.isEmpty()) {
            across_ = {-0.5, static_cast<double>(plot_.bars.size()) - 0.5};
            bottom_ = addAxis(axisWith(across_, barTicks(plot_.bars)), Qt::AlignBottom, plot_.xTitle);
            bottom_->setGridLineVisible(false);
        } else if (plot_.xAxis == Plot::XAxis::Dates) {
            constexpr double threeDays = 3 * 86'400'000.0;
            across_ = x.widened(0.05, threeDays);
            auto* dates = new QDateTimeAxis;
            dates->setFormat("yyyy-MM-dd");
            dates->setRange(QDateTime::fromMSecsSinceEpoch(std::llround(across_.low)),
                            QDateTime::fromMSecsSinceEpoch(std::llround(across_.high)));
            dates->setLabelsVisible(x.low <= x.high);
            bottom_ = addAxis(dates, Qt::AlignBottom, plot_.xTitle);
        } else if (plot_.xAxis == Plot::XAxis::Years) {
            across_ = x.widened(0.05, 0.6);
            bottom_ = addAxis(axisWith(across_, roundTicks(across_, 1)), Qt::AlignBottom, plot_.xTitle);
        } else {
            bottom_ = addValueAxis(x, Qt::AlignBottom, plot_.xTitle);
        }
    }

    QAbstractAxis* addValueAxis(Extent extent, Qt::Alignment side, const QString& title)
    {
        if (!plot_.logarithmic) {
            extent.include(0);
        }
        extent = extent.widened(side == Qt::AlignBottom ? 0.03 : 0.08, plot_.logarithmic ? 0.2 : 0);
        if (side == Qt::AlignBottom) {
            across_ = extent;
        }
        return addAxis(axisWith(extent, plot_.logarithmic ? logarithmicTicks(extent) : roundTicks(extent)), side,
                       title);
    }

    static QAbstractAxis* axisWith(const Extent& extent, const std::vector<Tick>& ticks)
    {
        auto* axis = new QCategoryAxis;
        axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
        axis->setStartValue(extent.low);
        axis->setRange(extent.low, extent.high);
        for (const Tick& tick : ticks) {
            QString label = tick.label.toHtmlEscaped();
            // The axis would drop a label that it already has.
            while (axis->categoriesLabels().contains(label)) {
                label += QChar(0x200B);
            }
            axis->append(label, tick.at);
        }
        return axis;
    }

    QAbstractAxis* addAxis(QAbstractAxis* axis, Qt::Alignment side, const QString& title)
    {
        chart_.addAxis(axis, side);
        axis->setTitleText(title.toHtmlEscaped());
        axis->setTitleFont(font_);
        axis->setTitleBrush(ink_);
        axis->setLabelsFont(font_);
        axis->setLabelsBrush(ink_);
        axis->setTruncateLabels(false);
        axis->setLineVisible(false);
        axis->setGridLinePen(QPen(faded(0.18F), 1));
        return axis;
    }

    void add(QAbstractSeries* series, QAbstractAxis* scale)
    {
        chart_.addSeries(series);
        series->attachAxis(bottom_);
        series->attachAxis(scale);
    }

    // Without a name, it stays out of the legend.
    void addLine(const QList<QPointF>& points, const QPen& pen, QAbstractAxis* scale, const QString& name = {})
    {
        auto* line = new QLineSeries;
        line->setName(name.toHtmlEscaped());
        line->setPen(pen);
        line->replace(points);
        add(line, scale);
        chart_.legend()->markers(line).front()->setVisible(!name.isEmpty());
    }

    void addLimits()
    {
        QList<QPointF> corners = placed(plot_.limit);
        if (corners.isEmpty()) {
            return;
        }
        const QPen pen(QColor(onDark() ? 0xFF8078 : 0xC8372D), 1.6);
        addLine(corners, pen, left_, plot_.limitName);
        for (QPointF& corner : corners) {
            corner.setY(-corner.y());
        }
        addLine(corners, pen, left_);
    }

    void addMarkers()
    {
        constexpr qsizetype mostMarkers = 400;
        constexpr std::array shapes{QScatterSeries::MarkerShapeCircle, QScatterSeries::MarkerShapeTriangle,
                                    QScatterSeries::MarkerShapeRectangle, QScatterSeries::MarkerShapeRotatedRectangle,
                                    QScatterSeries::MarkerShapeStar};
        for (std::size_t index = 0; index < plot_.series.size(); ++index) {
            const Plot::Series& series = plot_.series[index];
            const qsizetype most = series.lineOnly ? 2000 : mostMarkers / std::ssize(plot_.series);
            const QList<QPointF> points = thinned(placed(series.points), std::max<qsizetype>(20, most));
            if (points.isEmpty()) {
                continue;
            }
            QAbstractAxis* const scale = series.onRightScale ? right_ : left_;
            if (series.lineOnly) {
                addLine(points, QPen(colourOfSeries(index), 1.4), scale, series.name);
                continue;
            }
            if (series.joined) {
                addLine(points, QPen(colourOfSeries(index), 1.4), scale);
            }
            auto* markers = new QScatterSeries;
            markers->setName(series.name.toHtmlEscaped());
            markers->setMarkerShape(shapes.at(index % shapes.size()));
            markers->setMarkerSize(std::round(0.62 * QFontMetricsF(font_).height()));
            markers->setBrush(colourOfSeries(index));
            markers->setPen(QPen(ground_, 0.5));
            markers->replace(points);
            add(markers, scale);
        }
    }

    void addBars()
    {
        auto* bars = new QBarSeries;
        bars->setBarWidth(0.7);
        for (const auto& series : plot_.series) {
            QList<double> heights(plot_.bars.size());
            for (const QPointF& point : placed(series.points)) {
                if (const qsizetype bar = std::llround(point.x()); bar >= 0 && bar < heights.size()) {
                    heights[bar] = point.y();
                }
            }
            auto* set = new QBarSet(series.name.toHtmlEscaped());
            set->append(heights);
            bars->append(set);
        }
        add(bars, left_);
        // The legend takes only the colours that are set once the bars are in the chart.
        for (std::size_t index = 0; QBarSet * set : bars->barSets()) {
            const QColor colour = colourOfSeries(index++);
            set->setBrush(colour);
            set->setPen(QPen(colour, 1)); // it keeps a bar of nearly no height in sight
        }
        chart_.legend()->setMarkerShape(QLegend::MarkerShapeRectangle);
    }

    QChart& chart_;
    const Plot& plot_;
    QFont font_;
    QColor ink_;
    QColor ground_;
    Extent across_;
    QAbstractAxis* bottom_ = nullptr;
    QAbstractAxis* left_ = nullptr;
    QAbstractAxis* right_ = nullptr;
};

} // namespace

std::unique_ptr<QChart> makeChart(const Plot& plot, const QPalette& palette, const QFont& font)
{
    auto chart = std::make_unique<QChart>();
    ChartBuilder(*chart, plot, palette, font).build();
    return chart;
}

} // namespace steelyard::ui
