#pragma once

#include "core/changes/plan.h"
#include "core/device/message_composer.h"

namespace steelyard {

// The present values of these parameters.
Result<NumericSettings> readSettings(Session& session, const QStringList& keys, const std::stop_token& stop = {});
std::vector<Assignment> toAssignments(const NumericSettings& settings);

} // namespace steelyard
