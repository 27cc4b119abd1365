#include "protocols/simulator/firmware/axd/frames.h"

#include "protocols/simulator/firmware/axd/checksums.h"
#include "protocols/simulator/firmware/axd/encoding.h"

#include <algorithm>

namespace steelyard::sim::axd {

namespace {

constexpr char stx = 0x02;
constexpr char etx = 0x03;
constexpr char dle = 0x10;
constexpr std::uint8_t uncheckedCrc = 0xFF; // 2.1

// The address and the text box are written as raw bytes, so their first may look like a CR.
bool startsWithRawByte(std::uint8_t command)
{
    return command == 0x23 || command == 0x93;
}

} // namespace

bool isWholeRequest(std::string_view bytes)
{
    if (bytes.size() < 4) {
        return false;
    }
    const std::size_t shortest = startsWithRawByte(static_cast<std::uint8_t>(bytes[1])) ? 5 : 4;
    return bytes.size() >= shortest && bytes[bytes.size() - 2] == '\r';
}

std::optional<Request> parseRequest(const std::string& frame, AxdOptions::Crc crc)
{
    const auto received = static_cast<std::uint8_t>(frame.back());
    if (received != uncheckedCrc && received != crc8(std::string_view(frame).substr(0, frame.size() - 1), crc)) {
        return std::nullopt;
    }
    return Request{.address = static_cast<std::uint8_t>(frame[0]),
                   .command = static_cast<std::uint8_t>(frame[1]),
                   .value = frame.substr(2, frame.size() - 4),
                   .frame = frame};
}

std::string standardFrame(std::uint8_t address, const std::string& body, AxdOptions::Crc crc)
{
    const std::string frame = toBytes(address, 1) + body + '\r';
    return frame + toBytes(crc8(frame, crc), 1);
}

std::string textOf(const Measurement& measurement, const AxdOptions& options)
{
    const std::size_t marks = options.printed.sevenQuestionMarks ? 7 : 8;
    return measurement.value ? toDecimal(*measurement.value, 8) : std::string(marks, '?');
}

std::string fastFrame(std::uint16_t status, std::int32_t value, AxdOptions::FastSum variant)
{
    using enum AxdOptions::FastSum;
    const auto bits = static_cast<std::uint32_t>(std::clamp(value, -0x800000, 0x7FFFFF));
    std::string frame(1, stx);
    unsigned sum = variant == WithoutStx ? 0 : stx;
    for (const char byte : toBytes(status, 2) + toBytes(bits, 3)) {
        if (byte == stx || byte == etx || byte == dle) {
            frame.push_back(dle);
            sum += variant == WithStuffing ? dle : 0;
        }
        frame.push_back(byte);
        const auto bare = static_cast<std::uint8_t>(byte);
        sum = variant == ExclusiveOr ? sum ^ bare : sum + bare;
    }
    return frame + toBytes(sum | 0x80, 1) + etx;
}

} // namespace steelyard::sim::axd
