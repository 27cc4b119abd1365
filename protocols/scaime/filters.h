#pragma once

#include "core/device/device_filters.h"

namespace steelyard::scaime {

const DeviceFilters& filters();
// Works the rate out from the device's settings.
Result<double> conversionRate(Device& device);

} // namespace steelyard::scaime
