#pragma once

#include "app/cli/command.h"
#include "core/device/finding.h"

namespace steelyard::cli {

// The answer is no if one of them is a fault.
Outcome findingsOutcome(const std::vector<Finding>& findings);

} // namespace steelyard::cli
