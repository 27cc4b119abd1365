#pragma once

#include "core/jobs/support/recovery.h"

namespace steelyard {

// Finds every device on the bus, and plans its move. Refuses if one of them could not follow.
Result<GroupPlan> planBusRate(Bus& bus, const Families& families, const Store& store, int rate,
                              const ScanOptions& options = {}, const ScanObserver& observer = {},
                              const std::stop_token& stop = {});

} // namespace steelyard
