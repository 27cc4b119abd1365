#include "protocols/simulator/firmware/cell740d/text.h"

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace steelyard::sim::cell740d {

namespace {

constexpr double largestWeight = 9'999'999;

std::optional<double> parseDigits(std::string_view text)
{
    if (text.empty() || text.find_first_not_of("0123456789") != std::string_view::npos) {
        return std::nullopt;
    }
    double value = 0;
    for (const char digit : text) {
        value = value * 10 + (digit - '0');
    }
    return value;
}

unsigned checksumOf(std::string_view text, Checksum checksum, bool crcAsNamed)
{
    // The appendix names the first polynomial, but it is the second that generates its table.
    const unsigned polynomial = crcAsNamed ? 0x31 : 0x07;
    unsigned sum = 0;
    for (const char character : text) {
        sum ^= static_cast<std::uint8_t>(character);
        for (int bit = 0; checksum == Checksum::Crc8 && bit < 8; ++bit) {
            sum = ((sum << 1) ^ ((sum & 0x80) != 0 ? polynomial : 0)) & 0xFF;
        }
    }
    return sum;
}

} // namespace

std::optional<Request> parseRequest(std::string_view line)
{
    const std::optional<double> address = line.size() >= 5 ? parseDigits(line.substr(3, 2)) : std::nullopt;
    if (!address) {
        return std::nullopt;
    }
    Request request{.command = std::string(line.substr(0, 3)), .address = static_cast<int>(*address)};
    const std::string_view rest = line.substr(5);
    if (rest == "?") {
        request.form = Request::Form::Query;
    } else if (rest.empty() || rest.front() == ',') {
        request.form = Request::Form::Entry;
        for (const char character : rest) {
            if (character == ',') {
                request.arguments.emplace_back();
            } else {
                request.arguments.back() += character;
            }
        }
    }
    return request;
}

std::optional<double> parseWhole(std::string_view text)
{
    const bool negative = text.starts_with('-');
    const std::optional<double> magnitude = parseDigits(text.substr(negative ? 1 : 0));
    return magnitude && negative ? -*magnitude : magnitude;
}

std::optional<double> parseGain(std::string_view text)
{
    const bool negative = text.starts_with('-');
    if (negative || text.starts_with('+') || text.starts_with(' ')) {
        text.remove_prefix(1);
    }
    if (text.size() != 8 || text[1] != '.') {
        return std::nullopt;
    }
    const std::optional<double> millionths = parseDigits(std::string(text).erase(1, 1));
    return millionths ? std::optional(*millionths / (negative ? -1e6 : 1e6)) : std::nullopt;
}

// printf is not used, since its decimal point follows the locale that Qt sets.
std::string padded(double value, int width, int decimals)
{
    const long long scaled = std::llround(value * std::pow(10, decimals));
    const std::string sign = scaled < 0 ? "-" : "";
    std::string digits = std::to_string(std::abs(scaled));
    const auto wanted = std::max<std::ptrdiff_t>(width - std::ssize(sign) - (decimals > 0 ? 1 : 0), decimals + 1);
    digits.insert(0, std::max<std::ptrdiff_t>(wanted - std::ssize(digits), 0), '0');
    if (decimals > 0) {
        digits.insert(digits.size() - decimals, 1, '.');
    }
    return sign + digits;
}

std::string weightText(double counts)
{
    const double shown = std::round(std::clamp(counts, -largestWeight, largestWeight));
    return (shown < 0 ? "-" : " ") + padded(std::abs(shown), 7);
}

std::string withChecksum(std::string text, Checksum checksum, bool crcAsNamed)
{
    if (checksum != Checksum::None) {
        constexpr std::string_view hexDigits = "0123456789ABCDEF";
        const unsigned sum = checksumOf(text, checksum, crcAsNamed);
        text += {hexDigits[sum >> 4], hexDigits[sum & 0xF]};
    }
    return text;
}

} // namespace steelyard::sim::cell740d
