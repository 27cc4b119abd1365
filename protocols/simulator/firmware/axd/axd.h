#pragma once

#include "protocols/simulator/firmware/firmware.h"
#include "protocols/simulator/physics/bridge.h"

#include <memory>

namespace steelyard::sim {

// The manual leaves both checksums open, so a simulated cell can follow any reading of it.
struct AxdOptions {
    enum class Protocol { Scmbus, Modbus, Fast };
    enum class Crc { LsbFirst, MsbFirst, LsbFirstWithoutCr, MsbFirstWithoutCr };
    enum class FastSum { FromStx, WithoutStx, WithStuffing };

    Protocol protocol = Protocol::Scmbus;
    Crc crc = Crc::LsbFirst;
    FastSum fastSum = FastSum::FromStx;
    bool legalForTrade = false;
};

// A Scaime AXD-C on RS-485. Section numbers in this folder are those of the SCMbus manual, 195756-B.
// The cell counts in points and has no serial number, so the setup's capacity and serial number go unused. A setting
// that the cell does not have, or could not hold, is left out.
std::unique_ptr<Firmware> makeAxd(Bridge& bridge, const FirmwareSetup& setup, const AxdOptions& options = {});

} // namespace steelyard::sim
