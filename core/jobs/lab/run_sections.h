#pragma once

#include "core/jobs/lab/analysis.h"
#include "core/reports/report.h"

// The parts of a cell's report that say what was tested, by whom, how and with what.
namespace steelyard {

// To the minute, with the time zone.
QString reportTime(const QDateTime& time);

ReportSection itemSection(const LabRun& run, std::size_t cell);
ReportSection laboratorySection(const LabRun& run);
ReportSection methodSection(const LabRun& run, std::size_t cell);
ReportSection equipmentSection(const LabRun& run);
ReportSection courseSection(const LabRun& run, const CellOutcome& outcome);
ReportSection interruptionsSection(const LabRun& run);
// The tables that were written, and their check.
std::vector<ReportSection> tableSections(const LabRun& run, std::size_t cell);
// Says which state of the cell the verdict is about. It is empty for a cell that got no tables.
QString tablesNote(const LabCell& cell, const CellOutcome& outcome);

} // namespace steelyard
