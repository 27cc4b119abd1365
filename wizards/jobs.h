#pragma once

#include "ui/jobs/job_entry.h"

namespace steelyard::wizards {

// `trials` are by the job's name.
std::vector<ui::JobEntry> allJobs(const std::map<QString, Trial>& trials = {});

} // namespace steelyard::wizards
