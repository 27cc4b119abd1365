#include "protocols/simulator/firmware/axd/converter.h"

#include <algorithm>
#include <cmath>

namespace steelyard::sim::axd {

namespace {

struct ConversionRate {
    int code;
    double perSecondAt50Hz;
    int conversionsForStability;
};

constexpr std::array<ConversionRate, 9> conversionRates{{
    {0x4, 6.25, 1},
    {0x3, 12.5, 2},
    {0x2, 25, 3},
    {0x1, 50, 5},
    {0x0, 100, 9},
    {0xC, 200, 17},
    {0xB, 400, 33},
    {0xA, 800, 65},
    {0x9, 1600, 129},
}};

constexpr int rejecting60Hz = 1;
constexpr int unipolarSignal = 3;
// The manual gives no input range.
constexpr double mostPoints = 4 * ratedPoints;

} // namespace

Converter::Converter(Bridge& bridge, double ratedOutput, const Memory& memory)
    : bridge_(bridge), ratedOutput_(ratedOutput), unipolar_(memory.code(Setting::AdcSignal) == unipolarSignal)
{
    const auto& rate = *std::ranges::find(conversionRates, memory.code(Setting::AdcRate), &ConversionRate::code);
    const double perSecond = rate.perSecondAt50Hz * (memory.code(Setting::AdcSignal) == rejecting60Hz ? 1.2 : 1);
    period_ = Duration(std::llround(1e9 / perSecond));
    conversionsForStability_ = rate.conversionsForStability;
}

Conversion Converter::convert(Instant at)
{
    const double points = std::round(bridge_.millivoltsPerVolt(at, period_) / ratedOutput_ * ratedPoints);
    if (!bridge_.intact() || std::isnan(points)) {
        return {.points = mostPoints, .outOfRange = true};
    }
    const double limited = std::clamp(points, unipolar_ ? 0 : -mostPoints, mostPoints);
    return {.points = limited, .outOfRange = limited != points};
}

} // namespace steelyard::sim::axd
