#pragma once

#include "protocols/simulator/firmware/axd/measurement.h"
#include "protocols/simulator/firmware/axd/memory.h"

namespace steelyard::sim::axd {

constexpr int inputCount = 2;
using InputLevels = std::array<bool, inputCount>;

// The low three bits of an assignment (5.4.1).
enum class InputFunction { None, Tare, Zero, SendOrDynamicZero, Window, Clear, StartCycle, StopCycle };

// The logic inputs, debounced (5.4.2).
class Inputs {
public:
    Inputs(const Memory& memory, const InputLevels& levels) : memory_(memory), levels_(levels) {}

    void drive(int index, bool high, Instant at);
    [[nodiscard]] std::optional<Instant> nextChange() const;
    // Takes over a level that has lasted long enough, and says whether there was one.
    bool settle(int index, Instant at);

    [[nodiscard]] bool high(int index) const { return levels_[index]; }
    [[nodiscard]] bool active(int index) const;
    [[nodiscard]] InputFunction function(int index) const;
    [[nodiscard]] Quantity quantity(int index) const;
    [[nodiscard]] bool startCycles() const;

private:
    const Memory& memory_;
    InputLevels levels_;
    std::array<std::optional<Instant>, inputCount> changes_;
};

} // namespace steelyard::sim::axd
