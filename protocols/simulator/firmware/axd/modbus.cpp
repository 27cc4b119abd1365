#include "protocols/simulator/firmware/axd/modbus.h"

#include "protocols/simulator/firmware/modbus/rtu.h"

namespace steelyard::sim::axd {

namespace {

constexpr unsigned statusRegister = 0x007D;
// These follow the status, two registers each.
constexpr std::array registerPairs{Quantity::Gross, Quantity::Tare, Quantity::Net};
constexpr modbus::RegisterRange knownRegisters{statusRegister, 1 + 2 * registerPairs.size()};

std::optional<std::uint16_t> registerValue(const Cell& cell, const AxdOptions::ModbusMap& map, unsigned number,
                                           Instant at)
{
    if (number == statusRegister) {
        return map.lacksStatus ? std::uint16_t{0} : cell.measure(Quantity::Gross, at).status;
    }
    std::array pairs = registerPairs;
    if (map.netFirst) {
        std::swap(pairs[0], pairs[2]);
    }
    if (map.tareLast) {
        std::swap(pairs[1], pairs[2]);
    }
    const unsigned offset = number - statusRegister - 1;
    const auto value = cell.measure(pairs[offset / 2], at).value;
    if (!value) {
        return std::nullopt;
    }
    const bool highWord = (offset % 2 == 0) == map.highWordFirst;
    return static_cast<std::uint16_t>(static_cast<std::uint32_t>(*value) >> (highWord ? 16 : 0));
}

std::optional<std::string> modbusReply(const Board& board, const Cell& cell, std::string_view message, Instant at)
{
    const AxdOptions::ModbusMap& map = board.options.modbus;
    if (static_cast<std::uint8_t>(message[0]) !=
        (map.inputRegisters ? modbus::readInputRegisters : modbus::readHoldingRegisters)) {
        return modbus::refusalOf(message, modbus::Exception::IllegalFunction);
    }
    if (const auto fault = modbus::faultOfRead(message, knownRegisters)) {
        return modbus::refusalOf(message, *fault);
    }
    const auto [first, count] = *modbus::operandsOf(message);
    std::vector<std::uint16_t> registers;
    for (unsigned number = first; number < first + count; ++number) {
        const auto value = registerValue(cell, map, number, at);
        if (!value) {
            return modbus::refusalOf(message, modbus::Exception::DeviceFailure);
        }
        registers.push_back(*value);
    }
    return modbus::replyToRead(message, registers, board.odd);
}

} // namespace

void serveModbus(Board& board, const Cell& cell, std::string_view frame, Instant at)
{
    const int address = board.memory.code(Setting::Address);
    const auto message = modbus::messageTo(address, frame);
    if (const auto reply = message ? modbusReply(board, cell, *message, at) : std::nullopt) {
        board.port.send(modbus::frameFrom(address, *reply), at);
    }
}

std::vector<std::string> modbusKeys()
{
    std::vector<std::string> keys{hexName(statusRegister, 4)};
    for (unsigned pair = 0; pair < registerPairs.size(); ++pair) {
        keys.push_back(hexName(statusRegister + 1 + 2 * pair, 4));
    }
    return keys;
}

} // namespace steelyard::sim::axd
