#pragma once

#include "core/metrology/straight_line.h"
#include "core/metrology/table_fit.h"

#include <QStringList>

namespace steelyard {

struct LinearityFit {
    std::vector<Knot> corrections; // reading + correction(reading) = load
    double largestBefore = 0;
    double largestAfter = 0;
    // These are shares of the range of loads.
    double nonLinearity = 0;          // from the line through the ends
    std::optional<double> hysteresis; // where a load was taken both rising and falling
    QStringList warnings;
};

// The points are in the order taken, with readings already in the load's unit.
Result<LinearityFit> fitLinearity(std::span<const LoadPoint> points, std::size_t mostKnots, TableMethod method);

} // namespace steelyard
