#pragma once

#include "protocols/modbus/codec.h"

#include <bit>

// The part of Modbus that an AXD-C is asked in.
namespace steelyard::scaime::modbus {

constexpr quint16 statusRegister = 0x7D;
constexpr quint16 grossRegister = 0x7E;
constexpr quint16 tareRegister = 0x80;
constexpr quint16 netRegister = 0x82;

// An AXD-C sets the two reserved bits of its status.
constexpr bool isStatusOfCell(quint16 word)
{
    return (word & 0x8080U) == 0x8080U && word != 0xFFFF;
}

using steelyard::modbus::crc16;
using steelyard::modbus::Reply;

// Function 03, the only one that the driver sends.
inline QByteArray encodeRead(int address, quint16 first, quint16 count)
{
    return steelyard::modbus::encodeRtu({.address = address, .first = first, .count = count});
}

inline qsizetype frameLength(const QByteArray& bytes)
{
    return steelyard::modbus::rtuReplyLength(bytes);
}

inline std::optional<Reply> parseReply(const QByteArray& frame, int address, int count)
{
    return steelyard::modbus::parseRtuReply(frame, {.address = address, .count = static_cast<quint16>(count)});
}

// Joins two registers, the low word first.
inline qint32 signedPair(const std::vector<quint16>& registers)
{
    return std::bit_cast<qint32>(static_cast<quint32>(registers.at(1)) << 16U | registers.at(0));
}

} // namespace steelyard::scaime::modbus
