#pragma once

#include "core/bus/links.h"

#include <memory>

namespace steelyard::links {

// PortMissing, PortBusy and PortForbidden each come with their cure.
Result<std::unique_ptr<SerialLink>> openSerialPort(const QString& name);

} // namespace steelyard::links
