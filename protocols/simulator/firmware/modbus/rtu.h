#pragma once

#include "protocols/simulator/firmware/odd_key.h"

#include <cstdint>
#include <span>

// What every Modbus RTU slave does alike. A message is a frame without its address and CRC.
namespace steelyard::sim::modbus {

enum class Exception : std::uint8_t { IllegalFunction = 1, IllegalAddress = 2, IllegalValue = 3, DeviceFailure = 4 };

inline constexpr std::uint8_t readHoldingRegisters = 0x03;
inline constexpr std::uint8_t readInputRegisters = 0x04;
inline constexpr std::uint8_t writeRegister = 0x06;
inline constexpr std::size_t longestFrame = 256;

std::uint16_t crc16(std::string_view bytes);
// Gives nothing if the frame is damaged or meant for another slave.
std::optional<std::string_view> messageTo(int address, std::string_view frame);
std::string frameFrom(int address, const std::string& message);

// The two words that follow the function in a read or in a single write.
struct Operands {
    unsigned first = 0;
    unsigned second = 0;
};
std::optional<Operands> operandsOf(std::string_view message);

struct RegisterRange {
    unsigned first = 0;
    unsigned count = 0;
};
// Why a slave that has only these registers refuses the read, if it does.
std::optional<Exception> faultOfRead(std::string_view message, RegisterRange present);

std::string refusalOf(std::string_view message, Exception reason);
// Gives nothing if the slave stays silent. The reply is odd if the read covers the odd register, which is named by four
// hexadecimal digits.
std::optional<std::string> replyToRead(std::string_view message, std::span<const std::uint16_t> registers,
                                       const OddKey& odd);

} // namespace steelyard::sim::modbus
