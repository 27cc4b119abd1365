#pragma once

#include "protocols/simulator/firmware/axd/memory.h"
#include "protocols/simulator/firmware/firmware.h"

#include <utility>

namespace steelyard::sim::axd {

// From the end of a request to the start of its reply.
constexpr Duration turnaround = 2ms;

// The sending half of the RS-485 port: one frame at a time, and none beyond what the line can carry.
class Port {
public:
    explicit Port(const Memory& memory) : memory_(memory) {}

    [[nodiscard]] SerialFormat format() const { return {.baud = memory_.code(Setting::Baud), .stopBits = 2}; }
    // Waits for the frames ahead of it.
    void send(std::string frame, Instant at);
    // Drops the frame rather than let it wait, as befits one measurement among many.
    void sendIfIdle(std::string frame, Instant at);
    std::vector<SerialOutput> take() { return std::exchange(queue_, {}); }
    void cutOff(Instant at);

private:
    const Memory& memory_;
    std::vector<SerialOutput> queue_;
    Instant idleFrom_ = Instant::min();
};

} // namespace steelyard::sim::axd
