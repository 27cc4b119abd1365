#pragma once

#include "core/base/time.h"

#include <optional>
#include <vector>

namespace steelyard::sim {

class Station;

struct ReplyFate {
    bool lost = false;
    Duration delay{};
    bool damaged = false; // one bit of it flips
};

// Tells replies from streams and heartbeats without knowing any protocol. A reply is what a device sends as it
// receives a message or, if no device did so, the first thing that each sends in the seconds after it.
class ReplyTracker {
public:
    void messageBegins(ReplyFate fate);
    void messageEnds(Instant at) { end_ = at; }

    // Gives nothing if this output is no reply. `prompt` says that it came as the device received, and `someLate` that
    // the fault `late` is on.
    std::optional<ReplyFate> judge(const Station& station, Instant at, bool prompt, bool someLate);

private:
    ReplyFate fate_;
    std::optional<Instant> end_;
    std::vector<const Station*> answered_;
    bool answeredPromptly_ = false;
    int repliesSinceLateOne_ = 0;
};

} // namespace steelyard::sim
