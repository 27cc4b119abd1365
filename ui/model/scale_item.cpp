#include "ui/model/scale_item.h"

namespace steelyard::ui {

ScaleItem::ScaleItem(std::shared_ptr<ConnectedScale> connected, Tasks& tasks, QObject* parent)
    : QObject(parent), connected_(std::move(connected)), tasks_(tasks)
{
    connect(&timer_, &QTimer::timeout, this, &ScaleItem::weigh);
    timer_.start(250ms);
}

std::optional<ScaleReading> ScaleItem::current() const
{
    constexpr int oldestTotal = 3000; // ms
    return age_.isValid() && (!last_.total || age_.elapsed() < oldestTotal) ? std::optional(last_) : std::nullopt;
}

QString ScaleItem::totalText() const
{
    const std::optional<ScaleReading> reading = current();
    if (!reading) {
        return tr("waiting");
    }
    return reading->total ? reading->text(*reading->total) : tr("no valid total");
}

void ScaleItem::weigh()
{
    Q_EMIT changed(); // the last reading may have grown too old
    if (paused_ || std::exchange(weighing_, true)) {
        return;
    }
    tasks_.run(
        this, [held = connected_](const std::stop_token& stop) { return held->weigh(stop); },
        [this](ScaleReading reading) {
            weighing_ = false;
            last_ = std::move(reading);
            age_.start();
            Q_EMIT changed();
        });
}

} // namespace steelyard::ui
