#pragma once

#include <cstdint>
#include <vector>

namespace steelyard::sim::dcell {

// A value in one of the formats (0 to 9) and sub-formats (0 to 3) of chapter 3, "Data Types".
// With neither given it is the big-endian float that replies carry.
std::vector<std::uint8_t> encode(float value, int format = 0, int subFormat = 0);

} // namespace steelyard::sim::dcell
