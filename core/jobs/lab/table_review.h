#pragma once

#include "core/jobs/cell/correction.h"
#include "core/jobs/lab/lab_run.h"
#include "core/reports/report.h"

namespace steelyard {

// The errors of a cell that tables bear on, judged by the plan's rating. Errors are in intervals v, from R 60's line.
struct ErrorSummary {
    double largest = 0;      // by size
    double shareOfLimit = 0; // the worst of all errors and of the zero's drift
    QString worst;           // that finding, in words
    bool withinLimits = false;
    std::vector<QPointF> errors; // over the load

    static Result<ErrorSummary> of(const std::vector<CellRow>& rows, const TestPlan& plan);
};

// Gives the rows of a cell's runs up and down in the first pass, with its weight as it was read.
std::vector<CellRow> runRowsOf(const LabRun& run, std::size_t cell);

// Fits a cell's tables to the first pass. For a device that holds tables itself, both act on its bridge signal.
Result<Correction> fitCellTables(const LabRun& run, std::size_t cell, const Family& family);

// What tables would do for one cell.
struct CellReview {
    std::optional<ErrorSummary> measured;
    std::optional<ErrorSummary> predicted;
    QString obstacle; // why it cannot get tables; empty if it can
    bool inDevice = false;

    [[nodiscard]] bool worthWriting() const;
};

// Gives one for each cell, or none for a run whose plan cannot give tables. It asks no device.
std::vector<CellReview> reviewTables(const LabRun& run, const Families& families);
// Says what the predictions rest on.
QString predictionBasis(const LabRun& run);
// Such as "Confirmed", or empty for a cell that has been given no tables.
QString tablesStateText(const LabCell& cell);
// Says what the figures of that cell do not. It is empty if all is well.
QString reviewRemark(const LabCell& cell, const CellReview& review);
ReportSection reviewSection(const LabRun& run, const std::vector<CellReview>& reviews);
Plot reviewPlot(const LabRun& run, std::size_t cell, const CellReview& review);
QJsonArray toJson(const LabRun& run, const std::vector<CellReview>& reviews);

} // namespace steelyard
