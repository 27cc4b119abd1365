#pragma once

#include "core/device/session.h"

namespace steelyard {

// Where the device is, where it would answer if power failed after each of these writes, and where it ends up.
Result<std::vector<LinkSettings>> waypointsOf(Device& device, const std::vector<Change>& changes);
// A wiped device is given its address and rate back, where its protocol can set them. Refused where this port could not
// follow it to the factory's rate.
Result<std::vector<LinkSettings>> waypointsOfWipe(Device& device);

// Refuses a place that this port could not follow the device to, or where another device answers.
Result<void> checkReachable(Connection& connection, const LinkSettings& target);

// Tries each place in turn until the device answers. If it answers nowhere, it is expected at the first.
Result<void> locate(Connection& connection, const std::vector<LinkSettings>& candidates, int rounds);

// Restarts the device, and finds it again at `target`.
Result<void> restartInto(Connection& connection, const LinkSettings& target);

} // namespace steelyard
