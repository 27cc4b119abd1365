#include "core/metrology/statistics.h"

#include <algorithm>
#include <cmath>

namespace steelyard {

double medianOf(std::vector<double> values)
{
    std::ranges::sort(values);
    return (values.at(values.size() / 2) + values.at((values.size() - 1) / 2)) / 2;
}

Spread spreadOf(std::span<const double> values)
{
    // Welford's method, which keeps its precision where the mean is far larger than the spread.
    double mean = 0;
    double squares = 0;
    double count = 0;
    for (const double value : values) {
        const double step = value - mean;
        mean += step / ++count;
        squares += step * (value - mean);
    }
    return {mean, count > 1 ? std::sqrt(squares / (count - 1)) : 0};
}

} // namespace steelyard
