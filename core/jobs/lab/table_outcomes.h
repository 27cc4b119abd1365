#pragma once

#include "core/jobs/lab/analysis.h"
#include "core/reports/report.h"
#include "core/tables/table.h"

namespace steelyard {

// What to take from a table of one or more cells.
struct TableSelection {
    Unit loadUnit; // to convert the loads to; theirs if it is not known
    QString cell;  // its label, its serial number or CellTable::name(); all cells if it is empty
    std::optional<TestPass> pass;
};

struct JudgedCell {
    QString name;
    PointLabels labels;
    CellOutcome outcome;
};

// A table's cells, each judged apart by the rules of a run.
struct JudgedTable {
    CellRating rating;
    std::vector<JudgedCell> cells; // at least one

    static Result<JudgedTable> of(const Table& table, const CellRating& rating, const TableSelection& selection = {});

    // Failed if any cell is, and Passed only if all are.
    [[nodiscard]] Verdict verdict() const;
    // For one cell, this is its analysis. Several are listed under `cells`.
    [[nodiscard]] QJsonObject toJson() const;
    // For several cells, it begins with a list of their verdicts.
    [[nodiscard]] Report report(const QString& tableName) const;
};

} // namespace steelyard
