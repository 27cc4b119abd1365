#include "protocols/simulator/firmware/modbus/rtu.h"

namespace steelyard::sim::modbus {

namespace {

constexpr unsigned mostRegistersPerRead = 125;

unsigned wordAt(std::string_view bytes, std::size_t position)
{
    return static_cast<std::uint8_t>(bytes[position]) * 256U + static_cast<std::uint8_t>(bytes[position + 1]);
}

std::string countedReply(char function, const std::string& data)
{
    return std::string{function, static_cast<char>(data.size())} + data;
}

// Any two bytes are a valid register, so letters come in a number that fills no whole registers.
std::optional<std::string> oddRegisterReply(std::string_view message, const std::string& data, OddForm form)
{
    const char function = message[0];
    switch (form) {
    case OddForm::Longer: return countedReply(function, data + std::string(2, '\0'));
    case OddForm::Shorter: return countedReply(function, data.substr(0, data.size() - 2));
    case OddForm::Letters: return countedReply(function, std::string(data.size() + 1, 'X'));
    case OddForm::OtherType:
        return countedReply(function == readHoldingRegisters ? readInputRegisters : readHoldingRegisters, data);
    case OddForm::Refusal: return refusalOf(message, Exception::IllegalAddress);
    case OddForm::Silence: break;
    }
    return std::nullopt;
}

} // namespace

std::uint16_t crc16(std::string_view bytes)
{
    unsigned remainder = 0xFFFF;
    for (const char byte : bytes) {
        remainder ^= static_cast<std::uint8_t>(byte);
        for (int bit = 0; bit < 8; ++bit) {
            remainder = (remainder >> 1) ^ ((remainder & 1) != 0 ? 0xA001 : 0);
        }
    }
    return static_cast<std::uint16_t>(remainder);
}

std::optional<std::string_view> messageTo(int address, std::string_view frame)
{
    // A frame that includes its CRC leaves no remainder.
    if (frame.size() < 4 || crc16(frame) != 0 || static_cast<std::uint8_t>(frame[0]) != address) {
        return std::nullopt;
    }
    return frame.substr(1, frame.size() - 3);
}

std::string frameFrom(int address, const std::string& message)
{
    const std::string frame = static_cast<char>(address) + message;
    const std::uint16_t crc = crc16(frame);
    return frame + static_cast<char>(crc) + static_cast<char>(crc >> 8);
}

std::optional<Operands> operandsOf(std::string_view message)
{
    return message.size() == 5 ? std::optional(Operands{wordAt(message, 1), wordAt(message, 3)}) : std::nullopt;
}

std::optional<Exception> faultOfRead(std::string_view message, RegisterRange present)
{
    const auto [first, count] = operandsOf(message).value_or(Operands{});
    if (count == 0 || count > mostRegistersPerRead) {
        return Exception::IllegalValue;
    }
    if (first < present.first || first + count > present.first + present.count) {
        return Exception::IllegalAddress;
    }
    return std::nullopt;
}

std::string refusalOf(std::string_view message, Exception reason)
{
    return {static_cast<char>(message[0] | 0x80), static_cast<char>(reason)};
}

std::optional<std::string> replyToRead(std::string_view message, std::span<const std::uint16_t> registers,
                                       const OddKey& odd)
{
    std::string data;
    std::optional<OddForm> form;
    for (unsigned number = wordAt(message, 1); const std::uint16_t value : registers) {
        data += {static_cast<char>(value >> 8), static_cast<char>(value)};
        form = form ? form : odd.formOf(hexName(number++, 4));
    }
    return form ? oddRegisterReply(message, data, *form) : countedReply(message[0], data);
}

} // namespace steelyard::sim::modbus
