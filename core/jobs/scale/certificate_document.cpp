#include "core/jobs/scale/certificate_document.h"

#include "core/jobs/scale/stored_fields.h"

#include <QJsonDocument>
#include <QtEndian>

namespace steelyard {

// These names are in users' stores and files, and never change.

QStringList enumNames(DeckFigure::Outline /*any*/)
{
    return {"platform", "bridge", "tank"};
}

namespace archive {

void fields(auto& field, QPointF& point)
{
    field("x", point.rx());
    field("y", point.ry());
}

void fields(auto& field, std::pair<QString, QString>& fact)
{
    field("name", fact.first);
    field("value", fact.second);
}

} // namespace archive

void fields(auto& field, Plot::Series& series)
{
    field("name", series.name);
    field("points", series.points);
    field("joined", series.joined);
}

void fields(auto& field, Plot& plot)
{
    field("x_title", plot.xTitle);
    field("y_title", plot.yTitle);
    field("series", plot.series);
    field("limit", plot.limit);
    field("bars", plot.bars);
    field("limit_name", plot.limitName);
}

void fields(auto& field, DeckFigure::Cell& cell)
{
    field("label", cell.label);
    field("at", cell.at);
}

void fields(auto& field, DeckFigure& deck)
{
    field("outline", deck.outline);
    field("cells", deck.cells);
    field("traffic_name", deck.trafficName);
}

void fields(auto& field, ReportCell& cell)
{
    field("text", cell.text);
    field("number", cell.number);
    field("failed", cell.failed);
}

void fields(auto& field, ReportSection& section)
{
    field("heading", section.heading);
    field("facts", section.facts);
    field("plot", section.plot);
    field("headers", section.headers);
    field("rows", section.rows);
    field("notes", section.notes);
    field("deck", section.deck);
    field("two_columns", section.factsInTwoColumns);
}

void fields(auto& field, RuleFinding& finding)
{
    field("cause", finding.cause);
    field("clause", finding.clause);
    field("subject", finding.subject);
    field("figure", finding.figure.value);
    field("figure_unit", finding.figure.unit);
    field("limit", finding.limit.value);
    field("limit_unit", finding.limit.unit);
    field("passed", finding.passed);
}

void fields(auto& field, Judgement& judgement)
{
    field("standard", judgement.standard);
    field("findings", judgement.findings);
    field("missing", judgement.missing);
}

void fields(auto& field, CertificateDocument& document)
{
    Report& report = document.report;
    field("title", report.title);
    field("company", report.company);
    field("simulated", report.simulated);
    field("verdict", report.verdict);
    field("verdict_basis", report.verdictBasis);
    field("judgement", report.judgement);
    field("sections", report.sections);
    field("printed_sections", report.printedSections);
    field("language", report.language);
    field("budget", document.budget);
}

QByteArray CertificateDocument::packed() const
{
    return qCompress(QJsonDocument(toArchive(*this)).toJson(QJsonDocument::Compact));
}

Result<CertificateDocument> CertificateDocument::unpack(const QByteArray& bytes)
{
    constexpr quint32 mostBytes = 20'000'000;
    const auto damaged = [] { return fail(ErrorKind::BadInput, Tr::tr("An issued certificate is damaged.")); };
    // The first four bytes give the unpacked size.
    if (bytes.size() < 4 || qFromBigEndian<quint32>(bytes.constData()) > mostBytes) {
        return damaged();
    }
    const QJsonDocument json = QJsonDocument::fromJson(qUncompress(bytes));
    if (!json.isObject()) {
        return damaged();
    }
    SY_ASSIGN(CertificateDocument document, fromArchive<CertificateDocument>(json.object()));
    const auto isRagged = [](const ReportSection& section) {
        return std::ranges::any_of(section.rows,
                                   [&](const auto& row) { return std::ssize(row) != section.headers.size(); });
    };
    if (!document.report.verdict || std::ranges::any_of(document.report.sections, isRagged) ||
        std::ranges::any_of(document.budget, isRagged)) {
        return damaged();
    }
    return document;
}

} // namespace steelyard
