#include "protocols/simulator/firmware/cell740d/converter.h"

#include <algorithm>
#include <numeric>

namespace steelyard::sim::cell740d {

namespace {

constexpr Duration conversionPeriod = 20ms;
constexpr int longestAverage = 64;
constexpr double inputRange = 3; // mV/V (section 1)

} // namespace

void Converter::restart(Instant firstConversion)
{
    next_ = firstConversion;
    conversions_.clear();
}

void Converter::advanceTo(Instant at)
{
    // Older conversions could not reach any reply, so a long wait costs no more than a short one.
    const auto unseen = (at - next_) / conversionPeriod - longestAverage;
    if (unseen > 0) {
        next_ += unseen * conversionPeriod;
    }
    for (; next_ <= at; next_ += conversionPeriod) {
        const double input = bridge_.millivoltsPerVolt(next_, conversionPeriod);
        conversions_.push_front(std::clamp(input, -inputRange, inputRange));
        if (std::ssize(conversions_) > longestAverage) {
            conversions_.pop_back();
        }
    }
}

double Converter::millivoltsPerVolt(int filter) const
{
    const int count = std::min(1 << filter, static_cast<int>(conversions_.size()));
    return std::accumulate(conversions_.begin(), conversions_.begin() + count, 0.0) / std::max(count, 1);
}

} // namespace steelyard::sim::cell740d
