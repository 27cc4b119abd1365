#pragma once

#include "protocols/simulator/firmware/firmware.h"
#include "protocols/simulator/physics/bridge.h"

#include <functional>
#include <memory>

namespace steelyard::sim {

// The bridge outlives the firmware.
using FirmwareMaker = std::function<std::unique_ptr<Firmware>(Bridge&)>;

} // namespace steelyard::sim
