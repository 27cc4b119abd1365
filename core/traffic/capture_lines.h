#pragma once

#include "core/traffic/capture_file.h"

#include <QtEndian>

#include <string_view>

namespace steelyard {

// The readers of each text format, a line at a time. They work on the file's own bytes, since a log has millions of
// lines.

enum class LineContent { Nothing, Gap, Header, Damaged, Frame, LongFrame, ErrorFrame, Bytes };

// It stands in a trace that holds only some of the messages.
constexpr std::string_view traceGapLine = "# Messages are left out here.";

struct CapturedLine {
    std::optional<Duration> time;
    std::string_view channel;
    Sender sender = Sender::Unknown;
    CanFrame frame;
    QByteArray bytes; // of a serial chunk, or of a CAN FD frame
};

class CaptureLineReader {
public:
    virtual ~CaptureLineReader() = default;

    // The line is trimmed and not empty. A Header is a line that only this format has.
    virtual LineContent read(std::string_view line, CapturedLine& captured) = 0;
    // Gives the rate that the file's header names.
    [[nodiscard]] virtual std::optional<int> baud() const { return std::nullopt; }
};

std::unique_ptr<CaptureLineReader> candumpLineReader();
std::unique_ptr<CaptureLineReader> candumpStepLineReader(); // each time counts from the line before
std::unique_ptr<CaptureLineReader> ascLineReader();
std::unique_ptr<CaptureLineReader> trcLineReader();
std::unique_ptr<CaptureLineReader> traceLineReader();
std::unique_ptr<CaptureLineReader> hexLineReader();

// Of a hexadecimal digit, and 0xFF for any other character.
inline constexpr std::array<std::uint8_t, 256> capturedDigitValues = [] {
    std::array<std::uint8_t, 256> values{};
    values.fill(0xFF);
    for (std::uint8_t value = 0; value < 16; ++value) {
        values.at("0123456789abcdef"[value]) = value;
        values.at("0123456789ABCDEF"[value]) = value;
    }
    return values;
}();

// It runs for every byte of a log, where a call of from_chars takes a fifth of all the time.
[[gnu::always_inline]] inline std::optional<std::uint32_t> capturedNumber(std::string_view word, int base)
{
    std::uint64_t number = 0;
    for (const char letter : word) {
        const int digit = capturedDigitValues[static_cast<unsigned char>(letter)];
        number = number * base + digit;
        if (digit >= base || number > 0xFFFF'FFFF) {
            return std::nullopt;
        }
    }
    return word.empty() ? std::nullopt : std::optional(static_cast<std::uint32_t>(number));
}

// Takes a line apart at its spaces and tabs.
class LineWords {
public:
    explicit LineWords(std::string_view line) : next_(line.data()), end_(line.data() + line.size()) {}

    // The word is empty after the last.
    std::string_view next()
    {
        const char* start = next_;
        while (start != end_ && isBlank(*start)) {
            ++start;
        }
        const char* stop = start;
        while (end_ - stop >= 4 && arePrintable(stop)) {
            stop += 4;
        }
        while (stop != end_ && !isBlank(*stop)) {
            ++stop;
        }
        next_ = stop;
        return {start, stop};
    }
    [[nodiscard]] std::string_view peek() const { return LineWords(*this).next(); }
    [[nodiscard]] std::string_view rest() const { return {next_, end_}; }
    void skip(std::size_t letters) { next_ += letters; }

    // Takes the next word if it is two hexadecimal digits after one space, as nearly every byte in a log is.
    std::optional<std::uint8_t> nextPlainByte()
    {
        if (end_ - next_ < 3 || next_[0] != ' ' || (end_ - next_ > 3 && next_[3] != ' ')) {
            return std::nullopt;
        }
        const unsigned high = capturedDigitValues[static_cast<unsigned char>(next_[1])];
        const unsigned low = capturedDigitValues[static_cast<unsigned char>(next_[2])];
        if ((high | low) > 0xF) {
            return std::nullopt;
        }
        next_ += 3;
        return static_cast<std::uint8_t>(high << 4U | low);
    }

private:
    static bool isBlank(char letter) { return letter == ' ' || letter == '\t'; }
    // Looks at four letters at once: none is below '!', or else the subtraction would set its top bit.
    static bool arePrintable(const char* letters)
    {
        return ((qFromUnaligned<std::uint32_t>(letters) - 0x2121'2121U) & 0x8080'8080U) == 0;
    }

    const char* next_;
    const char* end_;
};

// A number of that unit, which is a second at most, with a decimal point or comma. It is exact to the nanosecond, as a
// double would not be.
std::optional<Duration> capturedTime(std::string_view word, Duration unit = 1s);
// 12:34:56.789, or 2026-12-25T12:34:56.789Z, which counts from 1970. A space may stand for the T.
std::optional<Duration> capturedClockTime(std::string_view text);
// Appends pairs of hexadecimal digits. False if there is anything else.
bool appendCapturedHex(std::string_view digits, QByteArray& bytes);
// Gives nothing for a word that is no direction.
std::optional<Sender> senderOfLogWord(std::string_view word);
LineContent remoteFrameOf(std::optional<std::uint32_t> size, CapturedLine& captured);
// Sets the identifier. False if it is too large.
bool setCapturedId(CanFrame& frame, std::optional<std::uint32_t> id, bool extended);
// Takes that many words as the data of a frame.
LineContent readCapturedData(LineWords& words, std::optional<std::uint32_t> count, int base, bool isLong,
                             CapturedLine& captured);

} // namespace steelyard
