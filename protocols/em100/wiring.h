#pragma once

#include "core/device/wiring.h"

namespace steelyard::em100 {

Wiring serialWiring();
Wiring canWiring();

} // namespace steelyard::em100
