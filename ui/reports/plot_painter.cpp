#include "ui/reports/plot_painter.h"

#include "core/base/tr.h"

#include <QPainter>

#include <cmath>

namespace steelyard::ui {

namespace {

struct Axis {
    double low = 0;
    double high = 0;

    void include(double value)
    {
        low = std::min(low, value);
        high = std::max(high, value);
    }
    void widen(double share)
    {
        const double margin = high > low ? share * (high - low) : 1;
        low -= margin;
        high += margin;
    }
    [[nodiscard]] double shareOf(double value) const { return (value - low) / (high - low); }
    [[nodiscard]] std::vector<double> ticks() const
    {
        const double rough = (high - low) / 6;
        const double decade = std::pow(10, std::floor(std::log10(rough)));
        const double step = decade * (rough > 5 * decade ? 10 : (rough > 2 * decade ? 5 : 2));
        std::vector<double> values;
        for (double index = std::ceil(low / step); index * step <= high && values.size() < 12; ++index) {
            values.push_back(tidied(index * step));
        }
        return values;
    }
};

class PlotPainter {
public:
    PlotPainter(QPainter& painter, const QRectF& area, const Plot& plot, const QColor& ink)
        : painter_(painter), area_(area), plot_(plot), ink_(ink), line_(painter.fontMetrics().height())
    {
        for (const Plot::Series& series : plot.series) {
            for (const QPointF& point : series.points) {
                x_.include(point.x());
                y_.include(point.y());
            }
        }
        for (const QPointF& corner : plot.limit) {
            x_.include(corner.x());
            y_.include(corner.y());
            y_.include(-corner.y());
        }
        x_.widen(0.03);
        y_.widen(0.08);
        if (!plot.bars.isEmpty()) {
            x_ = {-0.5, static_cast<double>(plot.bars.size()) - 0.5};
        }
        double widest = 0;
        for (const double tick : y_.ticks()) {
            widest = std::max<double>(widest, painter.fontMetrics().horizontalAdvance(localNumber(tick)));
        }
        frame_ = area.adjusted(widest + 1.8 * line_, 1.5 * line_, -line_,
                               plot.xTitle.isEmpty() ? -1.4 * line_ : -2.5 * line_);
    }

    void paint()
    {
        painter_.save();
        painter_.setRenderHint(QPainter::Antialiasing);
        paintAxes();
        for (const double sign : {1, -1}) {
            QPolygonF steps;
            std::ranges::transform(plot_.limit, std::back_inserter(steps),
                                   [&](const QPointF& corner) { return at(corner.x(), sign * corner.y()); });
            painter_.setPen(QPen(QColor(0xD2453B), line_ / 9));
            painter_.drawPolyline(steps);
        }
        double legend = frame_.left();
        for (std::size_t index = 0; index < plot_.series.size(); ++index) {
            const Plot::Series& series = plot_.series[index];
            for (const QPointF& point : series.points) {
                plot_.bars.isEmpty() ? paintMarker(index, at(point.x(), point.y())) : paintBar(index, point);
            }
            if (plot_.series.size() > 1 && !series.points.empty()) {
                paintMarker(index, {legend + line_ / 2, area_.top() + line_ / 2});
                legend += line_ + label({legend + line_, area_.top()}, series.name, Qt::AlignLeft) + line_;
            }
        }
        if (!plot_.limit.empty()) {
            painter_.setPen(QPen(QColor(0xD2453B), line_ / 9));
            painter_.drawLine(QLineF(legend, area_.top() + line_ / 2, legend + 0.8 * line_, area_.top() + line_ / 2));
            label({legend + line_, area_.top()}, Tr::tr("Limit"), Qt::AlignLeft);
        }
        painter_.restore();
    }

private:
    [[nodiscard]] QPointF at(double x, double y) const
    {
        return {frame_.left() + x_.shareOf(x) * frame_.width(), frame_.bottom() - y_.shareOf(y) * frame_.height()};
    }

    // Gives its width.
    double label(QPointF top, const QString& text, Qt::Alignment side)
    {
        const double width = painter_.fontMetrics().horizontalAdvance(text);
        top.rx() -= side == Qt::AlignLeft ? 0 : (side == Qt::AlignRight ? width : width / 2);
        painter_.setPen(ink_);
        painter_.drawText(top + QPointF(0, painter_.fontMetrics().ascent()), text);
        return width;
    }

    void rule(const QLineF& line, bool strong)
    {
        QColor colour = ink_;
        colour.setAlphaF(strong ? 0.6F : 0.15F);
        painter_.setPen(QPen(colour, line_ / 18));
        painter_.drawLine(line);
    }

    void paintAxes()
    {
        for (const double tick : y_.ticks()) {
            rule({at(x_.low, tick), at(x_.high, tick)}, tick == 0);
            label(at(x_.low, tick) - QPointF(line_ / 3, line_ / 2), localNumber(tick), Qt::AlignRight);
        }
        for (const double tick : plot_.bars.isEmpty() ? x_.ticks() : std::vector<double>()) {
            rule({at(tick, y_.low), at(tick, y_.high)}, false);
            label(at(tick, y_.low) + QPointF(0, line_ / 5), localNumber(tick), Qt::AlignHCenter);
        }
        for (int bar = 0; bar < plot_.bars.size(); ++bar) {
            const bool fits = painter_.fontMetrics().horizontalAdvance(plot_.bars[bar]) <
                              0.95 * frame_.width() / static_cast<double>(plot_.bars.size());
            label(at(bar, y_.low) + QPointF(0, line_ / 5), fits ? plot_.bars[bar] : plot_.bars[bar].section(' ', -1),
                  Qt::AlignHCenter);
        }
        label({frame_.center().x(), area_.bottom() - line_}, plot_.xTitle, Qt::AlignHCenter);
        painter_.save();
        painter_.translate(area_.left(), frame_.center().y());
        painter_.rotate(-90);
        label({}, plot_.yTitle, Qt::AlignHCenter);
        painter_.restore();
    }

    static QColor colourOfSeries(std::size_t index)
    {
        constexpr std::array<QRgb, 8> colours{0x2F80C9, 0xD98A1F, 0x2E9E5B, 0x9467BD,
                                              0x8C6D5B, 0x17A2B8, 0xC9569E, 0x808A93};
        return colours.at(index % colours.size());
    }

    void paintMarker(std::size_t index, const QPointF& centre)
    {
        const double size = line_ / 4;
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(colourOfSeries(index));
        const std::array<QPolygonF, 4> shapes{
            QPolygonF({{-1.1, 0.9}, {1.1, 0.9}, {0, -1.1}}), QPolygonF({{-1.1, -0.9}, {1.1, -0.9}, {0, 1.1}}),
            QPolygonF(QRectF(-0.8, -0.8, 1.6, 1.6)), QPolygonF({{-1.1, 0}, {0, -1.1}, {1.1, 0}, {0, 1.1}})};
        painter_.drawPolygon(QTransform(size, 0, 0, size, centre.x(), centre.y())
                                 .map(shapes.at(plot_.bars.isEmpty() ? index % shapes.size() : 2)));
    }

    void paintBar(std::size_t index, const QPointF& point)
    {
        const double width = 0.7 / static_cast<double>(plot_.series.size());
        const double left = point.x() - 0.35 + width * static_cast<double>(index);
        painter_.setPen(QPen(colourOfSeries(index), line_ / 9));
        painter_.setBrush(colourOfSeries(index));
        painter_.drawRect(QRectF(at(left, 0), at(left + width, point.y())).normalized());
    }

    QPainter& painter_;
    QRectF area_;
    const Plot& plot_;
    QColor ink_;
    double line_;
    Axis x_;
    Axis y_;
    QRectF frame_;
};

} // namespace

void paintPlot(QPainter& painter, const QRectF& area, const Plot& plot, const QColor& ink)
{
    PlotPainter(painter, area, plot, ink).paint();
}

} // namespace steelyard::ui
