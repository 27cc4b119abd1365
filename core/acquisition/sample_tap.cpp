#include "core/acquisition/sample_tap.h"

#include <cmath>

namespace steelyard {

void SampleTap::push(std::span<const Reading> readings, const SampleCounts& counts, const Unit& unit)
{
    constexpr std::size_t mostWaiting = 500'000; // while a disk stalls
    const std::scoped_lock lock(mutex_);
    waiting_.counts += counts;
    if (unit.known() && unit != unit_) {
        unit_ = unit;
        waiting_.unitChanges.push_back({waiting_.samples.size(), unit});
    }
    for (const Reading& reading : readings) {
        const std::optional<double> value = conversion_ ? conversion_(reading) : reading.value;
        const bool usable = reading.valid() && value && std::isfinite(*value);
        if (waiting_.samples.size() < mostWaiting) {
            waiting_.samples.push_back({reading.time.time_since_epoch(), usable ? *value : 0,
                                        usable || !reading.valid() ? reading.status : ReadingStatus::Missing});
        } else {
            waiting_.samples.back().status = ReadingStatus::Missing;
            ++waiting_.counts.lost;
        }
    }
}

SampleTap::Batch SampleTap::take()
{
    const std::scoped_lock lock(mutex_);
    return std::exchange(waiting_, {});
}

} // namespace steelyard
