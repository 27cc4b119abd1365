#pragma once

#include "protocols/simulator/firmware/firmware.h"

#include <memory>

namespace steelyard::sim {

struct ModbusSlaveOptions {
    std::uint16_t registerCount = 512;                // from register 0 on
    std::map<std::uint16_t, std::uint16_t> registers; // every other one holds its own number
};

// A Modbus RTU slave of no known make, such as a meter or a drive, at address 1 and 9600 baud unless the setup says
// otherwise. It weighs nothing. Functions 03 and 04 read its registers, and 06 stores one.
std::unique_ptr<Firmware> makeModbusSlave(const FirmwareSetup& setup = {}, const ModbusSlaveOptions& options = {});

} // namespace steelyard::sim
