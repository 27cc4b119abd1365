#pragma once

#include <span>

namespace steelyard {

struct Spread {
    double mean = 0;
    double deviation = 0; // of a sample; 0 for fewer than two values
};

Spread spreadOf(std::span<const double> values);

} // namespace steelyard
