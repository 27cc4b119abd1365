#pragma once

#include "protocols/simulator/rig.h"
#include "protocols/simulator/serve/slcan_adapter.h"

#include <thread>

namespace steelyard::sim {

struct ServedPort {
    QString bus;
    QString port; // as typed after --port
};

// Serves every bus of a rig on a pseudo-terminal until it is destroyed. Meanwhile the rig's own ports are busy.
class RigServer {
public:
    // The clock is the rig's, and must be real. Both must outlive the server.
    static Result<std::unique_ptr<RigServer>> start(Rig& rig, Clock& clock, SlcanDialect dialect);

    [[nodiscard]] std::vector<ServedPort> ports() const { return ports_; }

private:
    std::vector<ServedPort> ports_;
    std::vector<std::jthread> threads_;
};

} // namespace steelyard::sim
