#pragma once

#include "core/device/device_filters.h"

namespace steelyard::em100 {

const DeviceFilters& filters();
// Readings a second, by the device's settings.
Result<double> outputRate(Device& device);

} // namespace steelyard::em100
