#include "protocols/simulator/firmware/axd/port.h"

#include <algorithm>

namespace steelyard::sim::axd {

namespace {

// Replies are longer than requests, so a master that never listens could pile them up without end.
constexpr Duration longestBacklog = 250ms;
constexpr std::size_t mostUncollectedFrames = 8192;

} // namespace

void Port::send(std::string frame, Instant at)
{
    if (idleFrom_ > at + longestBacklog || queue_.size() >= mostUncollectedFrames) {
        return;
    }
    const Instant start = std::max(at, idleFrom_);
    idleFrom_ = start + format().timeOf(std::ssize(frame));
    queue_.push_back({.at = start, .format = format(), .bytes = std::move(frame)});
}

void Port::sendIfIdle(std::string frame, Instant at)
{
    if (idleFrom_ <= at) {
        send(std::move(frame), at);
    }
}

void Port::cutOff(Instant at)
{
    std::erase_if(queue_, [&](const SerialOutput& output) { return output.at >= at; });
    idleFrom_ = at;
}

} // namespace steelyard::sim::axd
