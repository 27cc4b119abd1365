#pragma once

#include "core/bus/clock.h"
#include "core/bus/links.h"

#include <memory>

namespace steelyard::links {

// A Lawicel or CANable adapter on that serial link; which of them, it finds out itself.
Result<std::unique_ptr<CanLink>> openSlcan(std::unique_ptr<SerialLink> serial, int serialBaud, Clock& clock);

} // namespace steelyard::links
