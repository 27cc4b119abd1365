#include "core/base/numbers.h"

#include "core/base/language.h"
#include "core/base/tr.h"

#include <QDateTime>
#include <QLocale>
#include <QRegularExpression>

#include <array>
#include <charconv>
#include <cmath>
#include <span>

namespace steelyard {

namespace {

QRegularExpression numberPattern(const QString& mark, const QString& otherMark)
{
    const QString grouped = R"([1-9]\d{0,2}([%1 '\x{2019}\x{A0}\x{202F}\x{2009}])\d{3}(?:\1\d{3})*)";
    return QRegularExpression(QRegularExpression::anchoredPattern(
        QString(R"([-+\x{2212}]?(?:(?:%1|\d+)(?:[%2]\d*)?|[%2]\d+)(?:[eE][-+]?\d+)?)")
            .arg(grouped.arg(otherMark), mark)));
}

QString withLocalMark(QString text)
{
    if (const std::optional<Language> language = LanguageScope::current()) {
        return *language == Language::English ? text : text.replace('.', ',');
    }
    return text.replace('.', QLocale().decimalPoint());
}

tl::unexpected<Error> ambiguousList(const QString& text)
{
    const QStringList parts = text.simplified().split(',');
    if (parts.size() == 2 && !text.contains('.')) {
        return fail(
            ErrorKind::BadInput,
            Tr::tr("“%1” is ambiguous. For one number, write %2.%3 without a thousands mark; for two, write "
                   "“%2;%4”.")
                .arg(text.left(60), parts[0].left(20), parts[1].trimmed().left(20), plainNumber(parts[1].toDouble())));
    }
    return fail(ErrorKind::BadInput, Tr::tr("“%1” is ambiguous. Write it without thousands marks, and with decimal "
                                            "points or with semicolons between the numbers.")
                                         .arg(text.left(60)));
}

} // namespace

DecimalMark localDecimalMark()
{
    return QLocale().decimalPoint() == "," ? DecimalMark::Comma : DecimalMark::Point;
}

std::optional<double> readNumber(QStringView text, DecimalMark mark)
{
    static const QRegularExpression withPoint = numberPattern(".", ",");
    static const QRegularExpression withComma = numberPattern(",", ".");
    text = text.trimmed();
    if (!(mark == DecimalMark::Point ? withPoint : withComma).match(text).hasMatch()) {
        return std::nullopt;
    }
    QByteArray plain;
    for (const QChar character : text) {
        if (character == (mark == DecimalMark::Point ? '.' : ',')) {
            plain += '.';
        } else if (character == '-' || character == QChar(0x2212)) {
            plain += '-';
        } else if (character.isLetterOrNumber()) {
            plain += character.toLatin1();
        }
    }
    bool valid = false;
    const double number = plain.toDouble(&valid);
    return valid && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

Result<double> parseNumber(const QString& text, DecimalMark usual)
{
    const QString trimmed = text.trimmed();
    if (trimmed.startsWith("0x", Qt::CaseInsensitive)) {
        bool valid = false;
        const uint number = trimmed.toUInt(&valid, 16);
        if (valid) {
            return number;
        }
    }
    const bool pointIsUsual = usual == DecimalMark::Point;
    const auto asUsual = readNumber(trimmed, usual);
    const auto asOther = readNumber(trimmed, pointIsUsual ? DecimalMark::Comma : DecimalMark::Point);
    if (asUsual && asOther && *asUsual != *asOther && !trimmed.contains(pointIsUsual ? '.' : ',')) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("“%1” is ambiguous: it could be %2 or %3. Write it without a thousands mark.")
                        .arg(trimmed, plainNumber(*asUsual), plainNumber(*asOther)));
    }
    if (asUsual || asOther) {
        return asUsual ? *asUsual : *asOther;
    }
    return fail(ErrorKind::BadInput, Tr::tr("“%1” is not a number.").arg(trimmed.left(40)));
}

Result<std::vector<double>> parseNumberList(const QString& text, DecimalMark usual)
{
    const bool byCommas = !text.contains(';') && usual == DecimalMark::Point && text.contains(',');
    const QString separator = byCommas ? "," : (text.contains(';') ? ";" : " ");
    std::vector<double> numbers;
    for (const QString& word : text.simplified().split(separator)) {
        // "0,1,000" and "0 1 000" would otherwise pass as three loads, and "2,05" as two.
        if (separator != ";" && !numbers.empty() && word.size() > 1 && word.startsWith('0') && word[1].isDigit()) {
            return ambiguousList(text);
        }
        SY_ASSIGN(const double number, parseNumber(word, usual));
        numbers.push_back(number);
    }
    return numbers;
}

Result<std::vector<double>> parseSimilarNumbers(const QString& text, DecimalMark usual)
{
    static const QRegularExpression wholeAndCommas(R"(\A\s*-?\d+(,-?\d+)+\s*\z)");
    SY_ASSIGN(std::vector<double> numbers, parseNumberList(text, usual));
    const bool allEqual = std::ranges::count(numbers, numbers.front()) == std::ssize(numbers);
    if (numbers.size() > 1 && text.contains(wholeAndCommas) && (numbers.size() == 2 || !allEqual)) {
        return ambiguousList(text);
    }
    return numbers;
}

QString plainNumber(double number)
{
    const double size = std::abs(number);
    const bool fixed = size == 0 || (size >= 1e-5 && size < 1e15);
    return QString::number(size == 0 ? 0.0 : number, fixed ? 'f' : 'g', QLocale::FloatingPointShortest);
}

QString localNumber(double number)
{
    return withLocalMark(plainNumber(number));
}

QString localFixed(double number, int decimals)
{
    const double rounded = roundToDecimals(number, decimals);
    return withLocalMark(QString::number(rounded == 0 ? 0.0 : rounded, 'f', decimals));
}

QString localSignificant(double number, int digits)
{
    return localNumber(QString::number(number, 'g', digits).toDouble());
}

std::optional<QString> givenText(const QString& text)
{
    return text.trimmed().isEmpty() ? std::nullopt : std::optional(text.trimmed());
}

QString localTime(const QDateTime& time)
{
    return time.toLocalTime().toString("yyyy-MM-dd HH:mm");
}

double fromFloat32(float number)
{
    // A log has millions of these. For an everyday number, the fewest decimals that give the float back are found
    // without any text: in this range each product is exact, and each quotient is rounded as reading the text would be.
    static constexpr std::array scales{1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11};
    for (const double scale : std::span(scales).first(std::abs(number) < 1e7F ? scales.size() : 0)) {
        if (const double rounded = std::rint(number * scale) / scale; static_cast<float>(rounded) == number) {
            return rounded;
        }
    }
    std::array<char, 32> text{};
    const auto written = std::to_chars(text.data(), text.data() + text.size(), number);
    double decimal = number;
    std::from_chars(text.data(), written.ptr, decimal);
    return decimal;
}

double roundToDecimals(double number, int decimals)
{
    const double scale = std::pow(10.0, decimals);
    return std::round(number * scale) / scale;
}

} // namespace steelyard
