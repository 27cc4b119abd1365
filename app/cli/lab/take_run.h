#pragma once

#include "app/cli/context.h"
#include "core/jobs/lab/lab_job.h"

namespace steelyard::cli {

// Takes a job whose cells have been chosen to the end of its run, or of the check that its tables await, and reports on
// it.
Result<Outcome> takeLabRun(Context& context, LabJob& job, const QString& folder);
// Takes the check that the job's tables await, if any do. A simulated rig that `isNew` has lost those tables.
Result<void> takeLabCheck(Context& context, LabJob& job, bool rigIsNew);
// Gives each cell's errors as measured, predicted and checked. The answer is no where a check has not confirmed tables.
Outcome tablesOutcome(const LabJob& job);

} // namespace steelyard::cli
