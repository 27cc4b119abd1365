#pragma once

#include "core/base/result.h"

#include <span>
#include <vector>

namespace steelyard {

// load = reading × gain − offset
struct StraightLine {
    double gain = 1;
    double offset = 0;

    [[nodiscard]] double at(double reading) const { return reading * gain - offset; }
    [[nodiscard]] double readingFor(double load) const { return (load + offset) / gain; }
    [[nodiscard]] StraightLine scaled(double factor) const { return {gain * factor, offset * factor}; }
};

struct LoadPoint {
    double load = 0;
    double reading = 0;
};

// Least squares in load. Refuses points that do not define a line.
Result<StraightLine> fitStraightLine(std::span<const LoadPoint> points);

} // namespace steelyard
