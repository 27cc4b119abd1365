#pragma once

#include "protocols/simulator/firmware/firmware.h"
#include "protocols/simulator/physics/bridge.h"

#include <memory>

namespace steelyard::sim {

struct Cell740dOptions {
    bool zeroAfterGain = false; // the manual does not say whether ZER is subtracted before or after GAI
    bool hasChecksum = true;    // false: software before 1.009, which refuses CHK and sends weights despite a fault
    bool acknowledgesAddressChange = true;
    bool setsReservedStatusBit = false;  // bit 4 of STU, in a healthy cell too
    bool ignoresChecksumCommand = false; // CHK gets no reply in any form, and does nothing
    bool dropsLeadingZeros = false;      // in the replies to queries
    bool crcAsNamed = false;             // by the polynomial that the appendix names, and not by its table
};

// A Utilcell 740D, adjusted so that the setup's rated output reads NOM.
// A setting in the setup that the cell would refuse keeps its factory value.
std::unique_ptr<Firmware> makeCell740d(Bridge& bridge, const FirmwareSetup& setup, const Cell740dOptions& options = {});

} // namespace steelyard::sim
