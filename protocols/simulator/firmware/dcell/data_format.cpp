#include "protocols/simulator/firmware/dcell/data_format.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>

namespace steelyard::sim::dcell {

namespace {

struct DataFormat {
    int size;
    float lowest = 0;
    float highest = 0;
    bool signAndMagnitude = false;
};

constexpr int floatFormat = 0;
constexpr std::array<DataFormat, 10> dataFormats{{
    {4},
    {1, 0, 255},
    {1, -128, 127},
    {1, -127, 127, true},
    {2, 0, 65535},
    {2, -32768, 32767},
    {2, -32767, 32767, true},
    {4, 0, 9999999},
    {4, -9999999, 9999999},
    {4, -9999999, 9999999, true},
}};

std::uint32_t integerBits(float value, const DataFormat& format)
{
    const long number = std::isnan(value) ? 0 : std::lround(std::clamp(value, format.lowest, format.highest));
    if (format.signAndMagnitude && number < 0) {
        return static_cast<std::uint32_t>(-number) | 1U << (8 * format.size - 1);
    }
    return static_cast<std::uint32_t>(number);
}

} // namespace

std::vector<std::uint8_t> encode(float value, int format, int subFormat)
{
    const DataFormat& layout = dataFormats[format];
    const std::uint32_t bits = format == floatFormat ? std::bit_cast<std::uint32_t>(value) : integerBits(value, layout);
    std::vector<std::uint8_t> bytes;
    for (int index = layout.size - 1; index >= 0; --index) {
        bytes.push_back(static_cast<std::uint8_t>(bits >> (8 * index)));
    }
    const bool reverseBytes = (subFormat & 1) != 0;
    const bool reverseWords = (subFormat & 2) != 0;
    if (reverseBytes) {
        std::ranges::reverse(bytes);
    }
    if (reverseWords && layout.size == 4) {
        std::rotate(bytes.begin(), bytes.begin() + 2, bytes.end());
    }
    return bytes;
}

} // namespace steelyard::sim::dcell
