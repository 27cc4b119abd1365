#pragma once

#include "core/device/rescue.h"

namespace steelyard::utilcell {

std::vector<Rescue> rescues(const std::vector<int>& rates);

} // namespace steelyard::utilcell
