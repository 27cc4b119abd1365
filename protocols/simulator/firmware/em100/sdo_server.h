#pragma once

#include "protocols/simulator/firmware/em100/dictionary.h"

namespace steelyard::sim::em100 {

using FrameData = std::array<std::uint8_t, 8>;

// Two 32-bit words, each low byte first.
FrameData packWords(std::uint32_t first, std::uint32_t second);

// Expedited transfers only (6.3). Nothing answers a client's abort.
std::optional<FrameData> serveSdo(const FrameData& request, NodeState& node);

} // namespace steelyard::sim::em100
