#pragma once

#include "core/device/device.h"

namespace steelyard::scaime {

Result<Review> reviewChanges(const PlannedSettings& afterChanges);

} // namespace steelyard::scaime
