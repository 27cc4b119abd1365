#include "protocols/simulator/firmware/axd/weigher.h"

#include <algorithm>
#include <cmath>

namespace steelyard::sim::axd {

namespace {

// Any float is admitted as the user scale and a filter can overflow, yet a weight must stay within 32 bits.
constexpr double weightLimit = 1e9;

} // namespace

Weigher::Weigher(const Memory& memory, const AxdOptions& options, int conversionsForStability, FilterLog& filterLog)
    : memory_(memory), options_(options), conversionsForStability_(conversionsForStability), filters_(filterLog)
{}

void Weigher::take(const Conversion& conversion)
{
    conversion_ = conversion;
    filtered_ = filters_.run(conversion.points, memory_);
    watchMotion();
}

double Weigher::value(Quantity quantity) const
{
    switch (quantity) {
    case Quantity::Gross: return toInterval(exactGross());
    case Quantity::Net: return toInterval(exactNet());
    case Quantity::Points: return conversion_.points;
    case Quantity::Tare: return tare_.value_or(0);
    }
    return 0;
}

double Weigher::calibrated() const
{
    const double zero = memory_[Setting::UserZero];
    const double weight = options_.zeroAfterScale ? filtered_ * memory_[Setting::UserScale] * spanCorrection() - zero
                                                  : (filtered_ - zero) * memory_[Setting::UserScale] * spanCorrection();
    return std::isnan(weight) ? weightLimit : std::clamp(weight, -weightLimit, weightLimit);
}

// Where gravity is stronger, the same mass gives more points (5.2.8).
double Weigher::spanCorrection() const
{
    const double gravity = factoryGravity / memory_[Setting::Gravity];
    return memory_[Setting::SpanCoefficient] / 1e6 * (options_.gravityInverted ? 1 / gravity : gravity);
}

double Weigher::toInterval(double weight) const
{
    const double interval = memory_[Setting::ScaleInterval];
    return std::round(weight / interval) * interval;
}

// 5.2.3 adds the nine divisions to the weight, which would make the rated load an overload. They belong to the
// capacity, as in OIML R 76.
Range Weigher::range() const
{
    if (conversion_.outOfRange) {
        return Range::SignalOutOfRange;
    }
    const double gross = value(Quantity::Gross);
    if (std::abs(gross) <= memory_[Setting::MaximumCapacity] + 9 * memory_[Setting::ScaleInterval]) {
        return Range::Within;
    }
    return gross > 0 ? Range::Over : Range::Under;
}

bool Weigher::stable() const
{
    return memory_.code(Setting::Stability) == 0 || steadyConversions_ >= conversionsForStability_;
}

bool Weigher::atZero() const
{
    return std::abs(exactGross()) <= memory_[Setting::ScaleInterval] / 4;
}

// The range counts from the calibrated zero, so that small steps cannot add up beyond it (3.1).
bool Weigher::zeroAt(double offset)
{
    const double percent = memory_.legal() ? 2 : 10;
    if (conversion_.outOfRange || std::abs(offset) > memory_[Setting::MaximumCapacity] * percent / 100) {
        return false;
    }
    zeroOffset_ = offset;
    return true;
}

bool Weigher::tare()
{
    const double gross = value(Quantity::Gross);
    if (range() != Range::Within || (memory_.legal() && gross < 0)) { // 5.5.2
        return false;
    }
    tare_ = gross;
    return true;
}

// 5.3.6
void Weigher::watchMotion()
{
    static constexpr std::array<double, 5> divisions{0, 0.25, 0.5, 1, 2};
    const double band = divisions[memory_.code(Setting::Stability)] * memory_[Setting::ScaleInterval];
    const double weight = calibrated();
    if (motionReference_ && std::abs(weight - *motionReference_) <= band) {
        steadyConversions_ = std::min(steadyConversions_ + 1, conversionsForStability_);
    } else {
        motionReference_ = weight;
        steadyConversions_ = 0;
    }
}

} // namespace steelyard::sim::axd
