#pragma once

#include "protocols/simulator/firmware/axd/cell.h"

#include <string_view>

namespace steelyard::sim::axd {

// Answers a Modbus RTU frame whose closing silence ended at `at`. The manual has no register map: only status, gross,
// tare and net are known, and only for reading.
void serveModbus(Board& board, const Cell& cell, std::string_view frame, Instant at);
// The first register of each value.
std::vector<std::string> modbusKeys();

} // namespace steelyard::sim::axd
