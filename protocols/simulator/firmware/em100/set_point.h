#pragma once

#include "core/base/time.h"

#include <optional>

namespace steelyard::sim::em100 {

// The switch behind one logic output (5.9).
class SetPoint {
public:
    void take(int weight, int level, int hysteresis, Duration holdTime, Instant at);
    [[nodiscard]] bool active() const { return active_; }

private:
    bool active_ = false;
    std::optional<Instant> switchDueSince_;
};

} // namespace steelyard::sim::em100
