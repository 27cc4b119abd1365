#pragma once

#include "protocols/simulator/firmware/em100/ascii_request.h"
#include "protocols/simulator/firmware/em100/module.h"

namespace steelyard::sim::em100 {

// Runs a command and gives its reply without the CR, or nothing for silence. Addressing and auto-transmit are the
// serial port's own.
std::optional<std::string> execute(const AsciiRequest& request, Module& module, Instant at);
// Every command that reads.
std::vector<std::string> asciiKeys();

} // namespace steelyard::sim::em100
