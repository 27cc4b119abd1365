#include "protocols/simulator/firmware/em100/filter.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

namespace steelyard::sim::em100 {
namespace {

// Hz, by FL (5.4.2). FIR 0 is printed as 18 Hz, which fits neither its settling time nor its 20 dB point.
constexpr std::array iirCutOffs{0.0, 18.0, 8.0, 4.0, 3.0, 2.0, 1.0, 0.5, 0.25};
constexpr std::array firCutOffs{48.0, 19.7, 9.8, 6.5, 4.9, 3.9, 3.2, 2.8, 2.5};

// A Blackman window also puts the 20 dB and 40 dB points about where the table has them.
std::vector<double> blackmanTaps(double cutOffPerSample)
{
    constexpr double cutOffTimesLength = 0.82;
    std::vector<double> taps(static_cast<std::size_t>(std::lround(cutOffTimesLength / cutOffPerSample)));
    const auto length = static_cast<double>(taps.size());
    for (std::size_t tap = 0; tap < taps.size(); ++tap) {
        const double phase = 2 * std::numbers::pi * (static_cast<double>(tap) + 0.5) / length;
        taps[tap] = (0.42 - 0.5 * std::cos(phase) + 0.08 * std::cos(2 * phase)) / (0.42 * length);
    }
    return taps;
}

} // namespace

FilterChoice FilterChoice::of(const Settings& settings)
{
    return {settings[Key::FilterMode] == 1, settings[Key::FilterLevel], settings[Key::Averaging]};
}

Filter::Filter(FilterChoice choice, double signal) : choice_(choice)
{
    const double cutOffPerSample = cutOff() * toSeconds(conversionPeriod());
    if (choice.fir) {
        decimation_ = std::max(choice.level, 1);
        taps_ = blackmanTaps(cutOffPerSample);
    } else {
        warpedCutOff_ = std::tan(std::numbers::pi * cutOffPerSample);
    }
    settleAt(signal);
}

std::optional<double> Filter::push(double signal)
{
    ++conversions_;
    if (choice_.fir) {
        history_[oldest_] = signal;
        oldest_ = (oldest_ + 1) % history_.size();
        sum_ += conversions_ % decimation_ == 0 ? weightedHistory() : 0;
    } else {
        sum_ += choice_.level == 0 ? signal : butterworth(signal);
    }
    if (conversions_ < conversionsPerReading()) {
        return std::nullopt;
    }
    conversions_ = 0;
    return std::exchange(sum_, 0) / (1 << choice_.averaging);
}

void Filter::settleAt(double signal)
{
    conversions_ = 0;
    sum_ = 0;
    bandState_ = 0;
    lowState_ = signal;
    history_.assign(taps_.size(), signal);
}

Duration Filter::conversionPeriod() const
{
    return Duration(1s) / (choice_.level == 0 ? 1200 : 600);
}

Duration Filter::memory() const
{
    const Duration settling = cutOff() == 0 ? 0s : fromSeconds(3 / cutOff());
    return settling + 2 * conversionsPerReading() * conversionPeriod();
}

double Filter::cutOff() const
{
    return (choice_.fir ? firCutOffs : iirCutOffs).at(static_cast<std::size_t>(choice_.level));
}

// Second order (5.4.1), in state-variable form, whose gain at rest is exactly 1 however low the cut-off.
double Filter::butterworth(double signal)
{
    const double gain = warpedCutOff_;
    const double band = (bandState_ + gain * (signal - lowState_)) / (1 + gain * (gain + std::numbers::sqrt2));
    const double low = lowState_ + gain * band;
    // Left to decay, the state would end among the denormal numbers, which are slow.
    bandState_ = std::abs(band) < 1e-30 ? 0 : 2 * band - bandState_;
    lowState_ = std::abs(low) < 1e-30 ? 0 : 2 * low - lowState_;
    return low;
}

double Filter::weightedHistory() const
{
    double sum = 0;
    for (std::size_t tap = 0; tap < taps_.size(); ++tap) {
        sum += taps_[tap] * history_[(oldest_ + tap) % history_.size()];
    }
    return sum;
}

} // namespace steelyard::sim::em100
