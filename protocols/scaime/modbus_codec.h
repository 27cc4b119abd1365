#pragma once

#include <QByteArray>

#include <optional>
#include <vector>

namespace steelyard::scaime::modbus {

quint16 crc16(const QByteArray& bytes);
// Function 03, the only one that is ever sent.
QByteArray encodeRead(int address, quint16 first, quint16 count);
qsizetype frameLength(const QByteArray& bytes);

struct Reply {
    std::vector<quint16> registers;
    std::optional<int> exception;
};

std::optional<Reply> parseReply(const QByteArray& frame, int address, int count);
// From two registers, the low word first.
qint32 signedPair(const std::vector<quint16>& registers);

} // namespace steelyard::scaime::modbus
