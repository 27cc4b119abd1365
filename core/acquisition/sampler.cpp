#include "core/acquisition/sampler.h"

#include "core/base/tr.h"

#include <QDebug>

namespace steelyard {
namespace {

// Waking for every frame would cost far more than the frames do. The streams of a bus share these moments.
constexpr Duration streamTurn = 10ms;
constexpr Duration retryAfter = 1s;
constexpr Duration longestBridge = 2s;

} // namespace

Duration Sampler::pollPeriod() const
{
    return pace_.way == Pace::Way::Best && cadence_.updates ? fromSeconds(1 / *cadence_.updates) : pace_.period;
}

void Sampler::stopStreaming(Connection& connection)
{
    Device& device = connection.device();
    delivered_ = false;
    lastArrival_.reset();
    if (std::exchange(streaming_, false)) {
        device.line().uninterrupted([&device] { device.streamer()->stopStream(); });
    }
    device.line().watches()[this] = {&device};
}

Result<void> Sampler::decide(Connection& connection, Turn& turn)
{
    Device& device = connection.device();
    Line& line = device.line();
    const Result<Cadence> known = device.cadence(channel_);
    SY_ASSIGN(cadence_, !known && concernsOneKey(device, known.error()) ? Cadence() : known);
    const double bits = cadence_.streamed.value_or(cadence_.updates.value_or(0)) * cadence_.bitsEach;
    double busy = bits;
    bool crowded = false;
    for (const auto& [sampler, watch] : line.watches()) {
        busy += sampler != this ? watch.streamedBits.value_or(0) : 0;
        crowded |= sampler != this &&
                   (line.port().medium == Medium::Serial || (watch.device == &device && watch.streamedBits));
    }
    const bool fits = busy <= device.link().baud;
    const bool asked = pace_.way == Pace::Way::Stream;
    if (!(asked || (pace_.way == Pace::Way::Best && cadence_.streamIsBest && fits)) || crowded ||
        device.streamer() == nullptr) {
        if (asked) {
            turn.notices << (crowded ? Tr::tr("%1 is read by asking each time, since sending it continuously would "
                                              "leave no room for the other readings.")
                                           .arg(channel_.name())
                                     : cannotStream(channel_).value().message);
        }
        stopStreaming(connection);
        return {};
    }
    if (!fits) {
        turn.notices << Tr::tr("The device sends its readings at %1 bit/s, but %2 runs at only %3 bit/s. Samples will "
                               "be lost. Choose a higher baud rate, or fewer readings a second.")
                            .arg(qRound(busy))
                            .arg(line.port().name)
                            .arg(device.link().baud);
    }
    const std::optional<Duration> period =
        cadence_.streamed ? std::optional(fromSeconds(1 / *cadence_.streamed)) : std::nullopt;
    if (!std::exchange(streaming_, true) || failing_ || period != timer_.period()) {
        timer_ = StreamTimer(period, !fits);
    }
    line.watches()[this] = {&device, bits};
    return {};
}

Result<void> Sampler::followFormat(Connection& connection)
{
    if (!records_ || channel_.unitSource == UnitSource::Table) {
        return {};
    }
    SY_ASSIGN(const auto format, weightFormatOf(connection, *records_));
    if (format_ && format_->unitOf(channel_) != format->unitOf(channel_)) {
        oldUnitUntil_ = connection.device().line().now() + (cadence_.updates ? fromSeconds(1 / *cadence_.updates) : 0s);
    }
    format_ = format;
    return {};
}

Result<void> Sampler::stream(Connection& connection, Turn& turn)
{
    Device& device = connection.device();
    Line& line = device.line();
    const int garbled = line.counters().garbled;
    SY_ASSIGN(const std::vector<Reading> arrived, device.streamer()->collect(channel_, line.now()));
    const std::optional<Duration> period = timer_.period();
    StreamTimer::Timed timed = timer_.take(arrived, line.counters().garbled - garbled, line.now());
    if (period != timer_.period()) {
        turn.notices << Tr::tr("%1 arrives less often than the %2 times a second that the device is set to, so lost "
                               "samples cannot be counted.")
                            .arg(channel_.name(), localSignificant(*cadence_.streamed, 4));
    }
    delivered_ |= !arrived.empty();
    turn.readings = std::move(timed.readings);
    turn.counts.lost += timed.lost;
    usualStep_ = period.value_or(usualStep_);
    turn.next = line.now() + streamTurn - line.now().time_since_epoch() % streamTurn;
    if (!arrived.empty()) {
        const Duration gap = arrived.front().time - lastArrival_.value_or(arrived.front().time);
        lastArrival_ = arrived.back().time;
        // A serial stream makes way for questions, and if they were all answered, nothing was away.
        const LineCounters then = std::exchange(countersThen_, line.counters());
        const bool madeWay = line.port().medium == Medium::Serial && countersThen_.exchanges != then.exchanges &&
                             countersThen_.timeouts == then.timeouts;
        // After any other gap, another device may be sending from that address.
        if (!madeWay && gap > longestBridge / 4 + 3 * usualStep_) {
            lastArrival_.reset();
            if (connection.identity().serial) {
                SY_TRY(connection.verify());
            }
            connection.setFormat({});
            SY_TRY(followFormat(connection));
        }
    }
    return {};
}

Result<void> Sampler::poll(Connection& connection, Turn& turn)
{
    Device& device = connection.device();
    Line& line = device.line();
    const Instant start = line.now();
    const int timeouts = line.counters().timeouts;
    SY_ASSIGN(const Reading reading, device.sample(channel_));
    if (const int silences = line.counters().timeouts - timeouts; silences > 0) {
        turn.counts.lost += silences;
        SY_TRY(connection.verify()); // another device may have taken the address meanwhile
        if (reading.time - start > longestBridge / 4) {
            connection.setFormat({}); // long enough for a restart, which one lost reply is not
            SY_TRY(followFormat(connection));
        }
    }
    const Duration period = pollPeriod();
    if (last_ && !failing_ && reading.time - *last_ > std::max(longestBridge, 3 * usualStep_ + period)) {
        turn.readings.push_back({.time = *last_ + 1us, .status = ReadingStatus::Missing});
        countOutage(turn, reading.time - usualStep_);
    }
    turn.readings.push_back(reading);
    const Duration update = cadence_.updates ? fromSeconds(1 / *cadence_.updates) : 0s;
    if (fresh_ && fresh_->value == reading.value &&
        reading.time - fresh_->time < update - std::min(period, update) / 4) {
        ++turn.counts.repeated;
    } else {
        fresh_ = reading;
    }
    usualStep_ =
        std::max(period, last_ && !failing_ ? std::min(reading.time - *last_, longestBridge) : line.now() - start);

    const Duration late = start - due_;
    due_ = (late > period ? start : due_) + period;
    turn.next = std::max(due_, line.now());
    if (period == 0s || (late < period / 10 && due_ > line.now())) {
        slowSince_.reset();
    } else if (!slowSince_) {
        slowSince_ = line.now();
        slowPolls_ = 0;
    } else if (const double rate = ++slowPolls_ / toSeconds(line.now() - *slowSince_);
               slowPolls_ >= 10 && rate < 0.9 / toSeconds(period) && !std::exchange(warned_, true)) {
        turn.notices << Tr::tr("%3 can be read only about %2 times a second on %1, not %4 times. The readings are "
                               "right, but there are fewer of them.")
                            .arg(line.port().name, localSignificant(rate, 2), channel_.name(),
                                 localSignificant(1 / toSeconds(period), 4));
    }
    return {};
}

Result<void> Sampler::acquire(Connection& connection, Turn& turn)
{
    SY_TRY(connection.verifyAfterGap());
    SY_TRY(followFormat(connection));
    Device& device = connection.device();
    auto& watches = device.line().watches();
    watches.try_emplace(this, Line::Watch{&device});
    if (const std::pair state(connection.revision(), watches.size()); decidedFor_ != state) {
        SY_TRY(decide(connection, turn));
        decidedFor_ = state;
    }
    if (streaming_) {
        Result<void> streamed = stream(connection, turn);
        // One that has worked was ended by a restart, and is begun anew.
        if (!failedWith(streamed, ErrorKind::Unsupported) || std::exchange(delivered_, false)) {
            return streamed;
        }
        turn.notices << streamed.error().message;
        stopStreaming(connection);
    }
    return poll(connection, turn);
}

void Sampler::countOutage(Turn& turn, Instant until)
{
    if (last_ && until > *last_) {
        const qint64 missed = (until - *last_) / std::max<Duration>(usualStep_, 1us);
        turn.counts.lost += missed;
        *last_ += missed * usualStep_;
    }
}

Sampler::Turn Sampler::turn(Connection& connection, Pace pace)
{
    Line& line = connection.device().line();
    if (std::exchange(pace_, pace) != pace) {
        decidedFor_.reset();
        warned_ = false;
    }
    Turn turn{.next = line.now() + retryAfter};
    const int garbled = line.counters().garbled;
    const Result<void> acquired = acquire(connection, turn);
    turn.counts.corrupt = line.counters().garbled - garbled;
    if (failedWith(acquired, ErrorKind::Cancelled) || (acquired && turn.readings.empty())) {
        return turn;
    }
    if (failing_ || !acquired) {
        countOutage(turn, acquired ? turn.readings.front().time - usualStep_ / 2 : line.now());
    }
    // Only the first cause of an outage is shown, but another device at the address is news.
    const bool stranger = failedWith(acquired, ErrorKind::WrongDevice);
    if (stranger && failing_ && !strangerAnswers_) {
        turn.notices << acquired.error().message;
    }
    strangerAnswers_ = stranger || (strangerAnswers_ && !acquired);
    if (std::exchange(failing_, !acquired) != failing_) {
        qWarning().noquote() << connection.name() << (acquired ? "answers again" : acquired.error().message);
    }
    if (failing_) {
        connection.noteSilence();
        stopStreaming(connection); // it may come back with other settings, and will not be streaming
        decidedFor_.reset();
        turn.readings = {{.time = line.now(), .status = ReadingStatus::Missing, .cause = acquired.error().message}};
        turn.next = line.now() + retryAfter;
        return turn;
    }
    turn.format = format_;
    for (Reading& reading : turn.readings) {
        if (reading.valid() && reading.time < oldUnitUntil_) {
            reading.status = ReadingStatus::NotReady;
            reading.cause = Tr::tr("its unit has just changed");
        }
    }
    last_ = turn.readings.back().time;
    turn.counts.samples =
        std::ssize(turn.readings) - std::ranges::count(turn.readings, ReadingStatus::Missing, &Reading::status);
    return turn;
}

void Sampler::end(Line& line, Connection* connection)
{
    if (connection != nullptr) {
        stopStreaming(*connection);
    }
    line.watches().erase(this);
    if (connection != nullptr && std::ranges::none_of(line.watches(), [&](const auto& other) {
            return other.second.device == &connection->device();
        })) {
        line.uninterrupted([connection] { connection->device().release(); });
    }
}

} // namespace steelyard
