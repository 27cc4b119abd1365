#include "core/traffic/traffic_snapshot.h"

namespace steelyard {

TrafficSnapshot snapshotOf(const TrafficHistory& history, Duration origin)
{
    TrafficSnapshot snapshot{.messages = history.held(), .origin = origin};
    for (const HeardBus& bus : history.buses()) {
        snapshot.buses << bus.name;
    }
    return snapshot;
}

bool TrafficWatch::goesOn(std::int64_t done, std::int64_t whole) const
{
    if (progress) {
        progress(static_cast<double>(done) / static_cast<double>(std::max<std::int64_t>(whole, 1)));
    }
    return !stop.stop_requested();
}

} // namespace steelyard
