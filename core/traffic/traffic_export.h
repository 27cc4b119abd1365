#pragma once

#include "core/traffic/traffic_filter.h"

namespace steelyard {

// A candump log is as candump -l writes it, and leaves serial messages out. A trace is our own format, with each
// message's text.
enum class TrafficFormat { Trace, Candump };

// Writes the chosen messages, or all. It fails as BadInput if a candump log would have no CAN frame.
Result<void> saveTraffic(const QString& path, TrafficFormat format, const TrafficSnapshot& traffic,
                         const std::optional<MessageNumbers>& chosen = {}, const TrafficWatch& watch = {});
// A candump log where the name ends in .log or .candump, and otherwise a trace. `origin` is added to the messages'
// times, to make them count from 1970.
Result<void> saveTraffic(const QString& path, const TrafficHistory& history, Duration origin = {});
// The text of a trace of those messages.
Result<QString> traceOf(const TrafficSnapshot& traffic, const MessageNumbers& chosen, const TrafficWatch& watch = {});

} // namespace steelyard
