#pragma once

#include "core/bus/clock.h"

#include <functional>

namespace steelyard {

// Calls `work` with each index below `count`, each on a thread of its own, and returns when all have ended.
void runTogether(Clock& clock, std::size_t count, const std::function<void(std::size_t)>& work);

} // namespace steelyard
