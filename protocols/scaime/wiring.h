#pragma once

#include "core/device/wiring.h"

namespace steelyard::scaime {

Wiring busWiring();

} // namespace steelyard::scaime
