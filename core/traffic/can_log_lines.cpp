#include "core/traffic/capture_lines.h"

namespace steelyard {

namespace {

using namespace std::string_view_literals;

// The sum stops short of overflowing.
Duration afterLoggedStep(Duration time, Duration step)
{
    return std::min<Duration>(time + step, 4'000'000'000s);
}

// Each reader has its small steps inlined into it, which -O1 would not do.

// The log of candump -l, "(1436509052.249713) can0 064#010A", and what candump shows, "can0  064   [2]  01 0A".
class CandumpReader final : public CaptureLineReader {
public:
    explicit CandumpReader(bool relative) : relative_(relative) {}

    [[gnu::flatten]] LineContent read(std::string_view line, CapturedLine& captured) override
    {
        if (line.front() == '(') {
            const std::size_t close = line.find(')');
            if (close == std::string_view::npos) {
                return LineContent::Damaged;
            }
            const std::string_view stamp = line.substr(1, close - 1);
            captured.time = capturedTime(stamp);
            captured.time = captured.time ? captured.time : capturedClockTime(stamp);
            if (!captured.time) {
                return LineContent::Damaged;
            }
            if (relative_) {
                now_ = afterLoggedStep(now_, *captured.time);
                captured.time = now_;
            }
            line.remove_prefix(close + 1);
        } else if (line.front() == '#') {
            return LineContent::Nothing;
        }
        LineWords words(line);
        captured.channel = words.next();
        std::string_view word = words.next();
        if (const std::size_t mark = word.find('#'); mark != std::string_view::npos) {
            const std::string_view direction = words.next();
            captured.sender = direction == "T"sv ? Sender::Master : Sender::Unknown;
            const bool ends = direction.empty() || direction == "T"sv || direction == "R"sv;
            return ends ? readLogged(word.substr(0, mark), word.substr(mark + 1), captured) : LineContent::Damaged;
        }
        if (const std::optional<Sender> sender = senderOfLogWord(word)) {
            captured.sender = *sender;
            words.next(); // the two flags of CAN FD
            words.next();
            word = words.next();
        }
        return readShown(word, words, captured);
    }

private:
    static LineContent readIdentifier(std::string_view digits, CanFrame& frame)
    {
        constexpr std::uint32_t errorFlag = 0x2000'0000;
        const std::optional<std::uint32_t> id = capturedNumber(digits, 16);
        if (id && digits.size() == 8 && (*id & ~CanFrame::largestExtendedId) == errorFlag) {
            return LineContent::ErrorFrame;
        }
        const bool sized = digits.size() == 3 || digits.size() == 8;
        return sized && setCapturedId(frame, id, digits.size() == 8) ? LineContent::Frame : LineContent::Damaged;
    }

    static LineContent readLogged(std::string_view id, std::string_view data, CapturedLine& captured)
    {
        if (const LineContent content = readIdentifier(id, captured.frame); content != LineContent::Frame) {
            return content;
        }
        if (data.starts_with('#')) {
            const bool whole =
                data.size() >= 2 && data.size() <= 2 + 2 * 64 && appendCapturedHex(data.substr(2), captured.bytes);
            return whole ? LineContent::LongFrame : LineContent::Damaged;
        }
        if (data.starts_with('R') || data.starts_with('r')) {
            return remoteFrameOf(capturedNumber(data.substr(1, 1), 10), captured);
        }
        CanFrame& frame = captured.frame;
        while (data.size() >= 2 && frame.size < frame.data.size()) {
            const std::optional<std::uint32_t> byte = capturedNumber({data.data(), 2}, 16);
            if (!byte) {
                break;
            }
            frame.data.at(frame.size++) = static_cast<std::uint8_t>(*byte);
            data.remove_prefix(data.size() > 2 && data[2] == '.' ? 3 : 2);
        }
        // A length code above 8 may follow eight bytes.
        return data.empty() || (data.size() == 2 && data.front() == '_') ? LineContent::Frame : LineContent::Damaged;
    }

    static LineContent readShown(std::string_view id, LineWords& words, CapturedLine& captured)
    {
        const std::string_view length = words.next();
        if (length.size() < 3 || length.front() != '[' || length.back() != ']') {
            return LineContent::Damaged;
        }
        if (const LineContent content = readIdentifier(id, captured.frame); content != LineContent::Frame) {
            return content;
        }
        const std::optional<std::uint32_t> count = capturedNumber(length.substr(1, length.size() - 2), 10);
        return words.peek() == "remote"sv ? remoteFrameOf(count, captured)
                                          : readCapturedData(words, count, 16, length.size() == 4, captured);
    }

    bool relative_;
    Duration now_{};
};

// Vector's "0.010000 1  64  Rx  d 2 01 0A", and the longer line of CAN FD.
class AscReader final : public CaptureLineReader {
public:
    [[gnu::flatten]] LineContent read(std::string_view line, CapturedLine& captured) override
    {
        LineWords words(line);
        const std::string_view first = words.next();
        const std::optional<Duration> time = capturedTime(first);
        if (!time) {
            return readHeader(first, words);
        }
        now_ = relative_ ? afterLoggedStep(now_, *time) : *time;
        captured.time = now_;
        captured.channel = words.next();
        if (captured.channel == "CANFD"sv) {
            return readFlexible(words, captured);
        }
        const std::string_view id = words.next();
        if (!capturedNumber(captured.channel, 10)) {
            return id.empty() ? LineContent::Damaged : LineContent::Nothing; // an event of another kind
        }
        if (id == "ErrorFrame"sv) {
            return LineContent::ErrorFrame;
        }
        const std::string_view direction = words.next();
        if (id.ends_with(':') || id == "J1939TP"sv || direction == "TxRq"sv) {
            return LineContent::Nothing;
        }
        const std::optional<Sender> sender = senderOfLogWord(direction);
        if (!sender ||
            !(readIdentifier(id, base_, captured.frame) || readStatedIdentifier(words.rest(), captured.frame))) {
            return LineContent::Damaged;
        }
        captured.sender = *sender;
        const std::string_view kind = words.next();
        const std::optional<std::uint32_t> code = capturedNumber(words.next(), base_);
        if (kind == "r"sv) {
            return remoteFrameOf(code, captured);
        }
        if (kind != "d"sv || !code) {
            return LineContent::Damaged;
        }
        // Some programs write a CAN FD frame in such a line, with its length in place of the code.
        const bool isLong = *code > 15;
        return readCapturedData(words, isLong ? *code : std::min(*code, 8U), base_, isLong, captured);
    }

private:
    LineContent readHeader(std::string_view first, LineWords& words)
    {
        if (first == "base"sv) {
            base_ = words.next() == "dec"sv ? 10 : 16;
            const bool isHeader = words.next() == "timestamps"sv;
            relative_ = words.next() == "relative"sv;
            return isHeader ? LineContent::Header : LineContent::Damaged;
        }
        constexpr std::array others{"date"sv, "internal"sv, "no"sv, "Begin"sv, "End"sv};
        return first.starts_with("//") || std::ranges::find(others, first) != others.end() ? LineContent::Nothing
                                                                                           : LineContent::Damaged;
    }

    static bool readIdentifier(std::string_view word, int base, CanFrame& frame)
    {
        const bool extended = word.ends_with('x') || word.ends_with('X');
        word.remove_suffix(extended ? 1 : 0);
        return setCapturedId(frame, capturedNumber(word, base), extended);
    }

    // Where a database has given the frame a name, its number follows the data, in decimal.
    [[gnu::noinline]] static bool readStatedIdentifier(std::string_view rest, CanFrame& frame)
    {
        constexpr std::string_view label = " ID = ";
        const std::size_t start = rest.find(label);
        return start != std::string_view::npos &&
               readIdentifier(LineWords(rest.substr(start + label.size())).next(), 10, frame);
    }

    // An ordinary frame can stand in such a line too, as its flags say.
    LineContent readFlexible(LineWords& words, CapturedLine& captured) const
    {
        constexpr std::uint32_t remoteFlag = 0x10;
        constexpr std::uint32_t flexibleFlag = 0x1000;
        captured.channel = words.next();
        const std::optional<Sender> sender = senderOfLogWord(words.next());
        const std::string_view id = words.next();
        if (id == "ErrorFrame"sv) {
            return LineContent::ErrorFrame;
        }
        if (!sender || !readIdentifier(id, base_, captured.frame)) {
            return LineContent::Damaged;
        }
        captured.sender = *sender;
        if (!capturedNumber(words.next(), 10)) { // it was the frame's name, and not yet the first of two flags
            words.next();
        }
        words.next();
        const std::optional<std::uint32_t> code = capturedNumber(words.next(), 16);
        const std::optional<std::uint32_t> count = capturedNumber(words.next(), 10);
        if (readCapturedData(words, count, base_, true, captured) == LineContent::Damaged) {
            return LineContent::Damaged;
        }
        words.next(); // its duration and its length in bits
        words.next();
        const std::uint32_t flags = capturedNumber(words.next(), 16).value_or(flexibleFlag);
        if ((flags & flexibleFlag) != 0 || captured.bytes.size() > 8) {
            return LineContent::LongFrame;
        }
        captured.frame.size = static_cast<std::uint8_t>(captured.bytes.size());
        std::ranges::copy(captured.bytes, captured.frame.data.begin());
        return (flags & remoteFlag) != 0 ? remoteFrameOf(code, captured) : LineContent::Frame;
    }

    int base_ = 16;
    bool relative_ = false;
    Duration now_{};
};

} // namespace

std::unique_ptr<CaptureLineReader> candumpLineReader()
{
    return std::make_unique<CandumpReader>(false);
}

std::unique_ptr<CaptureLineReader> candumpStepLineReader()
{
    return std::make_unique<CandumpReader>(true);
}

std::unique_ptr<CaptureLineReader> ascLineReader()
{
    return std::make_unique<AscReader>();
}

} // namespace steelyard
