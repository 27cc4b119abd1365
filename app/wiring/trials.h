#pragma once

#include "core/device/trial.h"

#include <map>

namespace steelyard::app {

// By the job's name.
std::map<QString, Trial> allTrials();

} // namespace steelyard::app
