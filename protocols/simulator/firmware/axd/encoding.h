#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

// How SCMbus writes numbers.
namespace steelyard::sim::axd {

// Padded with zeros. A minus sign takes the first place, and a number that does not fit becomes the nearest that does.
std::string toDecimal(double value, std::size_t width);
// Leading zeros may be left out (5.2.1).
std::optional<double> fromDecimal(std::string_view text, std::size_t width);

// One character a nibble, 0x30 to 0x3F (2.1).
char toNibble(unsigned value);
std::string toNibbles(std::uint32_t bits);
std::optional<std::uint32_t> fromNibbles(std::string_view text);
// Appendix A.
std::string toFloatNibbles(double value);

// The most significant byte first (2.2).
std::string toBytes(std::uint32_t value, int count);
std::uint32_t fromBytes(std::string_view bytes);

} // namespace steelyard::sim::axd
