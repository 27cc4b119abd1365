#pragma once

#include "protocols/simulator/wire/plc.h"

#include <array>

// What a PLC sends to three devices of each protocol, by the manuals. Faults are planted at the second device.
namespace steelyard::sim::plc {

inline constexpr std::array serialAddresses{1, 2, 3}; // which are also the CANopen nodes
inline constexpr std::array dcellIdentifiers{10, 20, 30};

// It polls the first two, and reads the layout of the third one's stream now and then.
PlcProgram forDCells(int bitRate);
PlcProgram forCanopenNodes(int bitRate);
PlcProgram for740ds(int baud);
PlcProgram forScmbusCells(int baud);
PlcProgram forModbusCells(int baud);
PlcProgram forEm100s(int baud);
// These two keep one device streaming.
PlcProgram forScmbusStream(int baud);
PlcProgram forEm100Stream(int baud);

} // namespace steelyard::sim::plc
