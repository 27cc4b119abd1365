#pragma once

#include <span>

namespace steelyard {

struct Knot {
    double x = 0;
    double y = 0;
};

// Straight between knots, which must rise, and straight on beyond the ends. 0 with fewer than two.
double interpolate(std::span<const Knot> knots, double x);

} // namespace steelyard
