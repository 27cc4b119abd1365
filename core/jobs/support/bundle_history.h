#pragma once

#include "core/jobs/support/support_bundle.h"

namespace steelyard {

// Both give the newest first.

// It takes the latest 200 changes of the device with that key.
Result<std::vector<PastEvent>> pastChangesOf(const Store& store, qint64 device);
Result<std::vector<PastEvent>> pastVisitsTo(const Store& store, const Scale& scale);

} // namespace steelyard
