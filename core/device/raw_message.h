#pragma once

#include "core/base/result.h"
#include "core/bus/can_frame.h"

#include <QByteArray>

#include <variant>

namespace steelyard {

// What the console puts on the wire.
struct RawMessage {
    std::variant<QByteArray, CanFrame> payload;
    bool onlyAsks = false;
    // This is set for a question that damage could turn into a command. The driver asks it, since only the driver can
    // notice that.
    QString guardedKey;
};

// One line of printable ASCII.
Result<QByteArray> parseRawLine(const QString& text);
// Pairs of hexadecimal digits, with or without spaces.
Result<QByteArray> parseRawBytes(const QString& text, qsizetype mostBytes);
Result<CanFrame> parseRawFrame(const QString& text, std::uint32_t id, bool extended);

} // namespace steelyard
