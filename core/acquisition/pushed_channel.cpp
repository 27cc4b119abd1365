#include "core/acquisition/pushed_channel.h"

#include <algorithm>

namespace steelyard {

ChannelInfo PushedChannel::info() const
{
    const std::scoped_lock lock(mutex_);
    return info_;
}

void PushedChannel::push(std::span<const Reading> readings, const Unit& unit, qint64 corrupt)
{
    const qint64 lost = std::ranges::count(readings, ReadingStatus::Missing, &Reading::status);
    const std::scoped_lock lock(mutex_);
    if (unit.known()) {
        info_.unit = unit.symbol();
    }
    std::erase_if(taps_, [&](const std::weak_ptr<SampleTap>& weak) {
        const std::shared_ptr<SampleTap> tap = weak.lock();
        if (tap) {
            tap->push(readings, {.samples = std::ssize(readings) - lost, .lost = lost, .corrupt = corrupt}, unit);
        }
        return !tap;
    });
}

void PushedChannel::addTap(const std::shared_ptr<SampleTap>& tap)
{
    const std::scoped_lock lock(mutex_);
    taps_.push_back(tap);
}

} // namespace steelyard
