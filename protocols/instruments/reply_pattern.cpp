#include "protocols/instruments/reply_pattern.h"

#include <QRegularExpression>

#include <cmath>

namespace steelyard::instruments {

namespace {

// It takes a whole number or none, so that a greedy neighbour in the pattern cannot bite off a sign or some digits.
QString numberExpression(QChar decimalMark)
{
    return QString(R"((?<![-+\d%1])(?<!\d[eE])(?>(?:[-+] *)?(?:\d+[%1]?\d*|[%1]\d+)(?:[eE][-+]?\d+)?))")
        .arg(decimalMark);
}

} // namespace

ReplyPattern::ReplyPattern(ProfileFields& fields, const QString& name, Role role, QChar decimalMark)
    : written_(role == Role::GivesNumber ? fields.text(name) : fields.text(name, "")), expression_(written_),
      role_(role), decimalMark_(decimalMark)
{
    static const QRegularExpression unknownPlaceholder(R"((?<![\\pPx])\{(?!address\})[A-Za-z_]+\})");
    expression_.replace("{value}", "(?<value>" + numberExpression(decimalMark) + ')');
    expression_.replace("{number}", "(?:" + numberExpression(decimalMark) + ')');
    expression_.replace("{unit}", R"((?<unit>[^\s\d,;.+-][^\s,;]*))");
    const QRegularExpression plain(expression_);
    if (const QRegularExpressionMatch unknown = unknownPlaceholder.match(expression_); unknown.hasMatch()) {
        fields.complain(name, Tr::tr("has %1, which is none of {value}, {number}, {unit} and {address}.")
                                  .arg(unknown.captured().left(40)));
    } else if (!plain.isValid() || !compiled("0").isValid()) {
        fields.complain(name, Tr::tr("is no valid regular expression: %1.").arg(plain.errorString()));
    } else if (role == Role::GivesNumber && !plain.namedCaptureGroups().contains("value")) {
        fields.complain(name, Tr::tr("must have {value} where the number stands."));
    }
}

QRegularExpression ReplyPattern::compiled(const QString& address) const
{
    const QString filled = QString(expression_).replace("{address}", address);
    return QRegularExpression(role_ == Role::Mark ? filled : QRegularExpression::anchoredPattern(filled));
}

// A wildcard beside the value must not pass over its sign, or take 1,234.5 for 234.5 and 12,5 for 12. A pattern that
// spells such a character out means it as a separator.
bool ReplyPattern::cutsNumber(const QString& before, const QString& after) const
{
    static const QRegularExpression signBefore(R"([-\x{2212}] *$)");
    static const QRegularExpression digitsBefore(R"(\d[.,']$)");
    static const QRegularExpression digitsAfter(R"(^[.,']\d)");
    const auto unforeseen = [this](QChar mark) { return !written_.contains(mark == '.' ? R"(\.)" : QString(mark)); };
    return (before.contains(signBefore) && !written_.contains("-(?<value>")) ||
           (after.startsWith('-') && !written_.contains("{value}-") && !written_.contains(")-")) ||
           (before.contains(digitsBefore) && unforeseen(before.back())) ||
           (after.contains(digitsAfter) && unforeseen(after.front()));
}

bool ReplyPattern::matches(const QString& line, const QString& address) const
{
    return !isEmpty() && compiled(address).match(line).hasMatch();
}

std::optional<ReplyPattern::Number> ReplyPattern::numberIn(const QString& line, const QString& address) const
{
    const QRegularExpressionMatch match = compiled(address).match(line);
    if (!match.hasCaptured(u"value") ||
        cutsNumber(line.left(match.capturedStart("value")), line.mid(match.capturedEnd("value")))) {
        return std::nullopt;
    }
    const QString digits = match.captured("value").remove(' ').replace(decimalMark_, '.').toLower();
    bool isNumber = false;
    const double value = digits.toDouble(&isNumber);
    if (!isNumber || !std::isfinite(value) || digits.contains(',')) {
        return std::nullopt;
    }
    const qsizetype decimals = digits.section('e', 0, 0).section('.', 1).size() - digits.section('e', 1).toInt();
    return Number{value, static_cast<int>(std::clamp<qsizetype>(decimals, 0, 99)), match.captured("unit")};
}

} // namespace steelyard::instruments
