#include "protocols/links/slcan_codec.h"

#include <charconv>
#include <utility>

namespace steelyard::links {

namespace {

std::optional<std::uint32_t> hexField(const QByteArray& line, qsizetype start, qsizetype length)
{
    std::uint32_t number = 0;
    const char* const end = line.constData() + start + length;
    const auto parsed = std::from_chars(line.constData() + start, end, number, 16);
    return parsed.ec == std::errc() && parsed.ptr == end ? std::optional(number) : std::nullopt;
}

} // namespace

QByteArray encodeSlcan(const CanFrame& frame)
{
    QByteArray line(1, frame.remote ? 'r' : 't');
    if (frame.extended) {
        line = line.toUpper();
    }
    line += QByteArray::number(frame.id, 16).toUpper().rightJustified(frame.extended ? 8 : 3, '0');
    line += QByteArray::number(frame.size);
    if (!frame.remote) {
        line += QByteArray(reinterpret_cast<const char*>(frame.data.data()), frame.size).toHex().toUpper();
    }
    return line + '\r';
}

std::optional<CanFrame> decodeSlcan(const QByteArray& line)
{
    constexpr qsizetype timeStampDigits = 4;
    if (line.isEmpty() || std::string_view("tTrR").find(line[0]) == std::string_view::npos) {
        return std::nullopt;
    }
    CanFrame frame{.extended = line[0] == 'T' || line[0] == 'R', .remote = line[0] == 'r' || line[0] == 'R'};
    const qsizetype idDigits = frame.extended ? 8 : 3;
    if (line.size() < idDigits + 2) {
        return std::nullopt;
    }
    const auto id = hexField(line, 1, idDigits);
    const auto size = hexField(line, 1 + idDigits, 1);
    if (!id || !size || *size > 8 ||
        *id > (frame.extended ? CanFrame::largestExtendedId : CanFrame::largestStandardId)) {
        return std::nullopt;
    }
    frame.id = *id;
    frame.size = static_cast<std::uint8_t>(*size);
    const qsizetype dataBytes = frame.remote ? 0 : frame.size;
    const qsizetype rest = line.size() - (idDigits + 2 + 2 * dataBytes);
    if (rest != 0 && rest != timeStampDigits) {
        return std::nullopt;
    }
    for (qsizetype index = 0; index < dataBytes; ++index) {
        const auto byte = hexField(line, idDigits + 2 + 2 * index, 2);
        if (!byte) {
            return std::nullopt;
        }
        frame.data.at(index) = static_cast<std::uint8_t>(*byte);
    }
    return frame;
}

std::vector<QByteArray> SlcanSplitter::feed(const QByteArray& bytes)
{
    std::vector<QByteArray> lines;
    for (const char byte : bytes) {
        if (byte == '\r') {
            lines.emplace_back(line_.data(), static_cast<qsizetype>(line_.size()));
            line_.clear();
        } else if (byte == '\a') {
            line_.clear();
            lines.emplace_back("\a");
        } else if (byte != '\n' && std::ssize(line_) < longestLine) {
            line_ += byte;
        }
    }
    return lines;
}

} // namespace steelyard::links
