#pragma once

#include "core/bus/links.h"

#include <memory>

namespace steelyard::links {

// A serial server in raw mode. Its baud rate is set in the server.
Result<std::unique_ptr<SerialLink>> openSerialServer(const QString& host, quint16 port);

} // namespace steelyard::links
