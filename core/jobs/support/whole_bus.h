#pragma once

#include "core/jobs/support/recovery.h"

namespace steelyard {

// Those that a scan finds, and those of `connected` that it has missed and that still answer. Refuses a bus with none,
// or on which replies collide.
Result<std::vector<FoundDevice>> everyDeviceOn(Bus& bus, const Families& families, const ScanOptions& options = {},
                                               const std::vector<FoundDevice>& connected = {},
                                               const ScanObserver& observer = {}, const std::stop_token& stop = {});

// Plans the move of all these devices. Refuses if one of them could not follow.
Result<GroupPlan> planBusRate(Bus& bus, const std::vector<FoundDevice>& devices, const Store& store, int rate,
                              const std::stop_token& stop = {});

} // namespace steelyard
