#include "ui/chart/trace_plot.h"

#include "core/metrology/units.h"
#include "ui/chart/trace_layer.h"

namespace steelyard::ui {
namespace {

// Widens `all` by what is in view of the strokes, and by the far ends of the lines that leave the view.
void includeStrokes(Summary& all, const std::vector<Stroke>& strokes, TimeRange view)
{
    const auto first = std::ranges::lower_bound(strokes, view.from, {}, &Stroke::from);
    const auto end = std::ranges::upper_bound(first, strokes.end(), view.to, {}, &Stroke::from);
    double lowest = all.lowest;
    double highest = all.highest;
    for (const Stroke& stroke : std::span(first, end)) {
        lowest = std::min(lowest, stroke.lowest);
        highest = std::max(highest, stroke.highest);
    }
    for (const auto edge : {first, end}) {
        if (edge != strokes.end() && joinsPrevious(strokes, edge - strokes.begin())) {
            lowest = std::min({lowest, (edge - 1)->last, edge->first});
            highest = std::max({highest, (edge - 1)->last, edge->first});
        }
    }
    all.lowest = lowest;
    all.highest = highest;
}

QCPRange scaleFor(const Summary& all)
{
    if (all.lowest > all.highest) {
        return {-1, 1};
    }
    // A steady reading should look steady, and not as its last digit blown up.
    const double middle = std::midpoint(all.lowest, all.highest);
    const double size = std::max(
        {1.25 * (all.highest - all.lowest), 1e-4 * std::abs(middle), all.lowest == 0 && all.highest == 0 ? 2 : 1e-9});
    const QCPRange scale(middle - size / 2, middle + size / 2);
    return QCPRange::validRange(scale) ? scale : QCPRange(-1, 1);
}

QString timeFormatFor(TimeRange view)
{
    const QString whole = view.to >= 1h ? "%h:%m:%s" : "%m:%s";
    return view.to - view.from < 8s ? whole + QLocale().decimalPoint() + "%z" : whole;
}

} // namespace

TracePlot::TracePlot(Worker worker) : worker_(std::move(worker)), plot_(new ThemedPlot), layer_(new TraceLayer(*plot_))
{
    setAccessibleName(tr("Chart"));
    setAccessibleDescription(
        tr("Left and Right pan, or with Shift or Ctrl move the cursors. + and − zoom. Up and Down choose a channel."));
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
    patience_.setSingleShot(true);
    connect(&patience_, &QTimer::timeout, this, &TracePlot::redraw);
    connect(plot_, &QCustomPlot::beforeReplot, this, [this] { prepare(false); });
    connect(plot_, &QCustomPlot::mousePress, this, [this](const QMouseEvent* event) {
        if (const std::optional<std::size_t> place = layer_->laneAt(event->position().toPoint().y())) {
            Q_EMIT channelChosen(*place);
        }
    });
    connect(plot_, &QCustomPlot::afterReplot, this, &TracePlot::redrawn);
    connect(plot_->xAxis, qOverload<const QCPRange&>(&QCPAxis::rangeChanged), this, [this] {
        setView(view());
        Q_EMIT viewMoved();
    });
}

void TracePlot::setSource(std::shared_ptr<RecordingReader> reader, std::vector<std::size_t> channels)
{
    if (reader != reader_ || channels != channels_) {
        layer_->traces.clear();
        std::erase_if(strokes_, [&](const auto& each) {
            return reader != reader_ || std::ranges::find(channels, each.first) == channels.end();
        });
    }
    if (reader != reader_ && reading_) {
        reading_->request_stop();
    }
    reader_ = std::move(reader);
    channels_ = std::move(channels);
    std::erase_if(channels_,
                  [this](std::size_t channel) { return !reader_ || channel >= reader_->index().channels.size(); });
}

void TracePlot::setEmphasis(std::size_t chosen, std::set<std::size_t> hidden)
{
    chosen_ = chosen;
    hidden_ = std::move(hidden);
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

std::vector<std::size_t> TracePlot::visible() const
{
    std::vector<std::size_t> places(channels_.size());
    std::iota(places.begin(), places.end(), 0);
    std::erase_if(places, [this](std::size_t place) { return hidden_.contains(place); });
    return places;
}

// A channel that waits for the worker keeps the strokes that it had.
void TracePlot::readStrokes(const std::vector<std::size_t>& places, bool atOnce)
{
    const TimeRange range = view();
    Strokes behind;
    for (const std::size_t place : places) {
        const std::size_t channel = channels_[place];
        StrokeCache& cache = strokes_[channel];
        if (atOnce || !worker_ || cache.isNearlyCurrent(*reader_, channel, range, plot_->width())) {
            cache.update(*reader_, channel, range, plot_->width());
        } else if (!reading_) {
            behind.emplace(channel, cache);
        }
    }
    if (!behind.empty()) {
        readOnWorker(std::move(behind));
    }
}

void TracePlot::readOnWorker(Strokes strokes)
{
    patience_.start(300ms);
    const auto read = std::make_shared<Strokes>(std::move(strokes));
    reading_ = worker_(
        [read, reader = reader_->copyForWorker(), range = view(),
         columns = plot_->width()](const std::stop_token& stop) {
            for (auto each = read->begin(); each != read->end() && !stop.stop_requested(); ++each) {
                each->second.update(*reader, each->first, range, columns);
            }
        },
        [this, read] {
            if (reading_ && !reading_->stop_requested()) {
                for (auto& [channel, cache] : *read) {
                    strokes_[channel] = std::move(cache);
                }
            }
            reading_.reset();
            patience_.stop();
            redraw();
        });
}

void TracePlot::prepare(bool forPicture)
{
    const int line = fontMetrics().height();
    const int height = plot_->height() - 5 * line / 2;
    std::vector<std::size_t> places = visible();
    QStringList remarks;
    if (const std::size_t fit = std::max(1, height / line); lanes_ && !forPicture && places.size() > fit) {
        const auto chosen = static_cast<std::size_t>(std::ranges::lower_bound(places, chosen_) - places.begin());
        firstLane_ = std::clamp(firstLane_, chosen + 1 - std::min(fit, chosen + 1), chosen);
        firstLane_ = std::min(firstLane_, places.size() - fit);
        remarks << tr("%1 of %2 lanes fit").arg(fit).arg(places.size());
        places.erase(places.begin(), places.begin() + static_cast<std::ptrdiff_t>(firstLane_));
        places.resize(fit);
    }
    readStrokes(places, forPicture);
    if (reading_ && !patience_.isActive() && !forPicture) {
        remarks << tr("Reading the samples…");
    }
    layer_->traces.clear();
    for (const std::size_t place : places) {
        const std::size_t channel = channels_[place];
        layer_->traces.push_back(
            {place, reader_->index().notes.channels[channel], &strokes_[channel].strokes(), place == chosen_});
    }
    if (std::ranges::any_of(layer_->traces, [](const TraceLayer::Trace& trace) { return trace.info.simulated; })) {
        remarks << tr("Simulated data");
    }
    layer_->remark = remarks.join("  ·  ");
    layer_->lanes = lanes_ && !places.empty();
    layer_->withKey = forPicture;
    layer_->framed = hasFocus() && !forPicture;
    layer_->markers = reader_ ? reader_->index().notes.markers : std::vector<Marker>();
    summary_ = chosen_ < channels_.size() ? reader_->summary(channels_[chosen_], selection()) : Summary();
    layer_->extremes.clear();
    if (summary_.lowest < summary_.highest) {
        layer_->extremes = {{toSeconds(summary_.highestAt), summary_.highest},
                            {toSeconds(summary_.lowestAt), summary_.lowest}};
    }
    arrangeAxes(forPicture ? 0 : height);
}

void TracePlot::arrangeAxes(int height)
{
    const TimeRange range = view();
    std::vector<TraceLayer::Trace>& traces = layer_->traces;
    QStringList units;
    for (const bool temperatures : {false, true}) {
        for (const TraceLayer::Trace& trace : traces) {
            if (trace.info.isTemperature() == temperatures && !units.contains(trace.info.unit)) {
                units << trace.info.unit;
            }
        }
    }
    const auto scaleOf = [&](std::size_t trace) {
        return layer_->lanes ? trace : units.indexOf(traces[trace].info.unit);
    };
    std::vector<Summary> extents(traces.size() + 1);
    for (std::size_t trace = 0; trace < traces.size(); ++trace) {
        includeStrokes(extents[scaleOf(trace)], *traces[trace].strokes, range);
    }
    for (std::size_t trace = 0; trace < traces.size(); ++trace) {
        const Summary& extent = extents[scaleOf(trace)];
        traces[trace].scale = scaleFor(extent);
        traces[trace].blank = extent.lowest > extent.highest;
    }
    const int shown = layer_->lanes ? 0 : std::max(1, static_cast<int>(units.size()));
    for (int index = 0; index < shown || index <= plot_->axisRect()->axisCount(QCPAxis::atRight); ++index) {
        QCPAxis* const axis = plot_->valueAxis(index);
        axis->setVisible(index < shown);
        if (index < shown) {
            const Unit unit(units.value(index));
            axis->setLabel(unit.known() || units.isEmpty() ? unit.text() : tr("no unit"));
            axis->ticker()->setTickCount(4);
            axis->setRange(scaleFor(extents[index]));
        }
    }
    const int line = fontMetrics().height();
    // The lanes' height is not known exactly before the layout, so the gutter allows for lower ones.
    const int gutter = layer_->lanes ? layer_->gutterWidth((height - line) / static_cast<int>(traces.size())) : line;
    plot_->axisRect()->setMinimumMargins({gutter, line, line, 0});
    plot_->xAxis->setPadding(layer_->withKey ? layer_->keyHeight() : 2);
    plot_->xAxis->ticker().staticCast<QCPAxisTickerTime>()->setTimeFormat(timeFormatFor(range));
}

QByteArray TracePlot::picture(bool pdf)
{
    prepare(true);
    const int lanes = lanes_ ? (static_cast<int>(layer_->traces.size()) * 3 / 2 + 3) * fontMetrics().height() : 0;
    QByteArray bytes = plot_->picture(pdf, std::max({height(), width() / 2, lanes}) + layer_->keyHeight());
    redraw();
    return bytes;
}

void TracePlot::chooseNeighbour(bool next)
{
    const std::vector<std::size_t> places = visible();
    const auto found = next ? std::ranges::upper_bound(places, chosen_) : std::ranges::lower_bound(places, chosen_);
    if (found != (next ? places.end() : places.begin())) {
        Q_EMIT channelChosen(next ? *found : *(found - 1));
    }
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
    } else if (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down) {
        chooseNeighbour(event->key() == Qt::Key_Down);
    } else {
        QWidget::keyPressEvent(event);
        return;
    }
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

} // namespace steelyard::ui
