#include "ui/instruments/instrument_channel.h"

#include "ui/model/workspace.h"

#include <QTimer>

namespace steelyard::ui {

InstrumentChannel::InstrumentChannel(Workspace& workspace, Instrument instrument, QObject* parent)
    : QObject(parent), workspace_(workspace), instrument_(std::move(instrument)),
      channel_(workspace.addChannel({.name = instrument_.info().title,
                                     .unit = instrument_.info().unit.symbol(),
                                     .source = instrument_.name(),
                                     .simulated = instrument_.simulated()},
                                    this))
{
    poll();
}

void InstrumentChannel::poll()
{
    if (const Result<void> free = workspace_.checkPortIsFree(instrument_.spec().port); !free) {
        take(fail(free.error()));
        return;
    }
    workspace_.tasks().run(
        this, [instrument = instrument_](const std::stop_token& stop) { return instrument.read(stop); },
        [this](const Result<InstrumentReading>& reading) { take(reading); });
}

void InstrumentChannel::take(const Result<InstrumentReading>& reading)
{
    constexpr std::chrono::milliseconds betweenReadings = 500ms;
    if (reading) {
        // A unit that the profile does not measure in comes only with a fault, and is not the channel's.
        channel_->push(*reading, reading->status == ReadingStatus::Valid || reading->status == ReadingStatus::Unstable
                                     ? reading->unit
                                     : Unit());
    } else {
        channel_->push({.time = workspace_.services().clock.now(), .status = ReadingStatus::Missing});
    }
    latest_ = reading ? reading->text() : reading.error().message;
    if (!std::exchange(failing_, !reading) && failing_) {
        Q_EMIT workspace_.trouble(latest_);
    }
    Q_EMIT updated();
    QTimer::singleShot(betweenReadings, this, &InstrumentChannel::poll);
}

} // namespace steelyard::ui
