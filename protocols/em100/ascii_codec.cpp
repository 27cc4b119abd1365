#include "protocols/em100/ascii_codec.h"

#include <QRegularExpression>

#include <utility>

namespace steelyard::em100 {

namespace {

const QString& signedNumber()
{
    static const QString pattern = R"((?:[-+]?(?:[o.]{3,}|[u.]{3,})|[-+]\d+(?:\.\d*)?|[-+]\.\d+))";
    return pattern;
}

Number toNumber(const QString& text)
{
    if (text.contains('o') || text.contains('u')) {
        return {.status = text.contains('o') ? ReadingStatus::OverRange : ReadingStatus::UnderRange};
    }
    const qsizetype point = text.indexOf('.');
    return {text.toDouble(), point < 0 ? 0 : static_cast<int>(text.size() - point - 1)};
}

} // namespace

QByteArray bare(const QByteArray& line)
{
    QByteArray kept = line;
    kept.removeIf([](char byte) { return byte == '\r' || byte == '\n' || byte == '\0'; });
    return kept;
}

std::optional<std::vector<Number>> parseNumbers(const QByteArray& line, const QByteArray& prefix)
{
    static const QRegularExpression shape(
        QString(R"(\A([A-Z]{1,2}\d?)(?::?(%1)(%1)?|[:.](\d+))\z)").arg(signedNumber()));
    static const QRegularExpression outOfRange(R"(\A[-+]?(?:o{3,}|u{3,})\z)");
    const QString text = QString::fromLatin1(bare(line));
    if (outOfRange.match(text).hasMatch()) {
        return std::vector{toNumber(text)};
    }
    const QRegularExpressionMatch match = shape.match(text);
    const QString name = match.captured(1);
    // After a single letter, a digit is the weighing range.
    const bool named =
        prefix.isEmpty() || name == prefix || (name.size() == 2 && name[1].isDigit() && name.left(1) == prefix);
    if (!match.hasMatch() || !named) {
        return std::nullopt;
    }
    std::vector<Number> numbers;
    for (const int group : {2, 3, 4}) {
        if (match.hasCaptured(group)) {
            numbers.push_back(toNumber(match.captured(group)));
        }
    }
    return numbers;
}

std::optional<QString> parseText(const QByteArray& line, const QByteArray& prefix)
{
    static const QRegularExpression shape(R"(\A([A-Z]):([ -~]+)\z)");
    const QRegularExpressionMatch match = shape.match(QString::fromLatin1(bare(line)));
    return match.hasMatch() && match.captured(1) == prefix ? std::optional(match.captured(2)) : std::nullopt;
}

std::optional<DataString> parseDataString(const QByteArray& line, char letter)
{
    static const QRegularExpression shape(
        QString(R"(\A[WL][1-3]?(%1)(%1)([0-9A-F]{2})([0-9A-F]{2})\z)").arg(signedNumber()));
    const QByteArray text = bare(line);
    const QRegularExpressionMatch match = shape.match(QString::fromLatin1(text));
    if (!match.hasMatch() || text[0] != letter) {
        return std::nullopt;
    }
    unsigned sum = match.captured(4).toUInt(nullptr, 16);
    for (const char byte : text.chopped(2)) {
        sum += static_cast<quint8>(byte);
    }
    if (sum % 256 != 0) {
        return std::nullopt;
    }
    return DataString{toNumber(match.captured(1)), toNumber(match.captured(2)), match.captured(3).toUInt(nullptr, 16)};
}

std::vector<QByteArray> LineSplitter::feed(const QByteArray& bytes)
{
    std::vector<QByteArray> lines;
    for (const char byte : bytes) {
        if (byte == '\r') {
            lines.push_back(bare(std::exchange(line_, {})));
        } else if (line_.size() < longestLine) {
            line_ += byte;
        }
    }
    return lines;
}

bool looksLikeStream(const QByteArray& bytes)
{
    // A master's requests would stand between the lines, or on four wires make them come slowly.
    constexpr std::ptrdiff_t fewestLines = 5;
    const std::vector<QByteArray> lines = LineSplitter().feed(bytes);
    const auto readings = std::ranges::count_if(lines, [](const QByteArray& line) {
        return parseNumbers(line, {}) || parseDataString(line, 'W') || parseDataString(line, 'L');
    });
    return readings >= fewestLines && 4 * readings >= 3 * std::ssize(lines);
}

} // namespace steelyard::em100
