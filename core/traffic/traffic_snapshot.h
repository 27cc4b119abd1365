#pragma once

#include "core/traffic/traffic_history.h"

#include <functional>
#include <stop_token>

namespace steelyard {

// What a decoder holds at one moment. It is cheap to make and to copy, and any thread may read it.
struct TrafficSnapshot {
    MessageList messages;
    QStringList buses; // their names
    Duration origin{}; // added to a message's time, it makes that count from 1970
    bool timed = true; // otherwise the times mean nothing
    QString file;      // that it was read from
};

// Call it on the thread that feeds the decoder, up to about 25 times a second.
TrafficSnapshot snapshotOf(const TrafficHistory& history, Duration origin = {});

// Hears how far some work has come, from 0 to 1, on the thread of that work.
using TrafficProgress = std::function<void(double share)>;

// Lets long work on traffic be watched and stopped.
struct TrafficWatch {
    static constexpr int stride = 256; // so many messages lie between two reports

    std::stop_token stop;
    TrafficProgress progress;

    // Reports how far the work has come, and says whether it may go on.
    [[nodiscard]] bool goesOn(std::int64_t done, std::int64_t whole) const;
};

} // namespace steelyard
