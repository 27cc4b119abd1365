#pragma once

#include "core/jobs/lab/analysis.h"
#include "core/reports/report.h"

namespace steelyard {

// Only a serial number tells that two runs were of one cell, and only within one family.
struct LabCellIdentity {
    QString protocol;
    QString serial;

    // Fails, and says why, for a cell without a serial number.
    static Result<LabCellIdentity> of(const QString& protocol, const std::optional<QString>& serial);
    bool operator==(const LabCellIdentity&) const = default;
};

struct TestedCell {
    LabCellIdentity identity;
    QString name;
    QStringList runs; // their ids, the newest first
};

// Every cell with a serial number that has been in a run, the latest first.
Result<std::vector<TestedCell>> testedCells(const Store& store);

// All but the cell that its figures depend on. Figures are comparable only within one setup.
struct TrialSetup {
    Unit loadUnit;
    Unit readingUnit;
    std::vector<double> loads;
    std::vector<double> temperatures;
    double creepMinutes = 0;
    double settleSeconds = 0;
    std::optional<std::vector<CellSetting>> settings;
    QString tablesOf; // in a pass after tables, the id of the run that wrote them

    // Names what is otherwise here than in `other`.
    [[nodiscard]] QStringList differencesFrom(const TrialSetup& other) const;
    bool operator==(const TrialSetup&) const = default;
};

// One pass of one run over the cell.
struct CellTrial {
    QString run;
    QDateTime date;
    TestPass pass = TestPass::Before;
    std::size_t setup = 0; // among the history's
    CellAnalysis analysis;
};

struct CellHistory {
    LabCellIdentity identity;
    QString name;
    bool simulated = false;
    std::vector<TrialSetup> setups;
    std::vector<CellTrial> trials; // the oldest first
    QStringList leftOut;           // a sentence for each run that is not among them

    static Result<CellHistory> of(const Store& store, const LabCellIdentity& identity);

    // Says whether all trials are known to have one setup.
    [[nodiscard]] bool comparable() const;
    // What a reader must know before comparing the figures.
    [[nodiscard]] QStringList notes() const;
    [[nodiscard]] QJsonObject toJson() const;
    // A table of all trials, and then a plot for each figure.
    [[nodiscard]] Report report() const;
};

} // namespace steelyard
