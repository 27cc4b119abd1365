#include "core/bus/clock.h"

#include "core/base/system.h"

#include <algorithm>
#include <utility>

namespace steelyard {

void Wakeup::notify()
{
    clock_.notify(*this);
}

bool Wakeup::waitUntil(Instant deadline)
{
    return clock_.wait(*this, deadline);
}

Clock::Clock(Kind kind, int speed)
    : kind_(kind), speed_(speed), start_(kind == Kind::Real ? realNow() : Instant(1h)),
      startUtc_(std::chrono::system_clock::now()), virtualNow_(start_)
{}

Clock::Clock(Kind kind, std::shared_ptr<std::atomic<std::int64_t>> leaps)
    : kind_(kind), speed_(1), leaps_(std::move(leaps)), start_(realNow()), startUtc_(std::chrono::system_clock::now()),
      virtualNow_(start_)
{}

Instant Clock::now() const
{
    if (leaps_) {
        return realNow() + Duration(leaps_->load());
    }
    if (kind_ == Kind::Real) {
        return start_ + (realNow() - start_) * speed_;
    }
    const std::scoped_lock lock(mutex_);
    return virtualNow_;
}

std::chrono::system_clock::time_point Clock::utc(Instant instant) const
{
    return startUtc_ + std::chrono::duration_cast<std::chrono::system_clock::duration>(instant - start_);
}

bool Clock::sleepUntil(Instant deadline, const std::stop_token& stop)
{
    Wakeup wakeup(*this);
    const std::stop_callback onStop(stop, [&wakeup] { wakeup.notify(); });
    return !wakeup.waitUntil(deadline);
}

void Clock::enlist()
{
    const std::scoped_lock lock(mutex_);
    ++working_;
}

void Clock::leave()
{
    const std::scoped_lock lock(mutex_);
    --working_;
    advanceIfAllWait();
}

void Clock::notify(Wakeup& wakeup)
{
    const std::scoped_lock lock(mutex_);
    wakeup.notified_ = true;
    if (wakeup.waiting_) {
        resume(wakeup);
    }
    wakeup.changed_.notify_one();
}

bool Clock::wait(Wakeup& wakeup, Instant deadline)
{
    std::unique_lock lock(mutex_);
    const auto notified = [&wakeup] { return wakeup.notified_; };
    if (kind_ == Kind::Real && deadline == Instant::max()) {
        wakeup.changed_.wait(lock, notified);
    } else if (kind_ == Kind::Real) {
        // The system's wait stands still while the computer sleeps, so it is taken in slices.
        for (Instant present = now(); !wakeup.notified_ && present < deadline; present = now()) {
            wakeup.changed_.wait_for(lock, std::min<Duration>((deadline - present) / speed_, 1s));
        }
    } else if (!wakeup.notified_ && deadline > virtualNow_) {
        wakeup.deadline_ = deadline;
        wakeup.waiting_ = true;
        waiters_.push_back(&wakeup);
        --working_;
        advanceIfAllWait();
        wakeup.changed_.wait(lock, [&wakeup] { return !wakeup.waiting_; });
    }
    return std::exchange(wakeup.notified_, false);
}

// The waker counts the woken thread as working at once, or time could jump before that thread is scheduled.
void Clock::resume(Wakeup& wakeup)
{
    std::erase(waiters_, &wakeup);
    wakeup.waiting_ = false;
    ++working_;
}

void Clock::advanceIfAllWait()
{
    if (working_ > 0 || waiters_.empty()) {
        return;
    }
    Wakeup& next = **std::ranges::min_element(waiters_, {}, [](const Wakeup* waiter) { return waiter->deadline_; });
    if (next.deadline_ != Instant::max()) {
        if (leaps_) {
            *leaps_ += std::max(Duration(), next.deadline_ - now()).count();
        }
        virtualNow_ = std::max(virtualNow_, next.deadline_);
        resume(next);
        next.changed_.notify_one();
    }
}

} // namespace steelyard
