#pragma once

#include "protocols/simulator/firmware/em100/dictionary.h"

namespace steelyard::sim::em100 {

using FrameData = std::array<std::uint8_t, 8>;

// Two 32-bit words, each low byte first.
FrameData packWords(std::uint32_t first, std::uint32_t second);

struct SdoFrame {
    FrameData data{};
    std::uint8_t size = 8;
};

// Expedited transfers only (6.3), unless a key answers oddly. Nothing answers a client's abort.
std::optional<SdoFrame> serveSdo(const FrameData& request, NodeState& node);
// Every object that can be read.
std::vector<std::string> sdoKeys();

} // namespace steelyard::sim::em100
