#include "protocols/simulator/firmware/em100/recent_extremes.h"

#include <algorithm>
#include <functional>

namespace steelyard::sim::em100 {

void RecentExtremes::take(double value, Instant at, Duration window)
{
    const auto admit = [&](std::deque<Sample>& samples, auto outdoes) {
        while (!samples.empty() && outdoes(value, samples.back().value)) {
            samples.pop_back();
        }
        samples.push_back({value, at});
        while (samples.front().at < at - window) {
            samples.pop_front();
        }
    };
    admit(highs_, std::greater_equal());
    admit(lows_, std::less_equal());
}

double RecentExtremes::largestDeviation() const
{
    if (highs_.empty()) {
        return 0;
    }
    const double newest = highs_.back().value;
    return std::max(highs_.front().value - newest, newest - lows_.front().value);
}

} // namespace steelyard::sim::em100
