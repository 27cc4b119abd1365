#pragma once

#include "core/bus/links.h"

#include <memory>

namespace steelyard::links {

// A serial server whose rate and stop bits are set through Telnet's COM port option.
Result<std::unique_ptr<SerialLink>> openRfc2217Server(const QString& host, quint16 port);

} // namespace steelyard::links
