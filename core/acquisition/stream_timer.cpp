#include "core/acquisition/stream_timer.h"

#include <cmath>

namespace steelyard {
namespace {

constexpr Duration withinBurst = 2ms;
constexpr Duration longestBurst = 60ms;
constexpr Duration usualDelay = 15ms; // of the adapter and of the bus thread's turns
constexpr Duration longestHold = 500ms;
constexpr Duration longestAbsence = 2s;
constexpr int crystalTolerance = 3000; // one part in so many

} // namespace

StreamTimer::Timed StreamTimer::take(std::span<const Reading> arrived, int corrupt, Instant now)
{
    Timed timed;
    timed.readings.reserve(arrived.size() + held_.size());
    // The computer has slept. What came before must not be spread over that time.
    if (first_ && now - taken_ > longestAbsence) {
        if (!held_.empty()) {
            release(timed, held_.back().time);
        }
        if (!period_) {
            timed.readings.push_back({.time = last_ += 1us, .status = ReadingStatus::Missing});
        }
    }
    taken_ = now;
    for (std::size_t index = 0; index < arrived.size(); ++index) {
        held_.push_back(arrived[index]);
        const bool ends = index + 1 == arrived.size();
        for (; ends && corrupt > 0; --corrupt, ++timed.lost) {
            held_.push_back({.time = arrived[index].time, .status = ReadingStatus::Missing});
        }
        if (ends || arrived[index + 1].time - arrived[index].time > withinBurst) {
            settle(timed, arrived[index].time);
        }
    }
    timed.lost += corrupt;
    last_ += corrupt * period_.value_or(0s);
    if (!held_.empty()) {
        settle(timed, now);
    }
    return timed;
}

void StreamTimer::settle(Timed& timed, Instant now)
{
    const Instant arrival = held_.back().time;
    const Duration length = period_.value_or(1us) * std::ssize(held_);
    if (!first_ || (!period_ && held_.front().time - last_ > longestBurst)) {
        last_ = std::min(arrival - length, held_.front().time - 1us);
        first_ = first_.value_or(arrival);
    }
    if (!period_) {
        release(timed, arrival);
        return;
    }
    const Duration late = arrival - (last_ + length);
    const Duration tolerated = std::max(usualDelay, *period_ * 7 / 10);
    if (late <= tolerated) {
        proven_ |= arrival - *first_ > 2 * longestHold;
        release(timed, last_ + length + std::min(late, length / crystalTolerance));
        return;
    }
    leastLate_ = std::min(leastLate_, late);
    if (now - held_.front().time < longestHold) {
        return;
    }
    // It falls behind all the time, and not at one moment.
    if (late - leastLate_ > 2 * tolerated) {
        timed.lost += proven_ ? late / *period_ : 0;
        period_ = proven_ ? period_ : std::nullopt;
        release(timed, arrival);
        return;
    }
    timed.lost += std::llround(toSeconds(leastLate_) / toSeconds(*period_));
    timed.readings.push_back({.time = last_ + leastLate_ / 2, .status = ReadingStatus::Missing});
    last_ += leastLate_;
    release(timed, last_ + length);
}

void StreamTimer::release(Timed& timed, Instant end)
{
    const Duration step = std::max<Duration>(1us, (end - last_) / std::ssize(held_));
    for (Reading& reading : held_) {
        reading.time = last_ += step;
        timed.readings.push_back(std::move(reading));
    }
    held_.clear();
    leastLate_ = Duration::max();
}

} // namespace steelyard
