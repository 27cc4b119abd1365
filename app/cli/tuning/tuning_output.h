#pragma once

#include "app/cli/context.h"
#include "core/jobs/tuning/tuning_job.h"

namespace steelyard::cli {

// Takes the job's step "write", or in a dry run only shows it, and reports it as `set` does.
Result<Outcome> writeTuning(Context& context, TuningJob& job, Session& session);

} // namespace steelyard::cli
