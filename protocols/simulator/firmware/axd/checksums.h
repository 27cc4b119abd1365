#pragma once

#include "protocols/simulator/firmware/axd/axd.h"

#include <cstdint>
#include <string_view>

namespace steelyard::sim::axd {

// The CRC covers an SCMbus frame up to and including its CR (2.1).
std::uint8_t crc8(std::string_view frame, AxdOptions::Crc variant);

} // namespace steelyard::sim::axd
