#pragma once

#include "core/bus/can_frame.h"
#include "core/bus/serial_format.h"
#include "protocols/simulator/wire/faults.h"
#include "protocols/simulator/wire/reply_tracker.h"

#include <deque>
#include <functional>
#include <string>
#include <variant>

namespace steelyard::sim {

struct PlcStep {
    std::variant<std::string, CanFrame> message;
    Duration lasts{}; // until the next message
    ReplyFate fate;
};

struct PlcProgram {
    SerialFormat format; // on CAN, only its rate counts
    // The messages of one round. Rounds count from 0.
    std::function<std::deque<PlcStep>(const Faults&, int round)> round;
    std::optional<int> suspect; // the device that falls silent
    std::optional<int> twin;    // the device that is only on the bus under the fault `twins`
};

// A master that keeps to the time slots of its program, whatever the devices answer.
class Plc {
public:
    Plc(PlcProgram program, Instant start) : program_(std::move(program)), due_(start) {}

    [[nodiscard]] const PlcProgram& program() const { return program_; }
    [[nodiscard]] Instant due() const { return due_; }

    void restart(Instant at)
    {
        steps_.clear();
        rounds_ = 0;
        due_ = at;
    }

    PlcStep take(const Faults& faults, Instant at)
    {
        if (steps_.empty()) {
            steps_ = program_.round(faults, rounds_++);
        }
        PlcStep step = std::move(steps_.front());
        steps_.pop_front();
        due_ = at + step.lasts;
        return step;
    }

private:
    PlcProgram program_;
    std::deque<PlcStep> steps_;
    int rounds_ = 0;
    Instant due_;
};

} // namespace steelyard::sim
