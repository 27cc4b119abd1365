#include "ui/chart/trace_layer.h"

#include "core/recording/stroke_cache.h"
#include "ui/chart/trace_colours.h"

namespace steelyard::ui {
namespace {

constexpr std::size_t fewTraces = 4;

// Turns a time or a value into a pixel.
struct PixelScale {
    double origin = 0;
    double pixel = 0; // of the origin
    double factor = 1;

    double operator()(double value) const
    {
        constexpr double far = 1e6; // the painter cannot take much more
        const double exact = pixel + (value - origin) * factor;
        return exact < far ? (exact > -far ? exact : -far) : far;
    }
};

} // namespace

void TraceLayer::draw(QCPPainter* painter)
{
    if (plot_.axisRect()->rect().isEmpty()) {
        return;
    }
    painter->setFont(plot_.font());
    for (std::size_t trace = 0; lanes && trace < traces.size(); ++trace) {
        drawLane(*painter, trace);
    }
    painter->save();
    painter->setClipRect(plot_.axisRect()->rect());
    drawTraces(*painter);
    painter->restore();
    drawWords(*painter);
    if (framed) {
        painter->setPen(QPen(QApplication::palette().color(QPalette::Highlight), 0));
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(plot_.viewport().adjusted(0, 0, -1, -1));
    }
    if (withKey) {
        drawKey(*painter);
    }
}

QRect TraceLayer::laneOf(std::size_t trace) const
{
    const QRect area = plot_.axisRect()->rect();
    const auto edge = [&](std::size_t lane) {
        return area.top() + static_cast<int>(lane * area.height() / traces.size());
    };
    return {area.left(), edge(trace), area.width(), edge(trace + 1) - edge(trace)};
}

QRect TraceLayer::bandOf(std::size_t trace) const
{
    if (!lanes) {
        return plot_.axisRect()->rect();
    }
    return laneOf(trace).adjusted(0, isTall(laneOf(0).height()) ? lineHeight() : 1, 0, -1);
}

std::optional<std::size_t> TraceLayer::laneAt(int y) const
{
    for (std::size_t trace = 0; lanes && trace < traces.size(); ++trace) {
        if (const QRect lane = laneOf(trace); y >= lane.top() && y <= lane.bottom()) {
            return traces[trace].place;
        }
    }
    return std::nullopt;
}

template <typename Fill>
TraceLayer::Rest TraceLayer::layOut(std::size_t trace, Fill fill) const
{
    constexpr double roomForDots = 8;
    constexpr double touching = 1.5;
    const QRect band = bandOf(trace);
    const QCPRange seconds = plot_.xAxis->range();
    const QCPRange values = traces[trace].scale;
    const PixelScale across{seconds.lower * 1e9, 1.0 * band.left(), band.width() / seconds.size() / 1e9};
    const PixelScale yOf{values.lower, 1.0 * band.bottom(), -band.height() / values.size()};
    const auto xOf = [&](Duration time) { return across(static_cast<double>(time.count())); };
    const int bold = traces[trace].chosen && traces.size() > 1 ? 1 : 0;
    const int gapHeight = std::min(7, band.height() / 4);
    Rest rest;
    const Stroke* before = nullptr;
    const std::vector<Stroke>& strokes = *traces[trace].strokes;
    for (const Stroke& stroke : strokes) {
        const double left = xOf(stroke.from);
        const bool bothValid = before != nullptr && !std::isnan(before->last) && !std::isnan(stroke.first);
        const double apart = bothValid ? left - xOf(before->to) : 0;
        const bool joined = bothValid && (apart < touching || joinsPrevious(strokes, &stroke - strokes.data()));
        const double distance = joined ? apart : 2 * roomForDots;
        const bool inView = left >= band.left() - 1 && left <= band.right() + 1;
        const bool touches = distance < touching && inView;
        const int column = qRound(left);
        if (joined && !touches) {
            rest.lines << QLineF(left - distance, qRound(yOf(before->last)), left, qRound(yOf(stroke.first)));
        }
        if (inView && stroke.lowest <= stroke.highest) {
            const int top = qRound(yOf(touches ? std::max(stroke.highest, before->last) : stroke.highest));
            const int bottom = qRound(yOf(touches ? std::min(stroke.lowest, before->last) : stroke.lowest));
            const int dot = distance > roomForDots && top == bottom ? 1 : 0;
            // Rounding can skip a column between two strokes that touch, which would look like a gap.
            const int start = touches ? std::clamp(qRound(xOf(before->from)) + 1, column - 2, column) : column - dot;
            fill(QRect(QPoint(start, top - dot - bold), QPoint(column + dot + bold, bottom + dot + bold)));
        }
        // A gap that is narrower than a column would otherwise not show.
        if (inView && stroke.broken) {
            rest.gaps << QRect(column - 1, band.bottom() - gapHeight + 1, 2, gapHeight);
        }
        before = &stroke;
    }
    return rest;
}

// The chosen trace is bold and lies on top. Where many lie over each other, the others are paler too.
void TraceLayer::drawTraces(QCPPainter& painter)
{
    const auto chosen = static_cast<std::size_t>(std::ranges::find(traces, true, &Trace::chosen) - traces.begin());
    const bool many = traces.size() > fewTraces;
    const bool paler = many && !lanes && chosen < traces.size() && !isHighContrastInk(plot_.ink());
    const bool onCanvas = many && !withKey;
    if (onCanvas) {
        canvas_.begin(plot_.axisRect()->rect());
    }
    std::array<QRgb, traceColourCount + 2> colours{};
    QList<QRect> gaps;
    const auto drawBars = [&](std::size_t trace) {
        const QColor full = plot_.colourOfTrace(traces[trace].place);
        const QColor colour = paler && trace != chosen ? plot_.tint(full, 0.65) : full;
        const auto number = static_cast<quint8>(trace == chosen ? 1 : 2 + traces[trace].place % traceColourCount);
        colours.at(number) = colour.rgb();
        painter.setPen(QPen(colour, 0));
        const Rest rest = onCanvas ? layOut(trace, [&](const QRect& bar) { canvas_.fill(bar, number); })
                                   : layOut(trace, [&](const QRect& bar) { painter.fillRect(bar, colour); });
        gaps += rest.gaps;
        return rest.lines;
    };
    for (std::size_t trace = traces.size(); trace-- > 0;) {
        if (trace != chosen) {
            painter.drawLines(drawBars(trace));
        }
    }
    const QList<QLineF> lines = chosen < traces.size() ? drawBars(chosen) : QList<QLineF>();
    if (onCanvas) {
        painter.drawImage(plot_.axisRect()->rect().topLeft(), canvas_.finish(colours));
    }
    painter.drawLines(lines);
    // Thin lines side by side are drawn far faster than a wide one.
    for (const QPointF shift : {QPointF(0, -1), QPointF(0, 1), QPointF(1, 0)}) {
        if (traces.size() > 1) {
            painter.translate(shift);
            painter.drawLines(lines);
            painter.translate(-shift);
        }
    }
    for (const QRect& gap : gaps) {
        painter.fillRect(gap, QColor(0xE0443A));
    }
    if (chosen < traces.size()) {
        drawExtremes(painter, chosen);
    }
}

void TraceLayer::drawExtremes(QCPPainter& painter, std::size_t trace) const
{
    const QRect band = bandOf(trace);
    if (band.height() < 2 * lineHeight()) {
        return;
    }
    const QCPRange values = traces[trace].scale;
    const PixelScale yOf{values.lower, 1.0 * band.bottom(), -band.height() / values.size()};
    painter.setClipRect(band);
    painter.setPen(Qt::NoPen);
    painter.setBrush(plot_.ink());
    for (int side = -1; const QPointF& extreme : extremes) {
        const QPointF tip(plot_.xAxis->coordToPixel(extreme.x()), yOf(extreme.y()) + 2 * side);
        painter.drawPolygon(QPolygonF({tip, tip + QPointF(-4, 6 * side), tip + QPointF(4, 6 * side)}));
        side = -side;
    }
}

} // namespace steelyard::ui
