#include "protocols/simulator/firmware/axd/checksums.h"

namespace steelyard::sim::axd {

namespace {

// x⁸ + x⁷ + x⁴ + x³ + 1, whose low eight bits read the same in both directions.
constexpr unsigned scmbusPolynomial = 0x99;

unsigned divideLsbFirst(std::string_view bytes, unsigned polynomial, unsigned remainder)
{
    for (const char byte : bytes) {
        remainder ^= static_cast<std::uint8_t>(byte);
        for (int bit = 0; bit < 8; ++bit) {
            remainder = (remainder >> 1) ^ ((remainder & 1) != 0 ? polynomial : 0);
        }
    }
    return remainder;
}

std::uint8_t divideMsbFirst(std::string_view bytes, unsigned polynomial)
{
    std::uint8_t remainder = 0;
    for (const char byte : bytes) {
        remainder ^= static_cast<std::uint8_t>(byte);
        for (int bit = 0; bit < 8; ++bit) {
            remainder = static_cast<std::uint8_t>((remainder << 1) ^ ((remainder & 0x80) != 0 ? polynomial : 0));
        }
    }
    return remainder;
}

} // namespace

std::uint8_t crc8(std::string_view frame, AxdOptions::Crc variant)
{
    using enum AxdOptions::Crc;
    if (variant == LsbFirstWithoutCr || variant == MsbFirstWithoutCr) {
        frame.remove_suffix(1);
    }
    if (variant == MsbFirst || variant == MsbFirstWithoutCr) {
        return divideMsbFirst(frame, scmbusPolynomial);
    }
    return static_cast<std::uint8_t>(divideLsbFirst(frame, scmbusPolynomial, variant == Other ? 0xFF : 0));
}

} // namespace steelyard::sim::axd
