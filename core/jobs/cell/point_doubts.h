#pragma once

#include "core/jobs/cell/points.h"

namespace steelyard {

// Why the point that has just been captured does not fit the others that are in use, as a sentence. Empty if it fits,
// or if nothing tells.
QString doubtAboutPoint(const TestPoint& point, const std::vector<TestPoint>& others, const InputScale& input);

} // namespace steelyard
