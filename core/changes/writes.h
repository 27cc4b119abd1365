#pragma once

#include "core/device/session.h"

namespace steelyard {

// Writes one value and makes sure of it. After a lost acknowledgement it looks before it sends again, and it follows
// a device that moves at once.
Result<void> writeValue(Connection& connection, const ParameterSpec& spec, const Value& value);

// A store that may have moved the seal counter is sent again only once the counter shows that it has not.
Result<void> storeGroup(Device& device, int group);

Error notWritten(const ParameterSpec& spec, const Value& wanted, const Value& found);

} // namespace steelyard
