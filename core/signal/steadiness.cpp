#include "core/signal/steadiness.h"

#include "core/base/tr.h"
#include "core/metrology/statistics.h"

#include <cmath>

namespace steelyard {
namespace {

// The values on one side of the middle of a signal's range.
struct SignalLevel {
    std::vector<double> values;
    std::size_t longestStay = 0;
    double middle = 0;
    double scatter = 0; // the median distance from the middle
};

std::vector<double> movingMeans(const std::vector<double>& values, std::size_t width)
{
    std::vector<double> means;
    double sum = 0;
    for (std::size_t index = 0; index < values.size(); ++index) {
        sum += values[index] - (index >= width ? values[index - width] : 0);
        if (index + 1 >= width) {
            means.push_back(sum / static_cast<double>(width));
        }
    }
    return means;
}

// Nothing unless the signal stays on each side for that many values in a row.
std::optional<std::array<SignalLevel, 2>> levelsOf(const std::vector<double>& values, std::size_t shortestStay)
{
    if (values.empty()) {
        return std::nullopt;
    }
    const auto [lowest, highest] = std::ranges::minmax(values);
    std::array<SignalLevel, 2> levels;
    const SignalLevel* previous = nullptr;
    for (std::size_t stay = 0; const double value : values) {
        SignalLevel& level = levels.at(value > std::midpoint(lowest, highest) ? 1 : 0);
        stay = std::exchange(previous, &level) == &level ? stay + 1 : 1;
        level.longestStay = std::max(level.longestStay, stay);
        level.values.push_back(value);
    }
    for (SignalLevel& level : levels) {
        if (level.longestStay < shortestStay) {
            return std::nullopt;
        }
        level.middle = medianOf(level.values);
        std::ranges::for_each(level.values, [&level](double& value) { value = std::abs(value - level.middle); });
        level.scatter = medianOf(level.values);
    }
    return levels;
}

// The smallest difference between two values, which is at least the device's step.
double finestStepOf(std::vector<double> values)
{
    std::ranges::sort(values);
    double finest = std::numeric_limits<double>::infinity();
    for (std::size_t index = 1; index < values.size(); ++index) {
        const double step = values[index] - values[index - 1];
        finest = step > 0 ? std::min(finest, step) : finest;
    }
    return finest;
}

} // namespace

Result<void> checkSteady(const Signal& signal)
{
    // The two halves of a sine lie about five times their scatter apart, and those of noise three times.
    constexpr double bothRest = 10;
    constexpr double oneRests = 30; // as the empty belt does between items of many sizes
    const auto tenthOfSecond = static_cast<std::size_t>(std::clamp(signal.rate / 10, 1.0, 1e6));
    // The second look averages the vibration away, to find items that are hardly larger than it.
    for (const std::size_t width : {std::size_t{1}, tenthOfSecond}) {
        const auto levels =
            levelsOf(movingMeans(signal.values, width), std::max({std::size_t{4}, tenthOfSecond, 2 * width}));
        if (!levels) {
            continue;
        }
        const auto& [low, high] = *levels;
        const double distance = high.middle - low.middle;
        const bool rests = distance > bothRest * std::max(low.scatter, high.scatter) ||
                           distance > oneRests * std::min(low.scatter, high.scatter);
        if (rests && distance > 3 * finestStepOf(signal.values)) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("The load is not steady: it steps by about %1, as when items pass. Measure with the "
                               "machinery running empty, or choose a part of the recording where the load rests.")
                            .arg(Quantity{distance, signal.unit}.text(3)));
        }
    }
    return {};
}

} // namespace steelyard
