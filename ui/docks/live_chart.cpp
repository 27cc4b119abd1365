#include "ui/docks/live_chart.h"

#include "ui/style/theme.h"

#include <qcustomplot.h>

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>

namespace steelyard::ui {

LiveChart::LiveChart(Workspace& workspace, QWidget* parent)
    : QWidget(parent), clock_(workspace.services().clock), origin_(clock_.now()), plot_(new QCustomPlot),
      span_(new QComboBox), paused_(new QCheckBox(tr("Pause"))), stream_(new QCheckBox(tr("Stream"))), rate_(new QLabel)
{
    plot_->addGraph()->setName(tr("Device"));
    plot_->addGraph()->setName(tr("Corrected, not in the device"));
    plot_->axisRect()->insetLayout()->setInsetAlignment(0, Qt::AlignTop | Qt::AlignLeft);
    plot_->setAccessibleName(tr("Live chart"));
    plot_->setMinimumHeight(90);
    plot_->setLocale(QLocale(QLocale().language(), QLocale().territory()));
    plot_->yAxis->setNumberPrecision(8);
    plot_->yAxis->ticker()->setTickCount(4);
    const auto ticker = QSharedPointer<QCPAxisTickerTime>::create();
    ticker->setTimeFormat("%m:%s");
    plot_->xAxis->setTicker(ticker);
    for (const int seconds : {10, 30, 60, 300}) {
        span_->addItem(tr("Last %1 s").arg(seconds), seconds);
    }
    span_->setCurrentIndex(1);
    span_->setAccessibleName(tr("Time shown"));
    paused_->setToolTip(tr("While paused, drag to pan and use the wheel to zoom"));
    stream_->setObjectName("stream");
    stream_->setToolTip(tr("Let the device send readings unasked, where it can"));
    rate_->setForegroundRole(QPalette::PlaceholderText);

    auto* controls = new QHBoxLayout;
    controls->addWidget(span_);
    controls->addWidget(paused_);
    controls->addWidget(stream_);
    controls->addStretch();
    controls->addWidget(rate_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 2, 4, 2);
    layout->addLayout(controls);
    layout->addWidget(plot_, 1);
    takeColours();

    connect(paused_, &QCheckBox::toggled, this, [this](bool paused) {
        plot_->setInteractions(paused ? QCP::Interactions{QCP::iRangeDrag, QCP::iRangeZoom} : QCP::Interactions());
    });
    connect(stream_, &QCheckBox::clicked, this, [this](bool on) { device_->setStreaming(on); });
    connect(&workspace, &Workspace::selectionChanged, this, &LiveChart::showDevice);
    showDevice(nullptr);
}

int LiveChart::pointCount() const
{
    return plot_->graph(0)->dataCount();
}

void LiveChart::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange) {
        takeColours();
    }
    QWidget::changeEvent(event);
}

void LiveChart::takeColours()
{
    const QPalette colours = QApplication::palette();
    QColor grid = colourOf(Tone::Quiet);
    grid.setAlpha(60);
    plot_->setBackground(colours.base());
    plot_->graph(0)->setPen(QPen(colours.color(QPalette::Link), 1));
    plot_->graph(1)->setPen(QPen(colourOf(Tone::Caution), 1, Qt::DashLine));
    plot_->legend->setBrush(colours.base());
    plot_->legend->setTextColor(colours.color(QPalette::Text));
    plot_->legend->setBorderPen(grid);
    for (QCPAxis* axis : {plot_->xAxis, plot_->yAxis}) {
        axis->setBasePen(colourOf(Tone::Quiet));
        axis->setTickPen(colourOf(Tone::Quiet));
        axis->setSubTicks(false);
        axis->setTickLabelColor(colours.color(QPalette::Text));
        axis->grid()->setPen(grid);
        axis->grid()->setZeroLinePen(grid);
    }
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

void LiveChart::showDevice(DeviceItem* device)
{
    if (device_) {
        disconnect(device_, nullptr, this, nullptr);
    }
    device_ = device;
    setEnabled(device != nullptr);
    plot_->graph(0)->data()->clear();
    plot_->graph(1)->data()->clear();
    paused_->setChecked(false);
    rate_->clear();
    plot_->replot(QCustomPlot::rpQueuedReplot);
    if (device == nullptr) {
        return;
    }
    std::ranges::for_each(device->history(), [this](const Reading& reading) { add(reading); });
    connect(device, &DeviceItem::readingsArrived, this, [this](const std::vector<Reading>& readings) {
        for (const Reading& reading : readings) {
            add(reading);
            plot_->graph(1)->addData(toSeconds(reading.time - origin_),
                                     device_->corrected().of(reading).value_or(qQNaN()));
        }
        redraw();
    });
}

void LiveChart::add(const Reading& reading)
{
    constexpr double longestBridge = 2; // seconds
    const double time = toSeconds(reading.time - origin_);
    QCPGraph* const graph = plot_->graph(0);
    if (graph->dataCount() > 0 && time - graph->dataMainKey(graph->dataCount() - 1) > longestBridge) {
        graph->addData(time - longestBridge, qQNaN());
    }
    graph->addData(time, reading.valid() ? reading.value : qQNaN());
}

void LiveChart::redraw()
{
    const double now = toSeconds(clock_.now() - origin_);
    for (const int index : {0, 1}) {
        plot_->graph(index)->data()->removeBefore(now - toSeconds(DeviceItem::historyLength));
    }
    plot_->legend->setVisible(!device_->corrected().correction().empty());
    const LineCounters counters = device_->counters();
    const int lost = counters.timeouts + counters.garbled;
    const QString rate = tr("%1 readings/s").arg(qRound(device_->readingsPerSecond()));
    rate_->setText(lost == 0 ? rate
                             : tr("%1  ·  on this port: %2 time-outs, %3 garbled")
                                   .arg(rate)
                                   .arg(counters.timeouts)
                                   .arg(counters.garbled));
    stream_->setChecked(device_->streaming());
    if (paused_->isChecked() || !isVisible()) {
        return;
    }
    const double span = span_->currentData().toDouble();
    plot_->xAxis->setRange(std::max(0.0, now - span), std::max(now, span));
    bool any = false;
    bool anyCorrected = false;
    QCPRange values = plot_->graph(0)->getValueRange(any, QCP::sdBoth, plot_->xAxis->range());
    const QCPRange corrected = plot_->graph(1)->getValueRange(anyCorrected, QCP::sdBoth, plot_->xAxis->range());
    values = anyCorrected ? values.expanded(corrected) : values;
    if (any) {
        // A steady reading should look steady, and not as its noise blown up.
        const std::optional<int> decimals = device_->history().back().decimals;
        const double least =
            std::max({1e-4 * std::abs(values.center()), decimals ? 6 * std::pow(10, -*decimals) : 0, 1e-5});
        plot_->yAxis->setRange(values.center(), std::max(1.2 * values.size(), least), Qt::AlignCenter);
    }
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

} // namespace steelyard::ui
