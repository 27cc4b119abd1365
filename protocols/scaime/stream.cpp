#include "protocols/scaime/stream.h"

#include "core/base/tr.h"
#include "protocols/scaime/filters.h"
#include "protocols/scaime/table.h"

namespace steelyard::scaime {

namespace {

// -1 for one that cannot be streamed.
qsizetype streamKindOf(const ParameterSpec& channel)
{
    return QStringList{"gross", "net", "adc_points"}.indexOf(channel.key);
}

} // namespace

Result<Cadence> Transmission::cadence(const ParameterSpec& channel)
{
    if (streamKindOf(channel) < 0) {
        return Cadence{};
    }
    SY_ASSIGN(const double conversions, conversionRate(device_));
    SY_ASSIGN(const double period, device_.readNumber("sampling_period"));
    SY_ASSIGN(const double protocol, device_.readNumber("protocol"));
    const double frames = period > 0 ? 1000 / period : conversions;
    const int bits = 11 * (protocol == fastProtocol ? 8 : 13);
    spell_ = frames * bits < 0.6 * device_.link().baud ? 65s : 5s;
    framePeriod_ = fromSeconds(1 / frames);
    return Cadence{conversions, frames, bits, frames >= conversions};
}

Result<void> Transmission::start(const ParameterSpec& channel)
{
    const qsizetype kind = streamKindOf(channel);
    if (kind < 0) {
        return cannotStream(channel);
    }
    const LinkSettings& link = device_.link();
    SerialChannel& serial = device_.line().serial();
    // What was no frame in the last spell, apart from the acknowledgement, may have been another master.
    if (splitter_.losses() > 1) {
        serial.listenAgain();
    }
    const QByteArray duration = QByteArray::number(static_cast<int>(spell_ / 1ms)).rightJustified(5, '0');
    SY_ASSIGN(const QByteArray request, client_.request(0xE0 + kind, duration));
    SY_TRY(serial.discardStray());
    // Its acknowledgement runs straight into the frames, and is skipped with whatever else is no measurement.
    SY_TRY(serial.send(request, Tr::tr("stream %1").arg(channel.key)));
    channel_ = &channel;
    quantity_ = static_cast<Quantity>(kind);
    splitter_ = FrameSplitter(link.address);
    lastHeard_ = device_.line().now();
    endsAt_ = lastHeard_ + spell_ + 40ms;
    heard_ = false;
    lastTaken_.reset();
    suspect_.reset();
    serial.occupy([this] { end(); });
    return {};
}

Result<std::vector<Reading>> Transmission::collect(const ParameterSpec& channel, Instant deadline)
{
    Line& line = device_.line();

    if (channel_ != &channel) {
        SY_TRY(start(channel));
    }
    std::vector<Reading> readings;
    do {
        SY_ASSIGN(const QByteArray bytes, line.serial().receive(deadline));
        lastHeard_ = bytes.isEmpty() ? lastHeard_ : line.now();
        const int lossesBefore = splitter_.losses();
        const std::vector<FrameSplitter::Frame> frames = splitter_.feed(bytes);
        line.counters().garbled += heard_ ? splitter_.losses() - lossesBefore : 0;
        for (const auto& [frame, measurement] : frames) {
            heard_ = true;
            restarts_ = 0;
            if (measurement.quantity() == quantity_ && client_.admits(frame, measurement)) {
                take(toReading(measurement, line.now()), measurement.sumVariants != 0, readings);
                line.log(TrafficEntry::Direction::Received, frame, channel.key);
            } else {
                ++line.counters().garbled;
            }
        }
    } while (line.now() < deadline);
    // The cell ignores a request that noise has damaged.
    if (!heard_ && restarts_ < 2 && line.now() - lastHeard_ > 400ms + framePeriod_) {
        ++restarts_;
        line.serial().occupy({});
        channel_ = nullptr;
        return readings;
    }
    const bool silent = line.now() - lastHeard_ > 3s + framePeriod_;
    if (silent || line.now() >= endsAt_) {
        line.serial().occupy({});
        channel_ = nullptr;
        if (silent || !heard_) {
            SY_TRY(device_.weigh());
            return cannotStream(channel);
        }
    }
    return readings;
}

void Transmission::take(const Reading& reading, bool fastFrame, std::vector<Reading>& readings)
{
    if (const std::optional<Reading> waiting = std::exchange(suspect_, std::nullopt)) {
        if (differByUncheckedBit(waiting->value, reading.value)) {
            ++device_.line().counters().garbled;
        } else {
            readings.push_back(*waiting);
            lastTaken_ = waiting->value;
        }
    }
    if (fastFrame && (!lastTaken_ || differByUncheckedBit(*lastTaken_, reading.value))) {
        suspect_ = reading;
    } else {
        readings.push_back(reading);
        lastTaken_ = reading.value;
    }
}

void Transmission::end()
{
    channel_ = nullptr;
    const Result<bool> silent = device_.line().serial().silence(client_.lineSettings());
    if (silent && !*silent) {
        static_cast<void>(device_.line().serial().listen(endsAt_ - device_.line().now()));
    }
}

void Transmission::stopStream()
{
    if (channel_ != nullptr) {
        device_.line().serial().vacate();
    }
}

} // namespace steelyard::scaime
