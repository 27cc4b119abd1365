#pragma once

#include "core/jobs/cell/points.h"

namespace steelyard {

// Why the point that has just been captured does not fit the others that are in use, as a sentence. Empty if it fits,
// or if nothing tells. `trustedGain` is the load for one unit of reading, where the device's calibration is to be
// believed.
QString doubtAboutPoint(const TestPoint& point, const std::vector<TestPoint>& others, const InputScale& input,
                        std::optional<double> trustedGain);

// Why the load that a reference has measured is not the one that was planned. Empty if it is near enough.
QString doubtAboutReference(const TestPoint& point, double largestLoad);

} // namespace steelyard
