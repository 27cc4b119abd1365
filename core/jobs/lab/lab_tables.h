#pragma once

#include "core/changes/plan.h"
#include "core/jobs/lab/lab_cells.h"

namespace steelyard {

// What writing the tables will mean, so that a person can be asked before the night. Refuses a cell that could not use
// them.
Result<Consequences> foreseeTables(const LabRun& run, LabCells& cells, const Store& store);

// Writes the tables that the first pass gives, with the least load on. A cell whose tables fail keeps its remark, and
// stays in the run. Doing it again changes nothing.
void writeTables(LabRun& run, LabCells& cells, const Store& store, const Consent& consent, const QDateTime& time,
                 const std::stop_token& stop);

} // namespace steelyard
