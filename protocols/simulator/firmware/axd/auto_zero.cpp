#include "protocols/simulator/firmware/axd/auto_zero.h"

#include <algorithm>

namespace steelyard::sim::axd {

namespace {

constexpr int trackingBit = 0;
constexpr int initialZeroBit = 1;
constexpr int beltCorrectionBit = 2;

// The manual gives no figures for tracking: these are the limits of OIML R 76.
constexpr double trackedDivisions = 0.5;
constexpr double trackedDivisionsPerSecond = 0.5;

constexpr double mostLegalCorrectionDivisions = 5;

} // namespace

AutoZero::AutoZero(const Memory& memory, Weigher& weigher, Duration conversionPeriod)
    : memory_(memory), weigher_(weigher), conversionPeriod_(conversionPeriod), initialZeroDue_(enabled(initialZeroBit))
{}

void AutoZero::afterConversion(Instant at, bool cycleInProgress)
{
    if (initialZeroDue_ && weigher_.stable()) {
        weigher_.zeroAt(weigher_.calibrated());
        initialZeroDue_ = false;
    }
    if (enabled(trackingBit) && weigher_.stable()) {
        track();
    }
    if (const auto mean = extend(dynamicZero_, at)) {
        weigher_.zeroAt(*mean);
    }
    if (enabled(beltCorrectionBit) && !memory_.transmitter() && !cycleInProgress) {
        correctBelt(at);
    } else {
        emptyBelt_.reset();
    }
}

void AutoZero::startDynamicZero(Instant at)
{
    dynamicZero_ = Average{.end = at + memory_.dynamicZeroTime()};
}

bool AutoZero::enabled(int bit) const
{
    return (memory_.code(Setting::ZeroModes) >> bit & 1) != 0;
}

std::optional<double> AutoZero::extend(std::optional<Average>& average, Instant at)
{
    if (!average) {
        return std::nullopt;
    }
    average->weights.add(weigher_.calibrated());
    if (at < average->end) {
        return std::nullopt;
    }
    const double mean = average->weights.mean();
    average.reset();
    return mean;
}

void AutoZero::track()
{
    const double interval = memory_[Setting::ScaleInterval];
    const double gross = weigher_.exactGross();
    if (std::abs(gross) <= trackedDivisions * interval) {
        const double step = trackedDivisionsPerSecond * interval * toSeconds(conversionPeriod_);
        weigher_.zeroAt(weigher_.zeroOffset() + std::clamp(gross, -step, step));
    }
}

void AutoZero::correctBelt(Instant at)
{
    if (!emptyBelt_) {
        emptyBelt_ = Average{.end = at + memory_.dynamicZeroTime()};
    }
    const auto mean = extend(emptyBelt_, at);
    if (!mean || (memory_.legal() && weigher_.stable())) { // a steady weight means that the belt stands still
        return;
    }
    double divisions = memory_[Setting::ZeroCorrectionRange];
    if (memory_.legal()) {
        divisions = std::min(divisions, mostLegalCorrectionDivisions);
    }
    if (std::abs(*mean - weigher_.zeroOffset()) <= divisions * memory_[Setting::ScaleInterval]) {
        weigher_.zeroAt(*mean);
    }
}

} // namespace steelyard::sim::axd
