#include "core/metrology/verdict.h"

#include "core/base/enums.h"

#include <QJsonArray>

#include <array>

namespace steelyard {

QStringList enumNames(Verdict /*any*/)
{
    return {"incomplete", "passed", "failed"};
}

QString verdictText(Verdict verdict)
{
    return std::array{Tr::tr("Incomplete"), Tr::tr("Passed"), Tr::tr("Failed")}.at(static_cast<std::size_t>(verdict));
}

QString RuleFinding::describe() const
{
    // More figures where fewer would show a failed figure as equal to its limit.
    const int digits = Quantity{std::abs(figure.value), figure.unit}.text(4) == limit.text(4) ? 9 : 4;
    return (passed ? Tr::tr("%1: %2, within the limit of %3 (%4).") : Tr::tr("%1: %2, beyond the limit of %3 (%4)."))
        .arg(subject, figure.text(digits), limit.text(digits), clause);
}

bool Judgement::anyFailed() const
{
    return !std::ranges::all_of(findings, &RuleFinding::passed);
}

Verdict Judgement::verdict() const
{
    if (anyFailed()) {
        return Verdict::Failed;
    }
    return findings.empty() || !missing.isEmpty() ? Verdict::Incomplete : Verdict::Passed;
}

QStringList Judgement::reasons() const
{
    QStringList sentences;
    if (!standard.isEmpty()) {
        sentences << standard + '.';
    }
    for (const RuleFinding& finding : findings) {
        if (!finding.passed) {
            sentences << finding.describe();
        }
    }
    return sentences + missing;
}

void Judgement::addTo(QJsonObject& json) const
{
    QJsonArray list;
    for (const RuleFinding& finding : findings) {
        list.append(QJsonObject{{"cause", finding.cause},
                                {"clause", finding.clause},
                                {"subject", finding.subject},
                                {"figure", finding.figure.value},
                                {"limit", finding.limit.in(finding.figure.unit).value_or(finding.limit.value)},
                                {"unit", finding.figure.unit.symbol()},
                                {"passed", finding.passed}});
    }
    json.insert("verdict", nameOf(verdict()));
    json.insert("missing", QJsonArray::fromStringList(missing));
    json.insert("findings", list);
}

QString revisedVerdictNote(Verdict issued, Verdict now)
{
    if (issued == now) {
        return {};
    }
    return Tr::tr("This record was issued as “%1”. A rule has been corrected since, and by today's rules it is “%2”.")
        .arg(verdictText(issued), verdictText(now));
}

} // namespace steelyard
