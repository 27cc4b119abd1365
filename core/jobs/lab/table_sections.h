#pragma once

#include "core/jobs/lab/analysis.h"
#include "core/reports/report.h"

// The parts of a cell's report about the tables that it was given.
namespace steelyard {

// The tables that were written, and every check of them.
std::vector<ReportSection> tableSections(const LabRun& run, std::size_t cell);
// Says which state of the cell the verdict is about, and what the check found. It is empty if there are no tables.
QString tablesNote(const LabRun& run, std::size_t cell, const CellOutcome& outcome);

} // namespace steelyard
