#pragma once

#include "core/base/time.h"

#include <atomic>
#include <condition_variable>
#include <memory>
#include <mutex>
#include <stop_token>
#include <vector>

namespace steelyard {

class Clock;

// Lets one thread wait on a clock until another wakes it. A notification that comes early is kept.
class Wakeup {
public:
    explicit Wakeup(Clock& clock) : clock_(clock) {}

    void notify();
    // True if notified, false at the deadline.
    bool waitUntil(Instant deadline = Instant::max());

private:
    friend class Clock;
    Clock& clock_;
    std::condition_variable changed_;
    Instant deadline_;
    bool notified_ = false;
    bool waiting_ = false;
};

// Real or virtual time. Virtual time stands still while any enlisted thread works, and jumps to the next deadline
// when all of them wait, so hours pass in moments and nothing times out because the computer was slow.
class Clock {
public:
    enum class Kind { Real, Virtual };

    // The constructing thread is enlisted. `speed` hurries real time, for a simulated rig under a window, whose threads
    // cannot be enlisted.
    explicit Clock(Kind kind = Kind::Real, int speed = 1);
    // Real time, plus the nanoseconds in `leaps`, which the clock of another program may share. A Virtual one adds to
    // them whenever all its threads wait, so that real ports keep their time-outs. A Real one only follows.
    Clock(Kind kind, std::shared_ptr<std::atomic<std::int64_t>> leaps);

    [[nodiscard]] Instant now() const;
    [[nodiscard]] std::chrono::system_clock::time_point utc(Instant instant) const;

    // False if stopped first.
    bool sleepUntil(Instant deadline, const std::stop_token& stop = {});
    bool sleepFor(Duration duration, const std::stop_token& stop = {}) { return sleepUntil(now() + duration, stop); }

    // Call enlist() before starting a thread that will wait on this clock, and leave() as that thread's last act.
    void enlist();
    void leave();

private:
    friend class Wakeup;
    void notify(Wakeup& wakeup);
    bool wait(Wakeup& wakeup, Instant deadline);
    void resume(Wakeup& wakeup);
    void advanceIfAllWait();

    const Kind kind_;
    const int speed_;
    const std::shared_ptr<std::atomic<std::int64_t>> leaps_;
    const Instant start_;
    const std::chrono::system_clock::time_point startUtc_;
    mutable std::mutex mutex_;
    Instant virtualNow_;
    int working_ = 1;
    std::vector<Wakeup*> waiters_;
};

} // namespace steelyard
