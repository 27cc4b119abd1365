#pragma once

#include <QByteArray>
#include <QString>

#include <optional>
#include <vector>

// A master's side of Modbus, in both framings: RTU for a serial line, and TCP.
namespace steelyard::modbus {

enum class Function : quint8 { ReadHolding = 3, ReadInput = 4, WriteOne = 6, WriteSeveral = 16 };

struct Request {
    int address = 1;
    Function function = Function::ReadHolding;
    quint16 first = 0;           // as on the wire, counted from 0
    quint16 count = 1;           // of a read
    std::vector<quint16> values; // of a write
};

struct Reply {
    std::vector<quint16> registers; // none after a write
    std::optional<int> exception;
};

quint16 crc16(const QByteArray& bytes);
QByteArray encodeRtu(const Request& request);
QByteArray encodeTcp(const Request& request, quint16 transaction);

// The length of the reply that the bytes begin with; 0 while it is incomplete.
qsizetype rtuReplyLength(const QByteArray& bytes);
qsizetype tcpReplyLength(const QByteArray& bytes);

// These give nothing for a frame that is damaged, or is no answer to that request.
std::optional<Reply> parseRtuReply(const QByteArray& frame, const Request& request);
std::optional<Reply> parseTcpReply(const QByteArray& frame, const Request& request, quint16 transaction);

// Its number, and what it means.
QString exceptionText(int exception);

} // namespace steelyard::modbus
