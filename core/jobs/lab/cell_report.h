#pragma once

#include "core/jobs/lab/analysis.h"
#include "core/reports/report.h"

namespace steelyard {

Report cellReport(const LabRun& run, const std::vector<CellOutcome>& outcomes, std::size_t cell);
// The cell's verdict and figures on one page.
Report dataSheet(const LabRun& run, const std::vector<CellOutcome>& outcomes, std::size_t cell);
// A row for each cell, with its verdict.
ReportSection batchSection(const LabRun& run, const std::vector<CellOutcome>& outcomes);
Report batchReport(const LabRun& run, const std::vector<CellOutcome>& outcomes);
// One figure of every cell, before and after.
Plot batchPlot(const std::vector<CellOutcome>& outcomes, const FigureColumn& column);
// A header, and one row for each cell and pass.
QByteArray batchCsv(const LabRun& run, const std::vector<CellOutcome>& outcomes);

} // namespace steelyard
