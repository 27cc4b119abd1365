#pragma once

#include "core/jobs/lab/analysis.h"
#include "core/reports/report.h"

// The parts of a cell's report that say what was tested, by whom, how and with what.
namespace steelyard {

// To the minute, with the time zone.
QString reportTime(const QDateTime& time);
QString settingsLine(const std::vector<CellSetting>& settings);

ReportSection itemSection(const LabRun& run, std::size_t cell);
ReportSection laboratorySection(const LabRun& run);
ReportSection methodSection(const LabRun& run, std::size_t cell);
ReportSection equipmentSection(const LabRun& run);
ReportSection courseSection(const LabRun& run, std::size_t cell);
// With a cell, it leaves out the checks that did not take that cell.
ReportSection interruptionsSection(const LabRun& run, std::optional<std::size_t> cell = {});

} // namespace steelyard
