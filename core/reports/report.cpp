#include "core/reports/report.h"

#include "core/base/enums.h"
#include "core/tables/csv.h"

#include <QJsonArray>

namespace steelyard {

ReportCell passOrFail(bool passed)
{
    ReportCell cell(passed ? Tr::tr("pass") : Tr::tr("FAIL"));
    cell.failed = !passed;
    return cell;
}

QByteArray toCsv(const Report& report)
{
    QByteArray text = "\xEF\xBB\xBF"; // without it, some spreadsheets misread accents
    const auto addLine = [&](const std::vector<ReportCell>& cells) {
        QByteArrayList parts;
        for (const ReportCell& cell : cells) {
            parts << (cell.number ? plainNumber(tidied(*cell.number)).toLatin1() : csvText(cell.text));
        }
        text += parts.join(',') + "\r\n";
    };
    addLine({report.title, report.id, report.simulated ? Tr::tr("Simulated data") : QString()});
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
    return {{"format", "steelyard-report"},
            {"version", 1},
            {"id", report.id},
            {"title", report.title},
            {"simulated", report.simulated},
            {"verdict", report.verdict ? QJsonValue(nameOf(*report.verdict)) : QJsonValue()},
            {"record", report.record},
            {"tables", tables}};
}

} // namespace steelyard
