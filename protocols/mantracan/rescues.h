#pragma once

#include "core/device/rescue.h"

namespace steelyard::mantracan {

std::vector<Rescue> rescues(const std::vector<int>& rates);

} // namespace steelyard::mantracan
