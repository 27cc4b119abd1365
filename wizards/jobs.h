#pragma once

#include "ui/window/main_window.h"

namespace steelyard::wizards {

// `trials` are by the job's name.
std::vector<ui::Job> allJobs(const std::map<QString, Trial>& trials = {});

} // namespace steelyard::wizards
