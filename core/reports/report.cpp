#include "core/reports/report.h"

#include "core/base/enums.h"
#include "core/metrology/tolerances.h"
#include "core/tables/csv.h"

#include <QDateTime>
#include <QJsonArray>

namespace steelyard {

double Plot::xOf(const QDateTime& time)
{
    return static_cast<double>(time.toMSecsSinceEpoch());
}

ReportCell passOrFail(bool passed)
{
    ReportCell cell(passed ? Tr::tr("pass") : Tr::tr("FAIL"));
    cell.failed = !passed;
    return cell;
}

void Report::setJudgement(const Judgement& judged, std::optional<Verdict> issued)
{
    judgement = judged;
    verdict = judged.verdict();
    QStringList basis = judged.reasons();
    if (issued && issued != verdict) {
        issuedVerdict = issued;
        basis.prepend(revisedVerdictNote(*issued, *verdict));
    }
    verdictBasis = basis.join(' ');
}

QString Report::numberText() const
{
    if (draft) {
        return Tr::tr("Draft, not issued");
    }
    return Tr::tr("No. %1").arg(number.isEmpty() ? id : number);
}

ReportSection findingsSection(const QString& heading, const Judgement& judgement)
{
    ReportSection section{.heading = heading,
                          .headers = {Tr::tr("Finding"), Tr::tr("Clause"), Tr::tr("Figure"), Tr::tr("Limit"),
                                      Tr::tr("Unit"), Tr::tr("Result")},
                          .notes = judgement.missing};
    const auto cell = [](double value) {
        ReportCell shown(value);
        shown.text = localSignificant(value, 5);
        return shown;
    };
    for (const RuleFinding& finding : judgement.findings) {
        const Unit& unit = finding.figure.unit;
        section.rows.push_back({finding.subject, finding.clause, cell(finding.figure.value),
                                cell(finding.limit.in(unit).value_or(finding.limit.value)), unit.symbol(),
                                passOrFail(finding.passed)});
    }
    return section;
}

QByteArray toCsv(const Report& report)
{
    const LanguageScope scope(report.language);
    QByteArray text = "\xEF\xBB\xBF"; // without it, some spreadsheets misread accents
    const auto addLine = [&](const std::vector<ReportCell>& cells) {
        QByteArrayList parts;
        for (const ReportCell& cell : cells) {
            parts << (cell.number ? plainNumber(tidied(*cell.number)).toLatin1() : csvText(cell.text));
        }
        text += parts.join(',') + "\r\n";
    };
    addLine({report.title, report.id, report.simulated ? Tr::tr("Simulated data") : QString()});
    if (report.draft || !report.number.isEmpty()) {
        addLine({report.numberText()});
    }
    if (report.verdict) {
        addLine({verdictText(*report.verdict), report.verdictBasis});
    }
    for (const ReportSection& section : report.sections) {
        addLine({});
        addLine({section.heading});
        for (const auto& [name, value] : section.facts) {
            addLine({name, value});
        }
        if (!section.rows.empty()) {
            addLine({section.headers.begin(), section.headers.end()});
        }
        std::ranges::for_each(section.rows, addLine);
        for (const QString& note : section.notes) {
            addLine({note});
        }
    }
    return text;
}

QJsonObject toJson(const Report& report)
{
    QJsonArray tables;
    for (const ReportSection& section : report.sections) {
        QJsonArray rows;
        for (const std::vector<ReportCell>& cells : section.rows) {
            QJsonArray row;
            std::ranges::transform(cells, std::back_inserter(row), [](const ReportCell& cell) {
                return cell.number ? QJsonValue(*cell.number) : QJsonValue(cell.text);
            });
            rows.append(row);
        }
        if (!rows.isEmpty()) {
            tables.append(QJsonObject{{"heading", section.heading},
                                      {"headers", QJsonArray::fromStringList(section.headers)},
                                      {"rows", rows}});
        }
    }
    QJsonObject json{{"format", "steelyard-report"},
                     {"version", 1},
                     {"id", report.id},
                     {"title", report.title},
                     {"simulated", report.simulated},
                     {"verdict", report.verdict ? QJsonValue(nameOf(*report.verdict)) : QJsonValue()},
                     {"record", report.record},
                     {"tables", tables}};
    if (report.draft || !report.number.isEmpty()) {
        json.insert("number", report.number);
        json.insert("draft", report.draft);
    }
    if (report.judgement) {
        report.judgement->addTo(json);
    }
    if (report.issuedVerdict) {
        json.insert("issued_verdict", nameOf(*report.issuedVerdict));
    }
    return json;
}

} // namespace steelyard
