#include "protocols/em100/ascii_codec.h"

#include <QRegularExpression>

#include <map>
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

std::optional<DataString> parseDataString(const QByteArray& line, char letter, Complement checksum)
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
    if (sum % 256 != (checksum == Complement::Twos ? 0 : 255)) {
        return std::nullopt;
    }
    return DataString{toNumber(match.captured(1)), toNumber(match.captured(2)), match.captured(3).toUInt(nullptr, 16)};
}

QByteArrayList damagedForms(const QByteArray& line)
{
    QByteArrayList forms;
    for (qsizetype index = 0; index < line.size(); ++index) {
        forms << QByteArray(line).remove(index, 1);
        for (unsigned bit = 0; bit < 8; ++bit) {
            forms << line;
            forms.last()[index] = static_cast<char>(static_cast<unsigned char>(line[index]) ^ (1U << bit));
        }
    }
    return forms;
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
    // The letter that a line of one of the streams begins with.
    const auto kindOf = [](const QByteArray& line) -> char {
        if (line == "-99999") {
            return 'A'; // SA's marker
        }
        for (const Complement checksum : {Complement::Twos, Complement::Ones}) {
            if (parseDataString(line, 'W', checksum) || parseDataString(line, 'L', checksum)) {
                return line[0];
            }
        }
        return parseNumbers(line, {}) && !line.contains(':') ? line[0] : '\0';
    };
    std::vector<QByteArray> lines = LineSplitter().feed(bytes);
    if (!lines.empty() && kindOf(lines.front()) == '\0') {
        lines.erase(lines.begin()); // the listening began in the middle of it
    }
    // A master's requests would stand between the lines, and on four wires at least its other replies.
    std::map<char, std::ptrdiff_t> counts;
    std::ptrdiff_t most = 0;
    for (const QByteArray& line : lines) {
        if (const char kind = kindOf(line); kind != '\0') {
            most = std::max(most, ++counts[kind]);
        }
    }
    return most >= 2 && 4 * most >= 3 * std::ssize(lines);
}

} // namespace steelyard::em100
