#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <initializer_list>

namespace steelyard {

struct CanFrame {
    static constexpr std::uint32_t largestStandardId = 0x7FF;
    static constexpr std::uint32_t largestExtendedId = 0x1FFFFFFF;

    std::uint32_t id = 0;
    bool extended = false;
    bool remote = false;
    std::uint8_t size = 0;
    std::array<std::uint8_t, 8> data{}; // zero past `size`

    static CanFrame of(std::uint32_t id, std::initializer_list<std::uint8_t> bytes, bool extended = false)
    {
        CanFrame frame{.id = id, .extended = extended};
        frame.size = static_cast<std::uint8_t>(std::min(bytes.size(), frame.data.size()));
        std::copy_n(bytes.begin(), frame.size, frame.data.begin());
        return frame;
    }

    bool operator==(const CanFrame&) const = default;
};

} // namespace steelyard
