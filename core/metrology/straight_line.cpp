#include "core/metrology/straight_line.h"

#include "core/base/tr.h"

#include <cmath>

namespace steelyard {

Result<StraightLine> fitStraightLine(std::span<const LoadPoint> points)
{
    if (points.size() < 2) {
        return fail(ErrorKind::BadInput, Tr::tr("A line needs at least two points."));
    }
    const auto [lightest, heaviest] = std::ranges::minmax(points, {}, &LoadPoint::load);
    const auto [lowest, highest] = std::ranges::minmax(points, {}, &LoadPoint::reading);
    if (lightest.load == heaviest.load) {
        return fail(ErrorKind::BadInput, Tr::tr("All loads are equal. At least two must differ."));
    }
    if (lowest.reading == highest.reading) {
        return fail(ErrorKind::BadInput, Tr::tr("All readings are equal: the cell did not feel the load."));
    }
    LoadPoint mean;
    for (const LoadPoint& point : points) {
        mean.load += point.load / static_cast<double>(points.size());
        mean.reading += point.reading / static_cast<double>(points.size());
    }
    double spread = 0;
    double covariance = 0;
    for (const LoadPoint& point : points) {
        spread += (point.reading - mean.reading) * (point.reading - mean.reading);
        covariance += (point.reading - mean.reading) * (point.load - mean.load);
    }
    const double gain = covariance / spread;
    const StraightLine line{gain, gain * mean.reading - mean.load};
    if (!std::isnormal(line.gain) || !std::isfinite(line.offset)) {
        return fail(ErrorKind::BadInput, Tr::tr("These points give no usable line."));
    }
    return line;
}

} // namespace steelyard
