#include "protocols/simulator/firmware/axd/encoding.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace steelyard::sim::axd {

std::string toDecimal(double value, std::size_t width)
{
    const std::string sign = std::round(value) < 0 ? "-" : "";
    const std::size_t places = width - sign.size();
    const std::string digits = std::to_string(std::llround(std::min(std::abs(value), std::pow(10.0, places) - 1)));
    return sign + std::string(places - digits.size(), '0') + digits;
}

std::optional<double> fromDecimal(std::string_view text, std::size_t width)
{
    if (text.size() > width) {
        return std::nullopt;
    }
    const bool negative = text.starts_with('-');
    if (negative || text.starts_with('+')) {
        text.remove_prefix(1);
    }
    if (text.empty() || text.find_first_not_of("0123456789") != std::string_view::npos) {
        return std::nullopt;
    }
    const long long magnitude = std::stoll(std::string(text));
    return static_cast<double>(negative ? -magnitude : magnitude);
}

char toNibble(unsigned value)
{
    return static_cast<char>('0' + (value & 0xF));
}

std::string toNibbles(std::uint32_t bits)
{
    std::string text;
    for (int shift = 28; shift >= 0; shift -= 4) {
        text.push_back(toNibble(bits >> shift));
    }
    return text;
}

std::optional<std::uint32_t> fromNibbles(std::string_view text)
{
    std::uint32_t bits = 0;
    for (const char character : text) {
        if (character < '0' || character > '?') {
            return std::nullopt;
        }
        bits = bits << 4 | static_cast<std::uint32_t>(character - '0');
    }
    return bits;
}

std::string toFloatNibbles(double value)
{
    return toNibbles(std::bit_cast<std::uint32_t>(static_cast<float>(value)));
}

std::string toBytes(std::uint32_t value, int count)
{
    std::string bytes;
    for (int index = count - 1; index >= 0; --index) {
        bytes.push_back(static_cast<char>(value >> (8 * index)));
    }
    return bytes;
}

std::uint32_t fromBytes(std::string_view bytes)
{
    std::uint32_t value = 0;
    for (const char byte : bytes) {
        value = value << 8 | static_cast<std::uint8_t>(byte);
    }
    return value;
}

} // namespace steelyard::sim::axd
