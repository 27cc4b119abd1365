#include "protocols/utilcell/codec.h"

#include <QRegularExpression>

namespace steelyard::utilcell {

namespace {

QByteArray twoDigits(int address)
{
    return QByteArray::number(address).rightJustified(2, '0');
}

} // namespace

quint8 checksumOf(const QByteArray& bytes, Checksum kind, unsigned polynomial)
{
    unsigned sum = 0;
    for (const char byte : bytes) {
        sum ^= static_cast<quint8>(byte);
        for (int bit = 0; kind == Checksum::Crc8 && bit < 8; ++bit) {
            sum = ((sum << 1U) ^ ((sum & 0x80U) != 0 ? polynomial : 0)) & 0xFFU;
        }
    }
    return static_cast<quint8>(sum);
}

QByteArray encodeRequest(const QByteArray& command, int address, const QByteArray& tail)
{
    return command + twoDigits(address) + tail + '\r';
}

std::optional<bool> parseAcknowledgement(const QByteArray& reply)
{
    if (reply == "\x06\r" || reply == "\x15\r") {
        return reply[0] == '\x06';
    }
    return std::nullopt;
}

bool isAcknowledgement(const QByteArray& heard)
{
    return heard.size() <= 3 && heard.endsWith("\x06\r");
}

bool looksBlended(const QByteArray& reply)
{
    static const QRegularExpression shape(R"(\A[0-?]{8}:\d\d\r\z)");
    return shape.match(QString::fromLatin1(reply)).hasMatch();
}

std::optional<int> parseWeight(const QByteArray& reply, Checksum kind)
{
    static const QRegularExpression shape(R"(\A([ +-]\d{7})([0-9A-Fa-f]{2})?\r\z)");
    const QRegularExpressionMatch match = shape.match(QString::fromLatin1(reply));
    if (!match.hasMatch() || match.hasCaptured(2) != (kind != Checksum::None)) {
        return std::nullopt;
    }
    if (kind != Checksum::None && match.captured(2).toUInt(nullptr, 16) != checksumOf(reply.left(8), kind)) {
        return std::nullopt;
    }
    return match.captured(1).toInt();
}

std::optional<QByteArray> parseField(const QByteArray& reply, int address)
{
    // A whole number, the gain, the capacity, or the version.
    static const QRegularExpression shape(
        R"(\A([ +-]?\d{8}|[ +-]\d{7}|[ +-]?\d\.\d{6}|\d{7}\.\d|\d\d\.\d{3}):(\d\d)\r\z)");
    const QRegularExpressionMatch match = shape.match(QString::fromLatin1(reply));
    if (!match.hasMatch() || match.captured(2).toInt() != address) {
        return std::nullopt;
    }
    return match.captured(1).trimmed().toLatin1();
}

std::optional<int> parseStatus(const QByteArray& reply)
{
    constexpr int bits = 6;
    if (reply.size() != bits + 1) {
        return std::nullopt;
    }
    int status = 0;
    for (int bit = 0; bit < bits; ++bit) {
        if (reply[bit] != '0' && reply[bit] != '1') {
            return std::nullopt;
        }
        status |= (reply[bit] - '0') << bit; // bit 0 comes first
    }
    return status;
}

} // namespace steelyard::utilcell
