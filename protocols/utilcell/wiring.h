#pragma once

#include "core/device/wiring.h"

namespace steelyard::utilcell {

Wiring busWiring();

} // namespace steelyard::utilcell
