#pragma once

#include "core/jobs/lab/lab_run.h"

namespace steelyard {

// One run up and down at the reference temperature, which gives the line to judge by, and at the middle between each
// two temperatures of `fitted`. Its loads are the two ends, and the middle between each two.
TestPlan checkPlanFor(const TestPlan& fitted);
// Lists its temperatures and loads.
QString pointsText(const TestPlan& plan);

// Says whether some cell has tables that have not been checked.
bool awaitsCheck(const LabRun& run);
// Gives the check of those cells: the one that was begun, or else a new one that is not stored yet.
LabRun pendingCheck(const LabRun& run);
// Notes in each of the run's cells what that finished check found.
void concludeCheck(LabRun& run, const LabRun& check);
// Gives the place in the run of each cell of its check.
std::vector<std::size_t> placesInRun(const LabRun& run, const LabRun& check);

} // namespace steelyard
