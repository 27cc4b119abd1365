#pragma once

#include "app/cli/context.h"
#include "core/jobs/tuning/tuning_job.h"

namespace steelyard::cli {

// Every job is given a store, but a tuning job uses it only to write to a device. Where nothing is to be written, a
// store that cannot be opened must not stand in the way of a calculation.
Result<Store> storeForTuning(Context& context, bool writes);

// Takes the job's step "write", or in a dry run only shows it, and reports it as `set` does.
Result<Outcome> writeTuning(Context& context, TuningJob& job, Session& session);

} // namespace steelyard::cli
