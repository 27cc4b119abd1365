#pragma once

#include "protocols/simulator/firmware/em100/ascii_request.h"
#include "protocols/simulator/firmware/em100/module.h"

namespace steelyard::sim::em100 {

// Runs a command and gives its reply, without the CR. Addressing and auto-transmit are the serial port's own.
std::string execute(const AsciiRequest& request, Module& module, Instant at);

} // namespace steelyard::sim::em100
