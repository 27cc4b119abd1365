#pragma once

#include "core/base/numbers.h"
#include "core/metrology/verdict.h"

#include <QJsonObject>
#include <QPointF>

namespace steelyard {

// Who signs the certificates.
struct Company {
    QString name;
    QString address;
    QByteArray logo; // an image file's bytes
};

struct Plot {
    struct Series {
        QString name;
        std::vector<QPointF> points;
    };
    QString xTitle;
    QString yTitle;
    std::vector<Series> series;
    std::vector<QPointF> limit; // the corners of a line that is drawn above zero and mirrored below
    QStringList bars;           // if there are any, the points are bars over these names
};

struct ReportCell {
    ReportCell() = default;
    ReportCell(QString words) : text(std::move(words)) {}
    ReportCell(double value) : text(localSignificant(value, 9)), number(value) {}
    ReportCell(double value, int decimals)
        : text(localFixed(roundToDecimals(value, decimals) + 0.0, decimals)), number(value)
    {}

    QString text;
    std::optional<double> number;
    bool failed = false;
};

ReportCell passOrFail(bool passed);

struct ReportSection {
    QString heading;
    std::vector<std::pair<QString, QString>> facts;
    std::optional<Plot> plot;
    QStringList headers;
    std::vector<std::vector<ReportCell>> rows;
    QStringList notes;
};

struct CertificateOptions {
    bool withBudget = false; // of the uncertainty
};

// A record as it is printed or exported. All its text is plain.
struct Report {
    QString id;
    QString title;
    Company company;
    bool simulated = false;
    std::optional<Verdict> verdict;
    QString verdictBasis;
    std::optional<Judgement> judgement;   // behind the verdict, where one test gave it
    std::optional<Verdict> issuedVerdict; // where a rule has been corrected since the record was made
    std::vector<ReportSection> sections;
    QJsonObject record; // as it is stored

    // Sets the verdict and its basis. `issued` is the verdict that the record had when it was made.
    void setJudgement(const Judgement& judged, std::optional<Verdict> issued = {});
};

// Each finding with its clause, figure and limit, and what is missing.
ReportSection findingsSection(const QString& heading, const Judgement& judgement);

QByteArray toCsv(const Report& report);
QJsonObject toJson(const Report& report);

} // namespace steelyard
