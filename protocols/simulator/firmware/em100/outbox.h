#pragma once

#include "core/base/time.h"

#include <algorithm>
#include <utility>
#include <vector>

namespace steelyard::sim::em100 {

// What one side has sent and the wire has not yet fetched. It outlasts a reset, so the acknowledgement of SR leaves.
template <typename Output>
class Outbox {
public:
    // Loses the output if nobody has fetched for long.
    void post(Output output)
    {
        if (waiting_.size() < capacity) {
            waiting_.push_back(std::move(output));
        }
    }

    std::vector<Output> take() { return std::exchange(waiting_, {}); }

    void dropAfter(Instant at)
    {
        std::erase_if(waiting_, [at](const Output& output) { return output.at > at; });
    }

private:
    static constexpr std::size_t capacity = 16384;

    std::vector<Output> waiting_;
};

} // namespace steelyard::sim::em100
