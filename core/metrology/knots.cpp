#include "core/metrology/knots.h"

namespace steelyard {

double interpolate(std::span<const Knot> knots, double x)
{
    if (knots.size() < 2) {
        return 0;
    }
    std::size_t right = 1;
    while (right + 1 < knots.size() && x > knots[right].x) {
        ++right;
    }
    const Knot& from = knots[right - 1];
    const Knot& to = knots[right];
    return to.x == from.x ? from.y : from.y + (to.y - from.y) * (x - from.x) / (to.x - from.x);
}

} // namespace steelyard
