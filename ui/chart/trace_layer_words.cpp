#include "core/base/numbers.h"
#include "core/metrology/units.h"
#include "ui/chart/trace_layer.h"

namespace steelyard::ui {
namespace {

constexpr int laneNumberDigits = 3;

// Both ends, with as many digits as tell them apart.
QString endsOfScale(const QCPRange& scale, const Unit& unit)
{
    const double largest = std::max(std::abs(scale.lower), std::abs(scale.upper));
    const int whole = std::clamp(static_cast<int>(std::log10(std::max(largest, 1.0))) + 1, 1, 9);
    const int digits = std::clamp(static_cast<int>(std::log10(largest / scale.size()) + 2.7), std::max(2, whole), 9);
    return unit.after(localSignificant(scale.lower, digits) + "…" + localSignificant(scale.upper, digits));
}

} // namespace

int TraceLayer::gutterWidth(int laneHeight) const
{
    const QFontMetrics metrics = plot_.fontMetrics();
    const int digit = metrics.horizontalAdvance('0');
    int widest = 9 * digit;
    for (std::size_t trace = 0; !isTall(laneHeight) && trace < traces.size(); ++trace) {
        // By its letters and not by its digits, so that the plot keeps its width while the numbers change.
        const qsizetype letters = traces[trace].info.unit.size();
        widest = std::max(widest, static_cast<int>(17 + std::min<qsizetype>(letters, 8)) * digit);
    }
    return (laneNumberDigits + 1) * digit + widest;
}

void TraceLayer::drawLane(QCPPainter& painter, std::size_t trace) const
{
    const Trace& own = traces[trace];
    const QFontMetrics metrics = plot_.fontMetrics();
    const QColor colour = plot_.colourOfTrace(own.place);
    const QRect lane = laneOf(trace);
    const QRect band = bandOf(trace);
    const QRect number(0, lane.top(), laneNumberDigits * metrics.horizontalAdvance('0'), lane.height());
    const QRect gutter(QPoint(number.right() + 6, lane.top()), QPoint(lane.left() - 5, lane.bottom()));
    if (own.chosen && traces.size() > 1) {
        painter.fillRect(QRect(number.topLeft(), gutter.bottomRight() + QPoint(4, 0)), plot_.tint(colour, 0.25));
    }
    painter.fillRect(number.right() + 1, lane.top() + 1, 4, lane.height() - 2, colour);
    painter.fillRect(0, lane.bottom(), lane.right(), 1, plot_.tint(plot_.ink(), 0.3));
    painter.setPen(plot_.ink());
    painter.drawText(number, Qt::AlignCenter, QString::number(own.place + 1));
    if (!isTall(laneOf(0).height())) {
        const QString ends = own.blank ? "–" : endsOfScale(own.scale, Unit(own.info.unit));
        // With digits left out, they would be other numbers.
        const bool fits = metrics.horizontalAdvance(ends) <= gutter.width();
        painter.drawText(gutter, Qt::AlignRight | Qt::AlignVCenter,
                         fits ? ends : "↕ " + Unit(own.info.unit).after(localSignificant(own.scale.size(), 2)));
        return;
    }
    painter.drawText(QRect(lane.left() + 4, lane.top(), lane.width() - 4, lineHeight()), Qt::AlignVCenter,
                     metrics.elidedText(own.info.title(), Qt::ElideMiddle, lane.width() - 8));
    QCPAxisTicker ticker;
    ticker.setTickCount(std::clamp(band.height() / lineHeight() / 2, 2, 5));
    QList<double> ticks;
    QList<QString> labels;
    ticker.generate(own.scale, plot_.locale(), 'g', plot_.yAxis->numberPrecision(), ticks, nullptr, &labels);
    int free = lane.bottom() + lineHeight() / 3;
    for (qsizetype tick = 0; !own.blank && tick < ticks.size(); ++tick) {
        const int y = band.bottom() - qRound((ticks[tick] - own.scale.lower) / own.scale.size() * band.height());
        const QRect box(gutter.left(), y - lineHeight() / 2, gutter.width(), lineHeight());
        if (box.bottom() <= free) {
            painter.fillRect(lane.left() - 3, y, lane.width() + 3, 1, plot_.tint(plot_.ink(), 0.12));
            painter.drawText(box, Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip, labels[tick]);
            free = box.top() + 2;
        }
    }
}

void TraceLayer::drawWords(QCPPainter& painter) const
{
    const QRect area = plot_.axisRect()->rect();
    const QFontMetrics metrics = plot_.fontMetrics();
    const auto writeAbove = [&](int left, const QString& text) {
        const int width = metrics.horizontalAdvance(text) + 6;
        const QRect box(std::min(left, area.right() - width), area.top() - lineHeight(), width, lineHeight());
        painter.fillRect(box, plot_.legend->brush());
        painter.drawText(box, Qt::AlignCenter, text);
    };
    painter.setPen(plot_.ink());
    const int remarkLeft = area.right() - (remark.isEmpty() ? 0 : metrics.horizontalAdvance(remark) + 12);
    for (const Marker& marker : markers) {
        if (plot_.xAxis->range().contains(toSeconds(marker.time))) {
            const int x = qRound(plot_.xAxis->coordToPixel(toSeconds(marker.time)));
            const QString text = marker.text.left(60);
            writeAbove(std::min(x + 1, remarkLeft - metrics.horizontalAdvance(text) - 6), text);
            painter.fillRect(x, area.top(), 1, area.height(), QColor(0xD9A21F));
        }
    }
    if (!remark.isEmpty()) {
        writeAbove(area.right(), remark);
    }
}

int TraceLayer::keyColumns() const
{
    int widest = 1;
    for (const Trace& trace : traces) {
        widest = std::max(widest, plot_.fontMetrics().horizontalAdvance("000 " + trace.info.title()) + 30);
    }
    return std::max(1, plot_.width() / widest);
}

int TraceLayer::keyHeight() const
{
    const int columns = keyColumns();
    return (static_cast<int>(traces.size()) + columns - 1) / columns * lineHeight() + lineHeight() / 2;
}

void TraceLayer::drawKey(QCPPainter& painter) const
{
    const int columns = keyColumns();
    const int width = plot_.width() / columns;
    const int top = plot_.viewport().bottom() - keyHeight() + lineHeight() / 4;
    for (int index = 0; const Trace& trace : traces) {
        const QRect box(index % columns * width + 8, top + index / columns * lineHeight(), width - 8, lineHeight());
        painter.fillRect(box.left(), box.center().y() - 2, 14, 5, plot_.colourOfTrace(trace.place));
        painter.drawText(box.adjusted(18, 0, 0, 0), Qt::AlignVCenter,
                         QString::number(trace.place + 1) + "  " + trace.info.title());
        ++index;
    }
}

} // namespace steelyard::ui
