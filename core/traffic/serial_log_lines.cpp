#include "core/traffic/capture_lines.h"

#include <QRegularExpression>

namespace steelyard {

namespace {

// Our own: "2026-12-25T02:20:36.140Z /dev/ttyUSB0 > 56 41 4C 30 31 0D  VAL01". Two spaces end the bytes.
class TraceReader final : public CaptureLineReader {
public:
    LineContent read(std::string_view line, CapturedLine& captured) override
    {
        if (line == traceGapLine) {
            return LineContent::Gap;
        }
        const std::size_t portStart = line.find(' ');
        const std::size_t arrow = std::min(line.find(" > "), line.find(" < "));
        if (arrow == std::string_view::npos || arrow <= portStart || portStart < 12) {
            return line.front() == '#' ? LineContent::Nothing : LineContent::Damaged;
        }
        captured.time = capturedClockTime(line.substr(0, portStart));
        captured.channel = line.substr(portStart + 1, arrow - portStart - 1);
        captured.sender = line[arrow + 1] == '>' ? Sender::Master : Sender::Device;
        const std::string_view rest = line.substr(arrow + 3);
        const std::size_t gap = std::min(rest.find("  "), rest.size());
        LineWords words(rest.substr(0, gap));
        const std::string_view id = words.peek().ends_with(':') ? words.next() : std::string_view();
        const std::string_view first = words.peek();
        const bool isWord = !id.empty() && (first == "RTR" || first == "ERROR");
        for (std::string_view word = words.next(); !word.empty() && !isWord; word = words.next()) {
            if (word.size() != 2 || !appendCapturedHex(word, captured.bytes)) {
                return LineContent::Damaged;
            }
        }
        if (!captured.time) {
            return LineContent::Damaged;
        }
        if (id.empty()) {
            restoreLineEnd(LineWords(rest.substr(gap)).next(), captured);
            return LineContent::Bytes;
        }
        return readFrame(id.substr(0, id.size() - 1), first, captured);
    }

private:
    // Older traces have each line of a text stream without its CR, and beside it nothing but the channel's key.
    static void restoreLineEnd(std::string_view meaning, CapturedLine& captured)
    {
        const auto isCapital = [](char letter) { return letter >= 'A' && letter <= 'Z'; };
        const auto isText = [](char letter) { return letter >= ' ' && letter <= '~'; };
        if (captured.sender == Sender::Device && meaning.size() >= 2 && meaning.size() <= 3 &&
            std::ranges::all_of(meaning, isCapital) && std::ranges::all_of(captured.bytes, isText)) {
            captured.bytes += '\r';
        }
    }

    static LineContent readFrame(std::string_view id, std::string_view first, CapturedLine& captured)
    {
        if (!setCapturedId(captured.frame, capturedNumber(id, 16), id.size() == 8) || captured.bytes.size() > 64) {
            return LineContent::Damaged;
        }
        if (first == "ERROR" || captured.bytes.size() > 8) {
            return first == "ERROR" ? LineContent::ErrorFrame : LineContent::LongFrame;
        }
        captured.frame.remote = first == "RTR";
        captured.frame.size = static_cast<std::uint8_t>(captured.bytes.size());
        std::ranges::copy(captured.bytes, captured.frame.data.begin());
        return LineContent::Frame;
    }
};

// Serial bytes as terminal programs save them, "[12:00:01.250] RX: 01 10 0D FF", or as hexdump -C and xxd print them.
class HexReader final : public CaptureLineReader {
public:
    LineContent read(std::string_view line, CapturedLine& captured) override
    {
        static const QRegularExpression dump(R"(\A[[:xdigit:]]{7,8}(?:: +(.*?)(?:  .*)?| +([[:xdigit:] ]*) \|.*)\z)");
        static const QRegularExpression logged(
            R"(\A(?:[\[(]?((?:\d{4}-\d\d-\d\d[T ])?\d\d:\d\d:\d\d(?:[.,]\d+)?Z?|\d+\.\d+)[\])]?[:,;]?\s+)?)"
            R"((?:\[?(TX|RX|-?>|<-?)\]?:?\s*)?(.*)\z)",
            QRegularExpression::CaseInsensitiveOption);
        static const QRegularExpression separators(R"(0[xX]|[\s,;:$-])");
        if (line.front() == '#' || line.front() == ';' || line.starts_with("//") ||
            (isDump_ && capturedNumber(line, 16))) {
            return LineContent::Nothing;
        }
        const QString text = QString::fromLatin1(line.data(), std::ssize(line));
        QString digits;
        if (const QRegularExpressionMatch row = dump.match(text); row.hasMatch()) {
            isDump_ = true;
            digits = row.captured(1) + row.captured(2);
        } else {
            const QRegularExpressionMatch match = logged.match(text);
            const std::string stamp = match.captured(1).toStdString();
            const QString direction = match.captured(2).toUpper();
            captured.time = stamp.find(':') != std::string::npos ? capturedClockTime(stamp) : capturedTime(stamp);
            if (!direction.isEmpty()) {
                captured.sender = direction == "TX" || direction.endsWith('>') ? Sender::Master : Sender::Device;
            }
            digits = match.captured(3);
        }
        for (const QStringView word : QStringView(digits).split(separators, Qt::SkipEmptyParts)) {
            if (!appendCapturedHex(word.toLatin1().toStdString(), captured.bytes)) {
                return LineContent::Damaged;
            }
        }
        return captured.bytes.isEmpty() ? LineContent::Nothing : LineContent::Bytes;
    }

private:
    bool isDump_ = false; // whose last line is its length
};

} // namespace

std::unique_ptr<CaptureLineReader> traceLineReader()
{
    return std::make_unique<TraceReader>();
}

std::unique_ptr<CaptureLineReader> hexLineReader()
{
    return std::make_unique<HexReader>();
}

} // namespace steelyard
