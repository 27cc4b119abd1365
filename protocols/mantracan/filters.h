#pragma once

#include "core/device/device_filters.h"

namespace steelyard::mantracan {

const DeviceFilters& filters();

} // namespace steelyard::mantracan
