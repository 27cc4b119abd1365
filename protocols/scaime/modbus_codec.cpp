#include "protocols/scaime/modbus_codec.h"

#include <QtEndian>

#include <bit>

namespace steelyard::scaime::modbus {

namespace {

constexpr quint8 readRegisters = 0x03;
constexpr quint8 exceptionBit = 0x80;

} // namespace

quint16 crc16(const QByteArray& bytes)
{
    unsigned crc = 0xFFFF;
    for (const char byte : bytes) {
        crc ^= static_cast<quint8>(byte);
        for (int bit = 0; bit < 8; ++bit) {
            crc = (crc >> 1U) ^ ((crc & 1U) != 0 ? 0xA001U : 0);
        }
    }
    return static_cast<quint16>(crc);
}

QByteArray encodeRead(int address, quint16 first, quint16 count)
{
    QByteArray frame(8, 0);
    frame[0] = static_cast<char>(address);
    frame[1] = readRegisters;
    qToBigEndian(first, frame.data() + 2);
    qToBigEndian(count, frame.data() + 4);
    const quint16 crc = crc16(frame.left(6));
    qToLittleEndian(crc, frame.data() + 6);
    return frame;
}

qsizetype frameLength(const QByteArray& bytes)
{
    constexpr qsizetype overhead = 5;
    if (bytes.size() < overhead) {
        return 0;
    }
    const qsizetype length = overhead + ((bytes[1] & exceptionBit) != 0 ? 0 : static_cast<quint8>(bytes[2]));
    return bytes.size() >= length ? length : 0;
}

std::optional<Reply> parseReply(const QByteArray& frame, int address, int count)
{
    if (frameLength(frame) != frame.size() || frame.isEmpty() || crc16(frame) != 0 ||
        static_cast<quint8>(frame[0]) != address) {
        return std::nullopt;
    }
    if (static_cast<quint8>(frame[1]) == (readRegisters | exceptionBit)) {
        return Reply{.exception = static_cast<quint8>(frame[2])};
    }
    if (frame[1] != readRegisters || frame[2] != 2 * count) {
        return std::nullopt;
    }
    Reply reply;
    for (int index = 0; index < count; ++index) {
        reply.registers.push_back(qFromBigEndian<quint16>(frame.constData() + 3 + 2 * index));
    }
    return reply;
}

qint32 signedPair(const std::vector<quint16>& registers)
{
    return std::bit_cast<qint32>(static_cast<quint32>(registers.at(1)) << 16U | registers.at(0));
}

} // namespace steelyard::scaime::modbus
