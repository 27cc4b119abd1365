#include "core/tables/cells.h"

#include "core/tables/stamps.h"

#include <QHash>
#include <QRegularExpression>

#include <charconv>
#include <cmath>

namespace steelyard {

namespace {

constexpr qsizetype longestNumber = 64;

QString unitPattern()
{
    return R"(k?gf?|kgs|mg|t|tonnes?|tons?|k?lbs?|k?lbf|kip|oz|ct|kp|[kMmc]?N|daN|k?Nm|mV/V|[mµμu\x{FFFD}]?V|)"
           R"([°º\x{FFFD}] ?[CF]|℃|deg ?[CF]|[CFK]|%|ppm|counts?|points?|pts|[mµμu\x{FFFD}]m|d|)"
           R"([mnµμu\x{FFFD}]?s|m?sec|min|h|k?Hz|m?bar|psi|[khM]?Pa)";
}

// Most cells are digits with at most one mark, and a log has millions of them.
std::optional<CellNumber> plainCellNumber(QStringView cell)
{
    qsizetype mark = -1;
    const qsizetype first = cell.startsWith('-') ? 1 : 0;
    std::array<char, longestNumber> digits{'-'};
    for (qsizetype at = first; at < cell.size(); ++at) {
        const char16_t letter = cell[at].unicode();
        if ((letter == '.' || letter == ',') && mark < 0) {
            mark = at;
        } else if (letter < '0' || letter > '9') {
            return std::nullopt;
        }
        digits[at] = mark == at ? '.' : static_cast<char>(letter);
    }
    const bool comma = mark >= 0 && cell[mark] == ',';
    double value = 0;
    const bool valid = std::from_chars(digits.data(), digits.data() + cell.size(), value).ec == std::errc();
    if (!valid || mark < 0) {
        return valid ? CellNumber{value, value} : CellNumber();
    }
    const bool mayGroup = cell.size() - mark == 4 && mark > first && mark - first <= 3 && cell[first] != '0';
    const std::optional<double> grouped = mayGroup ? std::optional(std::round(1000 * value)) : std::nullopt;
    return comma ? CellNumber{grouped, value} : CellNumber{value, grouped};
}

} // namespace

std::optional<double> CellNumber::value(std::optional<DecimalMark> mark) const
{
    return withPoint && (mark != DecimalMark::Comma || !withComma) ? withPoint : withComma;
}

bool isUnit(const QString& text)
{
    static const QRegularExpression unit(QString(R"(\A[(\[]?(?:%1)[)\]]?\z)").arg(unitPattern()),
                                         QRegularExpression::CaseInsensitiveOption);
    return unit.match(text).hasMatch();
}

QString unitAsMeant(QString unit)
{
    if (unit.startsWith(QChar::ReplacementCharacter)) {
        unit.replace(0, 1, unit.endsWith('C') || unit.endsWith('F') ? u'°' : u'µ');
    }
    return unit.startsWith(u'°') || unit.startsWith(u'º') ? unit.remove(' ') : unit;
}

CellNumber readCell(QStringView cell)
{
    if (cell.isEmpty() || cell.size() > longestNumber) {
        return {};
    }
    if (const std::optional<CellNumber> plain = plainCellNumber(cell)) {
        return *plain;
    }
    // Accounts put a negative number in brackets, and some indicators send the sign last.
    static const QRegularExpression negative(R"(\A(?|\((\d[\d.,]*[.,]\d+)\)|(\d[\d.,]*)-)\z)");
    if (cell.endsWith(')') || cell.endsWith('-')) {
        const QString digits = negative.match(cell).captured(1);
        if (!digits.isEmpty()) {
            return readCell(QString('-' + digits));
        }
    }
    // Spreadsheets mark text with an apostrophe. Balances set the sign apart, and add G, N or T for gross, net or tare.
    static const QRegularExpression shape(
        QString(
            R"(\A'?([-+\x{2212}]?) *((?:[\d.,].*)?[\d.,])[\s\x{A0}\x{202F}\x{FFFD}]*?(?:(%1)(?: +(?:[GNT]|NET|GS))?)?( +\?)?\z)")
            .arg(unitPattern()),
        QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = shape.match(cell);
    if (!match.hasMatch()) {
        return {};
    }
    // Between digits, the letters of other encodings that are not UTF-8 can only be marks of thousands.
    const QString number = match.captured(1) + match.captured(2).replace(QChar::ReplacementCharacter, ' ');
    return {readNumber(number, DecimalMark::Point), readNumber(number, DecimalMark::Comma),
            unitAsMeant(match.captured(3)), match.capturedLength(4) > 0};
}

std::optional<ReadingStatus> statusInCell(const QString& cell)
{
    static const QHash<QString, ReadingStatus> words = [] {
        QHash<QString, ReadingStatus> known;
        const auto add = [&known](ReadingStatus status, const QStringList& more) {
            for (const QString& word : more + QStringList{statusName(status)}) {
                known[word] = status;
            }
        };
        add(ReadingStatus::Valid, {"st", "s", "stable"});
        add(ReadingStatus::Unstable, {"us", "d", "sd", "?", "motion"});
        add(ReadingStatus::OverRange, {"ol", "overload", "ovf", "inf", "+inf"});
        add(ReadingStatus::UnderRange, {"ul", "underload", "-inf"});
        add(ReadingStatus::Fault, {"err", "error"});
        add(ReadingStatus::NotReady, {});
        add(ReadingStatus::Missing, {"nan", "-nan", "na", "n/a", "#n/a", "null", "none"});
        return known;
    }();
    const auto found = cell.size() <= 12 ? words.find(cell.toLower()) : words.end();
    return found != words.end() ? std::optional(*found) : std::nullopt;
}

CellKind kindOf(const QString& cell)
{
    if (cell.isEmpty()) {
        return CellKind::Empty;
    }
    if (readCell(cell).isNumber()) {
        return CellKind::Number;
    }
    return readStamp(cell) ? CellKind::Stamp : CellKind::Text;
}

} // namespace steelyard
