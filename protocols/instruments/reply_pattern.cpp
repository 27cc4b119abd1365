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

QRegularExpression wholeLine(QString expression, const QString& address)
{
    return QRegularExpression(QRegularExpression::anchoredPattern(expression.replace("{address}", address)));
}

} // namespace

ReplyPattern::ReplyPattern(ProfileFields& fields, const QString& name, Role role, QChar decimalMark)
    : expression_(role == Role::Optional ? fields.text(name, "") : fields.text(name)), decimalMark_(decimalMark)
{
    static const QRegularExpression unknownPlaceholder(R"((?<![\\pPx])\{(?!address\})[A-Za-z_]+\})");
    expression_.replace("{value}", "(?<value>" + numberExpression(decimalMark) + ')');
    expression_.replace("{number}", "(?:" + numberExpression(decimalMark) + ')');
    expression_.replace("{unit}", R"((?<unit>[^\s\d,;.+-][^\s,;]*))");
    const QRegularExpression compiled(expression_);
    if (const QRegularExpressionMatch unknown = unknownPlaceholder.match(expression_); unknown.hasMatch()) {
        fields.complain(name, Tr::tr("has %1, which is none of {value}, {number}, {unit} and {address}.")
                                  .arg(unknown.captured().left(40)));
    } else if (!compiled.isValid() || !wholeLine(expression_, "0").isValid()) {
        fields.complain(name, Tr::tr("is no valid regular expression: %1.").arg(compiled.errorString()));
    } else if (role == Role::GivesNumber && !compiled.namedCaptureGroups().contains("value")) {
        fields.complain(name, Tr::tr("must have {value} where the number stands."));
    }
}

bool ReplyPattern::matches(const QString& line, const QString& address) const
{
    return !isEmpty() && wholeLine(expression_, address).match(line).hasMatch();
}

std::optional<ReplyPattern::Number> ReplyPattern::numberIn(const QString& line, const QString& address) const
{
    const QRegularExpressionMatch match = wholeLine(expression_, address).match(line);
    const QString before = line.left(match.capturedStart("value"));
    // Some indicators pad between sign and digits, and a pattern must not pass over such a sign.
    const bool signLeftOut = before.endsWith(' ') && before.trimmed().endsWith('-');
    const QString digits = match.captured("value").remove(' ').replace(decimalMark_, '.').toLower();
    bool isNumber = false;
    const double value = digits.toDouble(&isNumber);
    if (!isNumber || !std::isfinite(value) || signLeftOut || digits.contains(',')) {
        return std::nullopt;
    }
    const qsizetype decimals = digits.section('e', 0, 0).section('.', 1).size() - digits.section('e', 1).toInt();
    return Number{value, static_cast<int>(std::clamp<qsizetype>(decimals, 0, 99)), match.captured("unit")};
}

} // namespace steelyard::instruments
