#pragma once

#include "core/device/family.h"

namespace steelyard {

// Refuses a serial port for a CAN protocol, and the other way round.
Result<void> checkMedium(const Family& family, const Port& port);

} // namespace steelyard
