#pragma once

#include "app/cli/context.h"
#include "core/jobs/lab/lab_job.h"

namespace steelyard::cli {

// Takes a job whose cells have been chosen to the end of its run, and reports on it.
Result<Outcome> takeLabRun(Context& context, LabJob& job, const QString& folder);

} // namespace steelyard::cli
