#pragma once

#include "core/bus/links.h"

#include <memory>

namespace steelyard::links {

enum class ServerMode { Raw, Telnet };

// The bytes to and from a serial server, unaltered. Its baud rate is set in the server. One that is taken for raw and
// greets in Telnet is refused, with the cure.
Result<std::unique_ptr<SerialLink>> openSerialServer(const QString& host, quint16 port, ServerMode mode);

// Writes the server as it stands in a port's name.
QString serverName(const QString& host, quint16 port);

} // namespace steelyard::links
