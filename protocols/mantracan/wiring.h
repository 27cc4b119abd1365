#pragma once

#include "core/device/wiring.h"

namespace steelyard::mantracan {

Wiring busWiring();

} // namespace steelyard::mantracan
