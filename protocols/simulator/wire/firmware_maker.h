#pragma once

#include "core/bus/rig_controls.h"
#include "protocols/simulator/firmware/firmware.h"
#include "protocols/simulator/physics/bridge.h"

#include <functional>
#include <memory>

namespace steelyard::sim {

// The bridge outlives the firmware.
using FirmwareMaker = std::function<std::unique_ptr<Firmware>(Bridge&)>;

// How a machine acts on its rig: it alters the state, and says so.
struct RigDrive {
    RigState& state;
    bool changed = false;
};

// The drive outlives the firmware too.
using InstrumentMaker = std::function<std::unique_ptr<Firmware>(Bridge&, RigDrive&)>;

} // namespace steelyard::sim
