#include "ui/chart/trace_layer.h"

#include "core/base/tr.h"

namespace steelyard::ui {

void TraceLayer::draw(QCPPainter* painter)
{
    for (std::size_t index = traces.size(); index-- > 0;) {
        drawTrace(*painter, traces[index], plot_.colourOfTrace(index));
    }
    drawWords(*painter);
}

void TraceLayer::drawTrace(QCPPainter& painter, const Trace& trace, const QColor& colour) const
{
    constexpr double far = 1e6; // pixels; the painter cannot take much more
    constexpr double roomForDots = 8;
    const QRect area = clipRect();
    const QColor alarm(0xE0443A);
    const auto xOf = [&](Duration time) { return std::clamp(plot_.xAxis->coordToPixel(toSeconds(time)), -far, far); };
    const auto yOf = [&](double value) { return std::clamp(trace.axis->coordToPixel(value), -far, far); };
    painter.setPen(QPen(colour, 0));
    const Stroke* before = nullptr;
    for (const Stroke& stroke : trace.strokes) {
        const bool joined = before != nullptr && !std::isnan(before->last) && !std::isnan(stroke.first);
        const double left = xOf(stroke.from);
        const double distance = joined ? left - xOf(before->to) : far;
        const bool inView = left >= area.left() - 1 && left <= area.right() + 1;
        const bool touches = distance < 1.5 && inView;
        if (joined && !touches) {
            painter.QPainter::drawLine(QPointF(left - distance, yOf(before->last)), QPointF(left, yOf(stroke.first)));
        }
        if (inView && stroke.lowest <= stroke.highest) {
            const int top = qRound(yOf(touches ? std::max(stroke.highest, before->last) : stroke.highest));
            const int bottom = qRound(yOf(touches ? std::min(stroke.lowest, before->last) : stroke.lowest));
            const int dot = distance > roomForDots && top == bottom ? 1 : 0;
            // Rounding can skip a column between two strokes that touch, which would look like a gap.
            const int column = qRound(left);
            const int start = touches ? std::clamp(qRound(xOf(before->from)) + 1, column - 2, column) : column - dot;
            painter.fillRect(QRect(QPoint(start, top - dot), QPoint(column + dot, bottom + dot)), colour);
        }
        // A gap that is narrower than a column would otherwise not show.
        if (inView && stroke.broken) {
            painter.fillRect(qRound(left) - 1, area.bottom() - 6, 2, 7, alarm);
        }
        before = &stroke;
    }
}

void TraceLayer::drawWords(QCPPainter& painter) const
{
    const QRect area = clipRect();
    const QFontMetrics metrics = painter.fontMetrics();
    const QColor ink = plot_.xAxis->tickLabelColor();
    const auto write = [&](QPoint corner, const QString& text) {
        const QRect box(corner, QSize(metrics.horizontalAdvance(text) + 6, metrics.height()));
        painter.fillRect(box, plot_.legend->brush());
        painter.setPen(ink);
        painter.drawText(box, Qt::AlignCenter, text);
        return box.width();
    };
    for (const Marker& marker : markers) {
        if (plot_.xAxis->range().contains(toSeconds(marker.time))) {
            const int x = qRound(plot_.xAxis->coordToPixel(toSeconds(marker.time)));
            painter.fillRect(x, area.top(), 1, area.height(), QColor(0xD9A21F));
            write({x + 2, area.bottom() - metrics.height() - 8}, marker.text.left(60));
        }
    }
    for (int side = -1; const QPointF& extreme : extremes) {
        const QPointF tip(plot_.xAxis->coordToPixel(extreme.x()),
                          traces.front().axis->coordToPixel(extreme.y()) + 2 * side);
        painter.setPen(Qt::NoPen);
        painter.setBrush(ink);
        painter.drawPolygon(QPolygonF({tip, tip + QPointF(-4, 6 * side), tip + QPointF(4, 6 * side)}));
        side = -side;
    }
    QPoint corner = area.topLeft() + QPoint(4, 0);
    for (std::size_t index = 0; index < traces.size() && corner.y() < area.center().y(); ++index) {
        const QString name = traces[index].axis != plot_.yAxis ? traces[index].name + " →" : traces[index].name;
        if (index > 0 && corner.x() + metrics.horizontalAdvance(name) + 20 > area.right()) {
            corner = {area.left() + 4, corner.y() + metrics.height()};
        }
        painter.fillRect(corner.x(), corner.y() + metrics.height() / 2 - 2, 12, 4, plot_.colourOfTrace(index));
        corner.rx() += write(corner + QPoint(12, 0), name) + 22;
    }
    if (simulated) {
        const QString mark = Tr::tr("Simulated data");
        write(area.bottomRight() - QPoint(metrics.horizontalAdvance(mark) + 8, metrics.height() + 1), mark);
    }
}

} // namespace steelyard::ui
