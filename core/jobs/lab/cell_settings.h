#pragma once

#include "core/device/session.h"
#include "core/jobs/lab/lab_record.h"

namespace steelyard {

// Reads the settings that decide what the cell weighs.
Result<std::vector<CellSetting>> weighingSettings(Session& session, const std::stop_token& stop);

// Refuses a cell whose settings are not `expected`, and names those that differ. A setting may also hold what
// `orElse` assigns to it.
Result<void> checkSettingsKept(Session& session, const std::vector<CellSetting>& expected,
                               const std::vector<Assignment>& orElse, const std::stop_token& stop);

} // namespace steelyard
