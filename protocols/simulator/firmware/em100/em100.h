#pragma once

#include "protocols/simulator/firmware/firmware.h"
#include "protocols/simulator/physics/bridge.h"

#include <memory>
#include <optional>

namespace steelyard::sim {

struct Em100Options {
    std::optional<int> nodeId;
    std::optional<int> bitRate;          // bit/s
    bool streamsInHalfDuplex = true;     // false: auto-transmit is refused unless DX is 1
    bool onesComplementChecksum = false; // in GW, GL, SW and SL, as the words of 5.6.6 say and older relatives do
    bool digitsBeyondLimits = false;     // those lines carry digits above CM and below CI, where GG and GN do not
    bool noRemoteBitInCobIds = false;    // the TPDOs' identifiers read with bit 30 set, as 0x40000181
    bool spaceAfterLetter = false;       // in the replies that give a setting
    bool grossBeyondLimits = false;      // GG carries digits above CM and below CI
    bool spanIncludesZero = false;       // AG is the signal under the load, and not its rise
    bool zeroForNoResult = false;
    bool hexadecimalSubIndices = false;
    bool floatsInCounts = false;
    bool signalPdoAsFloat = false; // in mV/V
};

// A Flintec EM100-C with its serial and its CANopen side. The setup's address and baud are the serial side's. A setting
// that the module could not hold keeps its factory value. Section numbers in this folder are the EM100-C manual's.
std::unique_ptr<Firmware> makeEm100(Bridge& bridge, const FirmwareSetup& setup, const Em100Options& options = {});

} // namespace steelyard::sim
