#pragma once

#include "core/device/reading.h"

#include <span>
#include <vector>

namespace steelyard {

// Streamed readings carry neither a time nor a number, and adapters deliver them in bursts. This spreads them out
// again, and counts as lost what stays behind the device's own rate.
class StreamTimer {
public:
    struct Timed {
        std::vector<Reading> readings; // with a Missing one for each gap
        qint64 lost = 0;
    };

    // Without a period, nothing can be counted as lost. Unless it is `certain`, a stream that is too slow from its
    // start is taken to have another.
    explicit StreamTimer(std::optional<Duration> period = {}, bool certain = false) : period_(period), proven_(certain)
    {}

    [[nodiscard]] std::optional<Duration> period() const { return period_; }
    // The readings bear the times at which they arrived. Late ones are held back until it is clear whether they only
    // were delayed. `corrupt` more are known to have been sent.
    Timed take(std::span<const Reading> arrived, int corrupt, Instant now);

private:
    void settle(Timed& timed, Instant now);
    void release(Timed& timed, Instant end);

    std::optional<Duration> period_;
    bool proven_;
    std::optional<Instant> first_;
    Instant last_;
    Instant taken_;
    std::vector<Reading> held_;
    Duration leastLate_ = Duration::max();
};

} // namespace steelyard
