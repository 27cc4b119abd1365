#pragma once

#include "protocols/simulator/rig.h"
#include "protocols/simulator/serve/slcan_adapter.h"

#include <thread>

namespace steelyard::sim {

struct ServedPort {
    QString bus;
    QString port;    // as typed after --port
    QString profile; // of an instrument
};

// A system without pseudo-terminals always serves TCP ports.
enum class Serving { PseudoTerminals, Tcp };

// Serves every bus and instrument of a rig to other programs until it is destroyed. Meanwhile the rig's own ports are
// busy.
class RigServer {
public:
    // The clock is the rig's, and must be real. Both must outlive the server.
    static Result<std::unique_ptr<RigServer>> start(Rig& rig, Clock& clock, SlcanDialect dialect,
                                                    Serving serving = Serving::PseudoTerminals);

    [[nodiscard]] std::vector<ServedPort> ports() const { return ports_; }
    [[nodiscard]] std::vector<ServedPort> instruments() const { return instruments_; }

private:
    std::vector<ServedPort> ports_;
    std::vector<ServedPort> instruments_;
    std::vector<std::jthread> threads_;
};

} // namespace steelyard::sim
