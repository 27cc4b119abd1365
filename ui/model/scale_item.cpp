#include "ui/model/scale_item.h"

namespace steelyard::ui {

ScaleItem::ScaleItem(std::shared_ptr<ConnectedScale> connected, Tasks& tasks, QObject* parent)
    : QObject(parent), connected_(std::move(connected)), tasks_(tasks), monitor_(connected_->scale()),
      taps_(connected_->scale())
{
    connect(&timer_, &QTimer::timeout, this, &ScaleItem::weigh);
    setPeriod({});
    timer_.start();
}

void ScaleItem::setPeriod(std::optional<Duration> period)
{
    const auto interval =
        std::chrono::duration_cast<std::chrono::milliseconds>(std::clamp<Duration>(period.value_or(250ms), 50ms, 1s));
    if (interval != timer_.intervalAsDuration()) {
        timer_.setInterval(interval);
    }
}

const ScaleStatus* ScaleItem::status() const
{
    constexpr int oldestTotal = 3000; // ms
    const ScaleStatus& last = monitor_.status();
    return age_.isValid() && (!last.gross || age_.elapsed() < oldestTotal) ? &last : nullptr;
}

std::optional<ScaleReading> ScaleItem::current() const
{
    const ScaleStatus* const now = status();
    return now != nullptr ? std::optional(now->reading) : std::nullopt;
}

QString ScaleItem::totalText() const
{
    const ScaleStatus* const now = status();
    return now != nullptr ? now->totalText() : tr("waiting");
}

Result<void> ScaleItem::setOffset(Result<void> (ScaleMonitor::*set)())
{
    if (status() == nullptr) {
        return fail(ErrorKind::NoValidValue, tr("There is no fresh weight. Wait for the cells."));
    }
    SY_TRY((monitor_.*set)());
    Q_EMIT changed();
    return {};
}

Result<void> ScaleItem::setZero()
{
    return setOffset(&ScaleMonitor::setZero);
}

Result<void> ScaleItem::setTare()
{
    return setOffset(&ScaleMonitor::setTare);
}

void ScaleItem::clearZeroAndTare()
{
    monitor_.clearZeroAndTare();
    Q_EMIT changed();
}

void ScaleItem::restartDiagnosis()
{
    monitor_.restartDiagnosis();
    Q_EMIT changed();
}

void ScaleItem::weigh()
{
    Q_EMIT changed(); // the last reading may have grown too old
    if (paused_ || std::exchange(weighing_, true)) {
        return;
    }
    tasks_.run(
        this,
        [held = connected_](const std::stop_token& stop) {
            ScaleReading reading = held->weigh(stop);
            return std::pair(held->clock().now(), std::move(reading));
        },
        [this](const std::pair<Instant, ScaleReading>& taken) {
            weighing_ = false;
            monitor_.add(taken.first, taken.second);
            taps_.push(taken.first, taken.second);
            age_.start();
            Q_EMIT changed();
        });
}

} // namespace steelyard::ui
