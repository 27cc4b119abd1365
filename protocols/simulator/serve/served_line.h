#pragma once

#include "core/base/result.h"
#include "core/bus/serial_format.h"

#include <memory>
#include <optional>
#include <string>

namespace steelyard::sim {

// The far end of what other programs open and close like a serial port. It belongs to the thread that made it.
class ServedLine {
public:
    virtual ~ServedLine() = default;

    // As it is typed after --port.
    [[nodiscard]] virtual QString name() const = 0;
    // Gives the format that the client has set, or nothing while it has hung up.
    [[nodiscard]] virtual std::optional<SerialFormat> format() const = 0;

    // Whether a client has opened it since the last call.
    virtual bool takeOpening() = 0;
    // Returns as soon as the client has written; empty after `patience`.
    virtual std::string read(Duration patience) = 0;
    // Call it often, also with no bytes. It never blocks, so what nobody reads is lost.
    virtual void write(const std::string& bytes, Instant now) = 0;
};

// Fails as Unsupported on a system that has none. Only where `watched` does it notice openings.
Result<std::unique_ptr<ServedLine>> servePseudoTerminal(bool watched);
// A port of the loopback address, for one client at a time. With RFC 2217 the client can set a format.
Result<std::unique_ptr<ServedLine>> serveTcpPort(bool rfc2217);

} // namespace steelyard::sim
