#pragma once

#include "core/jobs/scale/visit.h"
#include "core/reports/report.h"
#include "core/store/store.h"

namespace steelyard {

enum class VisitState { Draft, Issued, Replaced };
QStringList enumNames(VisitState);

// What a list shows of a visit, or of one revision of it.
struct ListedVisit {
    QString id;
    QString number;
    QDate day;
    VisitState state = VisitState::Draft;
    std::optional<Verdict> verdict; // as it was issued
    QString technician;
    bool amendment = false;
    QString searchText;

    [[nodiscard]] QString stateText() const;
};

struct ListedScale {
    QString id;
    QString name;
    Party customer;
    Party site;
    bool simulated = false;
    bool archived = false;
    QDate due;                       // by its last certificate
    std::vector<ListedVisit> visits; // the newest first
    QString searchText;
};

// Every scale, in the order of customer, site and name. It reads no visit's measurements.
Result<std::vector<ListedScale>> listScales(const Store& store);

struct ScaleFilter {
    QString words;         // each must occur, in any letter case and with or without accents
    QDate dueBy;           // where it is valid
    bool archived = false; // those alone, in place of the others
};

// A scale that matches only through some of its visits keeps only those.
std::vector<ListedScale> filterScales(const std::vector<ListedScale>& scales, const ScaleFilter& filter);

QDate endOfMonth(const QDate& day);
// Without letter case and accents.
QString searchForm(const QString& text);

// What is not given stays as it is.
struct ScaleEdit {
    std::optional<QString> name;
    std::optional<QString> customer;
    std::optional<QString> customerAddress;
    std::optional<QString> site;
    std::optional<QString> siteAddress;
    std::optional<Nameplate> nameplate;
    std::optional<bool> archived;
};

// All of them, or none. Issued certificates keep the old names.
Result<void> editScales(const Store& store, const QStringList& ids, const ScaleEdit& edit);

// The worst errors with which each visit found the scale, as a table and a plot against time.
Result<ReportSection> asFoundHistory(const Store& store, const QString& scaleId);

} // namespace steelyard
