#pragma once

#include "core/base/language.h"
#include "core/base/numbers.h"
#include "core/base/tr.h"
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
    // What the points' x is.
    enum class XAxis {
        Numbers, // the axis includes zero
        Years,   // such as 2024, or 2024.5 for the middle of it
        Dates,   // as `xOf` gives them
    };
    struct Series {
        QString name;
        std::vector<QPointF> points;
        bool joined = false;       // by a line, in the order of the points
        bool onRightScale = false; // for values of another order of size
        bool lineOnly = false;     // a line without markers, for a course over time
    };
    QString xTitle;
    QString yTitle;
    std::vector<Series> series;
    std::vector<QPointF> limit; // the corners of a line that is drawn above zero and mirrored below
    QStringList bars;           // if there are any, the points are bars over these names
    XAxis xAxis = XAxis::Numbers;
    bool logarithmic = false; // both axes; points that are not above zero are left out
    QString rightTitle;
    QString limitName = Tr::tr("Limit");

    static double xOf(const QDateTime& time);
};

// A scale seen from above, with its cells.
struct DeckFigure {
    enum class Outline { Platform, Bridge, Tank };
    struct Cell {
        QString label; // short, such as its position's number
        QPointF at;    // from 0 to 1, left to right and top to bottom; a tank is the circle inside that square
    };
    Outline outline = Outline::Platform;
    std::vector<Cell> cells;
    QString trafficName = Tr::tr("Traffic"); // it crosses a bridge from left to right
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
    std::optional<DeckFigure> deck; // printed below the facts
    bool factsInTwoColumns = false; // in print, for many short facts; the first half is on the left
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
    QString number;     // of a certificate, which is printed in place of its id
    bool draft = false;
    std::optional<Language> language;           // of its text, where that was chosen apart from the program's
    std::vector<ReportSection> printedSections; // if there are any, paper has these in place of `sections`
    std::optional<QStringList> signatures;      // their captions, where they are not the technician's and customer's
    bool onePage = false;                       // it is set smaller until it fits

    // Gives the number as it stands below the title.
    [[nodiscard]] QString numberText() const;
    // Sets the verdict and its basis. `issued` is the verdict that the record had when it was made.
    void setJudgement(const Judgement& judged, std::optional<Verdict> issued = {});
};

// Each finding with its clause, figure and limit, and what is missing.
ReportSection findingsSection(const QString& heading, const Judgement& judgement);

QByteArray toCsv(const Report& report);
QJsonObject toJson(const Report& report);

} // namespace steelyard
