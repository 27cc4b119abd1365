#pragma once

#include "core/base/time.h"

#include <QDateTime>

#include <optional>

namespace steelyard {

// What this computer's clock shows at each time of a recording.
class WallClock {
public:
    struct Shown {
        QByteArray toTheSecond; // as 2026-03-29 01:59:59
        int milliseconds = 0;
        double hoursAheadOfUtc = 0;
    };

    explicit WallClock(const QDateTime& started) : started_(started.toMSecsSinceEpoch()) {}

    const Shown& at(Duration time);

private:
    std::chrono::milliseconds started_;
    std::optional<std::chrono::seconds> second_; // of `shown_`, since asking the time zone is slow
    Shown shown_;
};

} // namespace steelyard
