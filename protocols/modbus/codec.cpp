#include "protocols/modbus/codec.h"

#include "core/base/tr.h"

#include <QtEndian>

namespace steelyard::modbus {

namespace {

constexpr quint8 exceptionBit = 0x80;
constexpr qsizetype crcBytes = 2;
constexpr qsizetype tcpHeaderBytes = 6;
constexpr qsizetype writeReplyBytes = 6; // address, function and two words

bool isWrite(Function function)
{
    return function == Function::WriteOne || function == Function::WriteSeveral;
}

QByteArray wordOnWire(qsizetype value)
{
    QByteArray bytes(2, 0);
    qToBigEndian(static_cast<quint16>(value), bytes.data());
    return bytes;
}

// A message is what both framings carry: the address, the function and its data.
QByteArray messageOf(const Request& request)
{
    QByteArray message;
    message.append(static_cast<char>(request.address)).append(static_cast<char>(request.function));
    message += wordOnWire(request.first);
    if (!isWrite(request.function)) {
        return message + wordOnWire(request.count);
    }
    if (request.function == Function::WriteSeveral) {
        message += wordOnWire(std::ssize(request.values)) + static_cast<char>(2 * request.values.size());
    }
    for (const quint16 value : request.values) {
        message += wordOnWire(value);
    }
    return message;
}

std::optional<Reply> parseMessage(const QByteArray& message, const Request& request)
{
    if (message.size() < 3 || static_cast<quint8>(message[0]) != request.address) {
        return std::nullopt;
    }
    const auto function = static_cast<quint8>(request.function);
    if (static_cast<quint8>(message[1]) == (function | exceptionBit) && message.size() == 3) {
        return Reply{.exception = static_cast<quint8>(message[2])};
    }
    if (isWrite(request.function)) {
        return message == messageOf(request).left(writeReplyBytes) ? std::optional(Reply{}) : std::nullopt;
    }
    if (static_cast<quint8>(message[1]) != function || static_cast<quint8>(message[2]) != 2 * request.count ||
        message.size() != 3 + 2 * request.count) {
        return std::nullopt;
    }
    Reply reply;
    for (qsizetype offset = 3; offset < message.size(); offset += 2) {
        reply.registers.push_back(qFromBigEndian<quint16>(message.constData() + offset));
    }
    return reply;
}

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

QByteArray encodeRtu(const Request& request)
{
    const QByteArray message = messageOf(request);
    return message + wordOnWire(qbswap(crc16(message)));
}

QByteArray encodeTcp(const Request& request, quint16 transaction)
{
    const QByteArray message = messageOf(request);
    return wordOnWire(transaction) + wordOnWire(0) + wordOnWire(message.size()) + message;
}

qsizetype rtuReplyLength(const QByteArray& bytes)
{
    constexpr qsizetype shortest = 3 + crcBytes;
    if (bytes.size() < shortest) {
        return 0;
    }
    qsizetype length = shortest;
    if (isWrite(static_cast<Function>(bytes[1]))) {
        length = writeReplyBytes + crcBytes;
    } else if ((bytes[1] & exceptionBit) == 0) {
        length += static_cast<quint8>(bytes[2]);
    }
    return bytes.size() >= length ? length : 0;
}

qsizetype tcpReplyLength(const QByteArray& bytes)
{
    if (bytes.size() < tcpHeaderBytes) {
        return 0;
    }
    // Where the header is none of Modbus, nothing tells where the frame ends.
    if (bytes.mid(2, 3) != QByteArray(3, 0)) {
        return bytes.size();
    }
    const qsizetype length = tcpHeaderBytes + static_cast<quint8>(bytes[5]);
    return bytes.size() >= length ? length : 0;
}

std::optional<Reply> parseRtuReply(const QByteArray& frame, const Request& request)
{
    // A frame that includes its CRC leaves no remainder.
    if (frame.size() < crcBytes || crc16(frame) != 0) {
        return std::nullopt;
    }
    return parseMessage(frame.chopped(crcBytes), request);
}

std::optional<Reply> parseTcpReply(const QByteArray& frame, const Request& request, quint16 transaction)
{
    if (!frame.startsWith(wordOnWire(transaction) + wordOnWire(0) + wordOnWire(frame.size() - tcpHeaderBytes))) {
        return std::nullopt;
    }
    return parseMessage(frame.mid(tcpHeaderBytes), request);
}

QString exceptionText(int exception)
{
    switch (exception) {
    case 1: return Tr::tr("Modbus exception 1 (it lacks that function)");
    case 2: return Tr::tr("Modbus exception 2 (it lacks that register)");
    case 3: return Tr::tr("Modbus exception 3 (it does not accept that value)");
    case 4: return Tr::tr("Modbus exception 4 (it has a fault)");
    case 6: return Tr::tr("Modbus exception 6 (it is busy)");
    case 10:
    case 11: return Tr::tr("Modbus exception %1 (the gateway does not reach it)").arg(exception);
    default: return Tr::tr("Modbus exception %1").arg(exception);
    }
}

} // namespace steelyard::modbus
