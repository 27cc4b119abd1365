#pragma once

#include "core/device/device.h"

namespace steelyard::scaime {

Result<Review> reviewChanges(const Outlook& outlook);

} // namespace steelyard::scaime
