#pragma once

#include "core/device/device.h"

namespace steelyard::mantracan {

Result<Review> reviewChanges(Device& device, const PlannedSettings& afterChanges);

// `address` and `baud` as the parameters that hold them.
std::vector<Assignment> spellOut(const Assignment& assignment);

Result<Duration> readingPeriod(Device& device);

} // namespace steelyard::mantracan
