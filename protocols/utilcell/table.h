#pragma once

#include "core/device/parameter_table.h"

namespace steelyard::utilcell {

constexpr int factoryBaud = 19'200;
constexpr int highestAddress = 32;
constexpr int faultBits = 0b111; // of STU; the others are reserved
constexpr double largestGain = 9.999999;
constexpr double largestScaling = 1'000'000;
// The converter ends at 3 mV/V, which is one and a half times a usual cell's capacity, and does not say so.
constexpr double saturation = 1.48;

// Each row's encoding is its command.
const EncodedTable<QByteArray>& table();

} // namespace steelyard::utilcell
