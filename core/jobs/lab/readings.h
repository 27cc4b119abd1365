#pragma once

#include "core/jobs/lab/analysis.h"
#include "core/reports/report.h"

#include <QJsonArray>

// Every point that a run has captured, for files, scripts and people.
namespace steelyard {

// A header, and one row for each point, cell after cell. `characterise` gives the run's verdicts from it.
QByteArray readingsCsv(const LabRun& run, const std::vector<CellOutcome>& outcomes);
QJsonArray readingsJson(const LabRun& run, std::size_t cell);
ReportSection readingsSection(const LabRun& run, std::size_t cell);

} // namespace steelyard
