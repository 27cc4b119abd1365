#include "protocols/simulator/firmware/em100/set_point.h"

namespace steelyard::sim::em100 {

// The figure in 5.9.2, for a level of 2000: +500 is on from 2000 until below 1500, -500 below 2000 until above 2500.
void SetPoint::take(int weight, int level, int hysteresis, Duration holdTime, Instant at)
{
    const int release = level - hysteresis;
    const bool wanted =
        hysteresis >= 0 ? weight >= (active_ ? release : level) : (active_ ? weight <= release : weight < level);
    if (wanted == active_) {
        switchDueSince_.reset();
        return;
    }
    switchDueSince_ = switchDueSince_.value_or(at);
    if (at - *switchDueSince_ >= holdTime) {
        active_ = wanted;
        switchDueSince_.reset();
    }
}

} // namespace steelyard::sim::em100
