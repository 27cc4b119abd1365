#pragma once

#include "core/acquisition/stream_timer.h"
#include "core/recording/sample.h"
#include "core/store/weight_formats.h"

namespace steelyard {

struct Pace {
    enum class Way {
        Poll,
        Stream, // or poll, where the device will not
        Best,   // every new value, by whichever way gives that
    };

    Way way = Way::Poll;
    Duration period = 50ms; // between polls; with 0 they follow each other at once

    static Pace best() { return {Way::Best, 0s}; }
    static Pace streamed() { return {Way::Stream}; }
    bool operator==(const Pace&) const = default;
};

// Takes one reading of one device again and again, on its bus's thread, and accounts for what did not come.
class Sampler {
public:
    struct Turn {
        std::vector<Reading> readings;
        SampleCounts counts;
        QStringList notices;
        Instant next;
        std::shared_ptr<const WeightFormat> format; // of those readings, where it is followed
    };

    // With `records`, it follows the unit of a channel that has none of its own.
    Sampler(const ParameterSpec& channel, std::optional<Result<Store>> records)
        : channel_(channel), records_(std::move(records))
    {}

    Turn turn(Connection& connection, Pace pace);
    // Leaves the device as it was found, unless others still sample it. `connection` is null if it has gone.
    void end(Line& line, Connection* connection);
    [[nodiscard]] bool streaming() const { return streaming_; }

private:
    Result<void> acquire(Connection& connection, Turn& turn);
    Result<void> followFormat(Connection& connection);
    Result<void> decide(Connection& connection, Turn& turn);
    Result<void> stream(Connection& connection, Turn& turn);
    Result<void> poll(Connection& connection, Turn& turn);
    void stopStreaming(Connection& connection);
    [[nodiscard]] Duration pollPeriod() const;
    void countOutage(Turn& turn, Instant until);

    const ParameterSpec& channel_;
    const std::optional<Result<Store>> records_;
    std::shared_ptr<const WeightFormat> format_;
    Instant oldUnitUntil_; // until its next update, a device may still give a value from before the change
    Pace pace_;
    Cadence cadence_;
    // The device's revision and the number of its neighbours, when the way was chosen.
    std::optional<std::pair<int, std::size_t>> decidedFor_;
    bool streaming_ = false;
    bool delivered_ = false; // the present stream has
    bool failing_ = false;
    bool strangerAnswers_ = false;
    StreamTimer timer_;
    std::optional<Instant> last_;
    std::optional<Instant> lastArrival_; // of the present stream
    LineCounters countersThen_;
    Duration usualStep_ = 1s;
    std::optional<Reading> fresh_; // the first poll that gave the present value
    Instant due_;
    std::optional<Instant> slowSince_;
    int slowPolls_ = 0;
    bool warned_ = false;
};

} // namespace steelyard
