#include "ui/chart/trace_plot.h"

#include "core/metrology/units.h"
#include "ui/chart/trace_layer.h"

namespace steelyard::ui {
namespace {

void fitAxis(QCPAxis& axis, const std::vector<TraceLayer::Trace>& traces, TimeRange view)
{
    Summary all;
    for (const TraceLayer::Trace& trace : traces) {
        for (const Stroke& stroke : trace.strokes) {
            if (trace.axis == &axis && view.holds(stroke.from)) {
                all.lowest = std::min(all.lowest, stroke.lowest);
                all.highest = std::max(all.highest, stroke.highest);
            }
        }
    }
    if (all.lowest <= all.highest) {
        // A steady reading should look steady, and not as its last digit blown up.
        const double middle = std::midpoint(all.lowest, all.highest);
        const double size = std::max({1.4 * (all.highest - all.lowest), 1e-4 * std::abs(middle),
                                      all.lowest == 0 && all.highest == 0 ? 2 : 1e-9});
        axis.setRange(middle + size / 20, size, Qt::AlignCenter);
    }
}

QString timeFormatFor(TimeRange view)
{
    const QString whole = view.to >= 1h ? "%h:%m:%s" : "%m:%s";
    return view.to - view.from < 8s ? whole + QLocale().decimalPoint() + "%z" : whole;
}

} // namespace

TracePlot::TracePlot(QWidget* parent) : QWidget(parent), plot_(new ThemedPlot), layer_(new TraceLayer(*plot_))
{
    setAccessibleName(tr("Chart"));
    setAccessibleDescription(tr("Arrows pan, + and − zoom. With Shift or Ctrl, arrows move the cursors."));
    setFocusPolicy(Qt::StrongFocus);
    plot_->setFocusProxy(this);
    plot_->setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    plot_->axisRect()->setRangeDrag(Qt::Horizontal);
    plot_->axisRect()->setRangeZoom(Qt::Horizontal);
    plot_->axisRect()->setRangeZoomFactor(0.7);
    plot_->xAxis->setTicker(QSharedPointer<QCPAxisTickerTime>::create());
    plot_->addHandle(Qt::Vertical);
    plot_->addHandle(Qt::Vertical);
    plot_->handleDragged = [this](std::size_t cursor, double seconds) { moveCursor(cursor, seconds); };
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(plot_);
    connect(plot_, &QCustomPlot::beforeReplot, this, &TracePlot::prepare);
    connect(plot_, &QCustomPlot::afterReplot, this, &TracePlot::redrawn);
    connect(plot_->xAxis, qOverload<const QCPRange&>(&QCPAxis::rangeChanged), this, [this] {
        setView(view());
        Q_EMIT viewMoved();
    });
}

void TracePlot::setSource(std::shared_ptr<RecordingReader> reader, std::vector<std::size_t> channels)
{
    reader_ = std::move(reader);
    channels_ = std::move(channels);
    std::erase_if(channels_,
                  [this](std::size_t channel) { return !reader_ || channel >= reader_->index().channels.size(); });
}

void TracePlot::setView(TimeRange view)
{
    const QSignalBlocker quiet(plot_->xAxis);
    plot_->xAxis->setRange(toSeconds(view.from), toSeconds(std::max<Duration>(view.to, view.from + 1ms)));
}

TimeRange TracePlot::view() const
{
    const QCPRange range = plot_->xAxis->range().bounded(-1.2e9, 1.2e9);
    return {fromSeconds(range.lower), fromSeconds(range.upper) + 1ns};
}

void TracePlot::setCursors(std::optional<TimeRange> cursors)
{
    cursors_ = cursors;
    plot_->placeHandle(0, cursors ? std::optional(toSeconds(cursors->from)) : std::nullopt);
    plot_->placeHandle(1, cursors ? std::optional(toSeconds(cursors->to)) : std::nullopt);
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

void TracePlot::moveCursor(std::size_t cursor, double seconds)
{
    TimeRange moved = cursors_.value();
    (cursor == 0 ? moved.from : moved.to) = fromSeconds(std::clamp(seconds, -1.2e9, 1.2e9));
    setCursors(moved);
}

TimeRange TracePlot::selection() const
{
    return cursors_ ? TimeRange{std::min(cursors_->from, cursors_->to), std::max(cursors_->from, cursors_->to)}
                    : view();
}

void TracePlot::redraw()
{
    plot_->replot();
}

void TracePlot::prepare()
{
    const TimeRange range = view();
    QStringList units;
    for (const bool temperatures : {false, true}) {
        for (const std::size_t channel : channels_) {
            const ChannelInfo& info = reader_->index().notes.channels[channel];
            if (info.isTemperature() == temperatures && !units.contains(info.unit)) {
                units << info.unit;
            }
        }
    }
    layer_->traces.clear();
    layer_->simulated = false;
    for (const std::size_t channel : channels_) {
        const ChannelInfo& info = reader_->index().notes.channels[channel];
        layer_->traces.push_back({info.title(), plot_->valueAxis(units.indexOf(info.unit)),
                                  reader_->strokes(channel, range, plot_->width())});
        layer_->simulated |= info.simulated;
    }
    layer_->markers = reader_ ? reader_->index().notes.markers : std::vector<Marker>();
    summary_ = channels_.empty() ? Summary() : reader_->summary(channels_.front(), selection());
    layer_->extremes.clear();
    if (summary_.lowest < summary_.highest) {
        layer_->extremes = {{toSeconds(summary_.highestAt), summary_.highest},
                            {toSeconds(summary_.lowestAt), summary_.lowest}};
    }
    for (int index = 0; index <= plot_->axisRect()->axisCount(QCPAxis::atRight); ++index) {
        QCPAxis* const axis = plot_->valueAxis(index);
        axis->setVisible(index == 0 || index < units.size());
        const Unit unit(units.value(index));
        axis->setLabel(unit.known() || units.isEmpty() ? unit.text() : tr("no unit"));
        axis->ticker()->setTickCount(4);
        fitAxis(*axis, layer_->traces, range);
    }
    plot_->xAxis->ticker().staticCast<QCPAxisTickerTime>()->setTimeFormat(timeFormatFor(range));
}

Result<void> TracePlot::saveImage(const QString& path)
{
    return plot_->saveImage(path);
}

void TracePlot::keyPressEvent(QKeyEvent* event)
{
    const double side = event->key() == Qt::Key_Left ? -1 : (event->key() == Qt::Key_Right ? 1 : 0);
    const double size = plot_->xAxis->range().size();
    const bool second = event->modifiers().testFlag(Qt::ControlModifier);
    if (side != 0 && cursors_ && (second || event->modifiers().testFlag(Qt::ShiftModifier))) {
        moveCursor(second ? 1 : 0, toSeconds(second ? cursors_->to : cursors_->from) + side * size / 100);
    } else if (side != 0) {
        plot_->xAxis->moveRange(side * size / 10);
    } else if (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Equal || event->key() == Qt::Key_Minus) {
        plot_->xAxis->scaleRange(event->key() == Qt::Key_Minus ? 2 : 0.5);
    } else {
        QWidget::keyPressEvent(event);
        return;
    }
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

} // namespace steelyard::ui
