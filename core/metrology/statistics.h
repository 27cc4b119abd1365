#pragma once

#include <span>
#include <vector>

namespace steelyard {

struct Spread {
    double mean = 0;
    double deviation = 0; // of a sample; 0 for fewer than two values
};

Spread spreadOf(std::span<const double> values);
// There must be at least one value.
double medianOf(std::vector<double> values);

} // namespace steelyard
