#pragma once

#include <QByteArray>

#include <optional>
#include <vector>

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

quint16 crc16(const QByteArray& bytes);
// Function 03, the only one that is ever sent.
QByteArray encodeRead(int address, quint16 first, quint16 count);
qsizetype frameLength(const QByteArray& bytes);

struct Reply {
    std::vector<quint16> registers;
    std::optional<int> exception;
};

std::optional<Reply> parseReply(const QByteArray& frame, int address, int count);
// Joins two registers, the low word first.
qint32 signedPair(const std::vector<quint16>& registers);

} // namespace steelyard::scaime::modbus
