#include "core/traffic/own_traffic.h"

namespace steelyard {

OwnTraffic::OwnTraffic(const TrafficLog& log, const Families& families)
    : log_(log), decoder_(families, {.capacity = capacity})
{}

TrafficSnapshot OwnTraffic::catchUp(std::chrono::system_clock::time_point now, bool withLiveReadings)
{
    const std::uint64_t before = cursor_;
    const std::vector<TrafficEntry> entries = log_.takeNew(cursor_);
    if (cursor_ - before > entries.size()) {
        decoder_.noteGap();
    }
    for (const TrafficEntry& entry : entries) {
        if (withLiveReadings || !entry.routine) {
            decoder_.add(entry);
        } else if (const std::optional<int> bus = decoder_.busNamed(entry.port)) {
            decoder_.noteGap(*bus);
        }
    }
    decoder_.advanceTo(now.time_since_epoch());
    return snapshotOf(decoder_.history());
}

} // namespace steelyard
