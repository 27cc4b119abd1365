#pragma once

#include "core/device/device.h"

namespace steelyard {

// The rate at which the device is heard on a port of fixed rate: the port's own word, or else the device's setting.
// Nothing where neither can tell.
Result<std::optional<int>> rateOnFixedPort(Device& device);

// On a port of fixed rate, a device answers whichever rate was asked for. This puts the true one in its link, and says
// whether that rate is known. It fails only where the port does.
Result<bool> followPortRate(Device& device);

} // namespace steelyard
