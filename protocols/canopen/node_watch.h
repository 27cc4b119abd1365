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

    // Of a node that answers SDOs. It only listens: guarding a node makes it expect to be guarded from then on.
    Result<NmtState> observedState();
    // By node guarding.
    Result<NmtState> askState();
    Result<void> command(NmtCommand command);

    [[nodiscard]] std::optional<std::uint16_t> lastEmergency() const { return emergency_; }

private:
    std::optional<QString> hear(const CanFrame& frame);

    Line& line_;
    std::function<int()> node_;
    std::optional<NmtState> state_;
    std::optional<std::uint16_t> emergency_;
};

} // namespace steelyard::canopen
