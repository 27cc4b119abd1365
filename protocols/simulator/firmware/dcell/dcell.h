#pragma once

#include "protocols/simulator/firmware/firmware.h"
#include "protocols/simulator/physics/bridge.h"

#include <memory>

namespace steelyard::sim {

struct DCellOptions {
    bool extended = false; // 29-bit identifiers
    bool hasThermometer = true;
    bool contiguousStopBlock = false; // SONB8 at 229 and SOFF* from 230, in place of 239 and 240
    bool inexactIntegers = true;      // 4 reads as 3.999974, as chapter 8 warns
    // Chapter 8 does not say what a read of an action's number does. It is answered with 0, and with this it also acts.
    bool readsRunActions = false;
    bool lacksMisprintedBytes = false; // 147, 167, 187 and 204 are no commands, as chapter 9 prints it
    bool lacksStopBlock = false;       // SONB8 and SOFF* have neither of their two sets of numbers
    bool addsMessageOffset = false;
    bool tenBitIdentifiers = false; // a standard identifier ends at 3FF, as chapter 3 says
};

// A Mantracourt DCell or DSC that speaks MantraCAN. It reads mV/V until it is calibrated, whatever the setup's
// capacity. A setting in the setup that the device would refuse keeps its factory value.
std::unique_ptr<Firmware> makeDCell(Bridge& bridge, const FirmwareSetup& setup, const DCellOptions& options = {});

} // namespace steelyard::sim
