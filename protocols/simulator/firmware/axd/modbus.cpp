#include "protocols/simulator/firmware/axd/modbus.h"

#include "protocols/simulator/firmware/axd/checksums.h"
#include "protocols/simulator/firmware/axd/encoding.h"

namespace steelyard::sim::axd {

namespace {

constexpr std::uint32_t readHoldingRegisters = 0x03;
constexpr std::uint32_t mostRegistersPerRead = 125;
constexpr std::uint32_t statusRegister = 0x007D;
// These follow the status, two registers each.
constexpr std::array registerPairs{Quantity::Gross, Quantity::Tare, Quantity::Net};

enum class ModbusException { IllegalFunction = 1, IllegalAddress = 2, IllegalValue = 3, DeviceFailure = 4 };

std::optional<std::uint32_t> registerValue(const Cell& cell, std::uint32_t number, Instant at)
{
    if (number == statusRegister) {
        return cell.measure(Quantity::Gross, at).status;
    }
    const std::uint32_t offset = number - statusRegister - 1;
    const auto value = cell.measure(registerPairs[offset / 2], at).value;
    if (!value) {
        return std::nullopt;
    }
    return static_cast<std::uint32_t>(*value) >> (offset % 2 * 16); // the low word first
}

// Both without address and CRC.
std::string modbusReply(const Cell& cell, std::string_view request, Instant at)
{
    const std::uint32_t function = fromBytes(request.substr(0, 1));
    const auto refuse = [&](ModbusException reason) {
        return toBytes(function | 0x80, 1) + toBytes(static_cast<std::uint32_t>(reason), 1);
    };
    if (function != readHoldingRegisters) {
        return refuse(ModbusException::IllegalFunction);
    }
    const std::uint32_t count = request.size() == 5 ? fromBytes(request.substr(3)) : 0;
    if (count == 0 || count > mostRegistersPerRead) {
        return refuse(ModbusException::IllegalValue);
    }
    const std::uint32_t first = fromBytes(request.substr(1, 2));
    if (first < statusRegister || first + count > statusRegister + 1 + 2 * registerPairs.size()) {
        return refuse(ModbusException::IllegalAddress);
    }
    std::string reply = toBytes(function, 1) + toBytes(2 * count, 1);
    for (std::uint32_t number = first; number < first + count; ++number) {
        const auto value = registerValue(cell, number, at);
        if (!value) {
            return refuse(ModbusException::DeviceFailure);
        }
        reply += toBytes(*value, 2);
    }
    return reply;
}

} // namespace

void serveModbus(Board& board, const Cell& cell, std::string_view frame, Instant at)
{
    // A frame that includes its CRC leaves no remainder.
    if (frame.size() < 4 || crc16(frame) != 0 ||
        static_cast<std::uint8_t>(frame[0]) != board.memory.code(Setting::Address)) {
        return;
    }
    const std::string reply = frame[0] + modbusReply(cell, frame.substr(1, frame.size() - 3), at);
    const std::uint16_t crc = crc16(reply);
    board.port.send(reply + toBytes(crc, 1) + toBytes(crc >> 8, 1), at);
}

} // namespace steelyard::sim::axd
