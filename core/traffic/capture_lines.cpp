#include "core/traffic/capture_lines.h"

namespace steelyard {

std::optional<Duration> capturedTime(std::string_view word, Duration unit)
{
    constexpr std::uint64_t largest = 4'200'000'000; // as seconds, it leaves room to subtract one time from another
    const char* next = word.data();
    const char* const end = next + word.size();
    // It gives the number that the digits up to there make, and stops at any other letter.
    const auto takeDigits = [&next](const char* last) {
        std::uint64_t number = 0;
        for (; next != last && static_cast<unsigned char>(*next - '0') <= 9; ++next) {
            number = 10 * number + static_cast<unsigned char>(*next - '0');
        }
        return number;
    };
    const std::uint64_t whole = takeDigits(next + std::min<std::size_t>(word.size(), 18));
    if (next == word.data() || whole > largest || (next != end && *next != '.' && *next != ',')) {
        return std::nullopt;
    }
    static constexpr std::array<std::uint64_t, 10> billionthsOfLastDigit{
        1'000'000'000, 100'000'000, 10'000'000, 1'000'000, 100'000, 10'000, 1000, 100, 10, 1};
    next += next != end ? 1 : 0;
    const char* const decimals = next;
    const std::uint64_t fraction = takeDigits(next + std::min<std::ptrdiff_t>(end - next, 9));
    const auto billionths = static_cast<std::int64_t>(fraction * billionthsOfLastDigit[next - decimals]);
    takeDigits(end); // these are finer than a nanosecond
    if (next != end) {
        return std::nullopt;
    }
    return static_cast<std::int64_t>(whole) * unit + billionths * unit / 1'000'000'000;
}

std::optional<Duration> capturedClockTime(std::string_view text)
{
    const auto part = [&text](std::size_t start, std::size_t length) {
        return capturedNumber(text.substr(start, length), 10);
    };
    Duration day{};
    if (text.size() > 11 && text[4] == '-' && text[7] == '-') {
        const std::uint32_t year = part(0, 4).value_or(0);
        const std::chrono::year_month_day date(std::chrono::year(static_cast<int>(year)),
                                               std::chrono::month(part(5, 2).value_or(0)),
                                               std::chrono::day(part(8, 2).value_or(0)));
        if (!date.ok() || year < 1970 || year > 2100) {
            return std::nullopt;
        }
        day = std::chrono::sys_days(date).time_since_epoch();
        text.remove_prefix(11);
    }
    text.remove_suffix(text.ends_with('Z') ? 1 : 0);
    if (text.size() < 8 || text[2] != ':' || text[5] != ':') {
        return std::nullopt;
    }
    const std::optional<Duration> seconds = capturedTime(text.substr(6));
    if (!part(0, 2) || !part(3, 2) || !seconds || *seconds > 61s) {
        return std::nullopt;
    }
    return day + std::chrono::hours(*part(0, 2)) + std::chrono::minutes(*part(3, 2)) + *seconds;
}

bool appendCapturedHex(std::string_view digits, QByteArray& bytes)
{
    for (std::size_t start = 0; start < digits.size(); start += 2) {
        const std::optional<std::uint32_t> byte = capturedNumber(digits.substr(start, 2), 16);
        if (!byte || start + 1 == digits.size()) {
            return false;
        }
        bytes += static_cast<char>(*byte);
    }
    return true;
}

std::optional<Sender> senderOfLogWord(std::string_view word)
{
    using namespace std::string_view_literals;
    if (word == "Rx"sv || word == "RX"sv) {
        return Sender::Unknown;
    }
    return word == "Tx"sv || word == "TX"sv ? std::optional(Sender::Master) : std::nullopt;
}

LineContent remoteFrameOf(std::optional<std::uint32_t> size, CapturedLine& captured)
{
    captured.frame.remote = true;
    captured.frame.size = static_cast<std::uint8_t>(std::min(size.value_or(0), 8U));
    return LineContent::Frame;
}

bool setCapturedId(CanFrame& frame, std::optional<std::uint32_t> id, bool extended)
{
    frame.id = id.value_or(0);
    frame.extended = extended;
    return id && *id <= (extended ? CanFrame::largestExtendedId : CanFrame::largestStandardId);
}

LineContent readCapturedData(LineWords& words, std::optional<std::uint32_t> count, int base, bool isLong,
                             CapturedLine& captured)
{
    if (!count || *count > (isLong ? 64 : captured.frame.data.size())) {
        return LineContent::Damaged;
    }
    for (std::size_t index = 0; index < *count; ++index) {
        std::optional<std::uint32_t> byte = base == 16 ? words.nextPlainByte() : std::nullopt;
        if (!byte) {
            const std::string_view word = words.next();
            byte = capturedNumber(word, base);
            if (!byte || *byte > 0xFF || (base == 16 && word.size() != 2)) {
                return LineContent::Damaged;
            }
        }
        if (isLong) {
            captured.bytes += static_cast<char>(*byte);
        } else {
            captured.frame.data[index] = static_cast<std::uint8_t>(*byte);
        }
    }
    captured.frame.size = static_cast<std::uint8_t>(isLong ? 0 : *count);
    return isLong ? LineContent::LongFrame : LineContent::Frame;
}

} // namespace steelyard
