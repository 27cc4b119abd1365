#pragma once

#include "core/traffic/traffic_history.h"

namespace steelyard {

// Both write the messages that are held. `origin` is added to their times, to make them count from 1970.

// Writes the log as candump -l does, and leaves serial messages out. It fails as BadInput if there is no CAN frame.
Result<void> saveCandumpLog(const QString& path, const TrafficHistory& history, Duration origin = {});
// Our own format, with each message's text.
Result<void> saveTrace(const QString& path, const TrafficHistory& history, Duration origin = {});
// A candump log where the name ends in .log or .candump, and otherwise a trace.
Result<void> saveTraffic(const QString& path, const TrafficHistory& history, Duration origin = {});

} // namespace steelyard
