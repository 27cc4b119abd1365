#pragma once

#include "core/base/time.h"

#include <deque>

namespace steelyard::sim::em100 {

// The highest and lowest value of a sliding time window.
class RecentExtremes {
public:
    void take(double value, Instant at, Duration window);
    // How far any value in the window lies from the newest.
    [[nodiscard]] double largestDeviation() const;

private:
    struct Sample {
        double value;
        Instant at;
    };

    // Oldest first. Each holds only the samples that can still become its extreme.
    std::deque<Sample> highs_;
    std::deque<Sample> lows_;
};

} // namespace steelyard::sim::em100
