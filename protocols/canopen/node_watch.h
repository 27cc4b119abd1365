#pragma once

#include "protocols/canopen/client.h"

namespace steelyard::canopen {

// Follows one node's heartbeats, emergencies and PDOs, and moves it between NMT states.
class NodeWatch {
public:
    NodeWatch(Line& line, std::function<int()> node);
    NodeWatch(const NodeWatch&) = delete;
    NodeWatch& operator=(const NodeWatch&) = delete;
    ~NodeWatch() { line_.can().removeListener(this); }

    // Finds the state of a node that answers SDOs. It only listens, since guarding a node makes it expect to be guarded
    // from then on. It gives nothing if the node sends neither a heartbeat nor a PDO in that time.
    Result<std::optional<NmtState>> listenForState(Duration patience);
    // For a TPDO, counted from 1, that may not be on its usual identifier.
    void expectPdo(int number, std::uint32_t id) { movedPdos_[id] = number; }
    // Asks for the state by node guarding.
    Result<NmtState> askState();
    Result<void> command(NmtCommand command);

    [[nodiscard]] std::optional<std::uint16_t> lastEmergency() const { return emergency_; }
    [[nodiscard]] int bootUps() const { return bootUps_; }

private:
    std::optional<QString> hear(const CanFrame& frame);

    Line& line_;
    std::function<int()> node_;
    std::optional<NmtState> state_;
    std::optional<std::uint16_t> emergency_;
    std::map<std::uint32_t, int> movedPdos_;
    int bootUps_ = 0;
};

} // namespace steelyard::canopen
