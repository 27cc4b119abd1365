#pragma once

#include "core/device/trial.h"

#include <map>

namespace steelyard::app {

// Gives each trial under its job's name.
std::map<QString, Trial> allTrials();

} // namespace steelyard::app
