#pragma once

#include "protocols/simulator/firmware/firmware.h"
#include "protocols/simulator/physics/bridge.h"

#include <memory>
#include <optional>

namespace steelyard::sim {

struct Em100Options {
    std::optional<int> nodeId;
    std::optional<int> bitRate;      // bit/s
    bool streamsInHalfDuplex = true; // false: auto-transmit is refused unless DX is 1
};

// A Flintec EM100-C with its serial and its CANopen side. The setup's address and baud are the serial side's. A setting
// that the module could not hold keeps its factory value. Section numbers in this folder are the EM100-C manual's.
std::unique_ptr<Firmware> makeEm100(Bridge& bridge, const FirmwareSetup& setup, const Em100Options& options = {});

} // namespace steelyard::sim
