#pragma once

#include "core/traffic/traffic_decoder.h"
#include "core/traffic/traffic_snapshot.h"

namespace steelyard {

// Decodes what Steelyard itself sends and hears, and keeps the latest of it. It belongs to one thread at a time.
class OwnTraffic {
public:
    static constexpr std::size_t capacity = 50'000;

    OwnTraffic(const TrafficLog& log, const Families& families);

    // Takes what the log has gained. `now` must have been read before the call. Live readings would drown the rest, so
    // they are taken only if they are wanted.
    TrafficSnapshot catchUp(std::chrono::system_clock::time_point now, bool withLiveReadings);

private:
    const TrafficLog& log_;
    std::uint64_t cursor_ = 0;
    TrafficDecoder decoder_;
};

} // namespace steelyard
