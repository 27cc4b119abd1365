#pragma once

#include "protocols/simulator/firmware/axd/axd.h"
#include "protocols/simulator/firmware/axd/memory.h"

#include <cstdint>
#include <string_view>

// The commands that read and write settings (chapter 4).
namespace steelyard::sim::axd {

enum class Outcome { Done, Refused, UnknownCommand };

// Gives nothing if the command reads no setting.
std::optional<std::string> readParameter(const Memory& memory, std::uint8_t command,
                                         const AxdOptions::Printed& printed);
std::vector<std::uint8_t> parameterReadCodes();
// Takes all of the value or none of it.
Outcome writeParameter(Memory& memory, std::uint8_t command, std::string_view value,
                       const AxdOptions::Printed& printed);

} // namespace steelyard::sim::axd
