#pragma once

#include "core/bus/can_frame.h"

#include <QByteArray>

#include <optional>
#include <vector>

namespace steelyard::links {

// The result ends with its CR.
QByteArray encodeSlcan(const CanFrame& frame);
// A line without its CR. A time stamp at the end is dropped.
std::optional<CanFrame> decodeSlcan(const QByteArray& line);

// Cuts an adapter's output into lines, however it arrives. A BEL is a line of its own.
class SlcanSplitter {
public:
    static constexpr qsizetype longestLine = 128;

    std::vector<QByteArray> feed(const QByteArray& bytes);

private:
    std::string line_;
};

} // namespace steelyard::links
