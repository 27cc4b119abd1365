#include "protocols/simulator/firmware/axd/checkweigher.h"

namespace steelyard::sim::axd {

void Checkweigher::afterConversion(Instant at, bool startedByInput)
{
    if (memory_.mode() == Mode::CheckweigherAuto) {
        const bool below = weigher_.exactNet() < memory_[Setting::TriggerLevel];
        if (belowTrigger_ && !below && !startedByInput) {
            start(at);
        }
        belowTrigger_ = below;
    }
    if (cycle_ && at > cycle_->settled) {
        measure(at);
    }
}

bool Checkweigher::start(Instant at)
{
    if (memory_.transmitter() || cycle_) {
        return false;
    }
    const Instant settled = at + memory_.time(Setting::StabilizationTime);
    cycle_ = Cycle{.settled = settled, .end = settled + memory_.time(Setting::MeasuringTime)};
    result_.reset();
    return true;
}

void Checkweigher::clear()
{
    cycle_.reset();
    result_.reset();
    quality_ = 0;
    results_ = {};
}

void Checkweigher::measure(Instant at)
{
    cycle_->weights.add(weigher_.exactNet());
    cycle_->defective = cycle_->defective || weigher_.range() != Range::Within;
    if (at < cycle_->end) {
        return;
    }
    if (!cycle_->defective) {
        result_ = weigher_.toInterval(cycle_->weights.mean() * memory_[Setting::CheckweigherCoefficient] / 1e6);
        quality_ = cycle_->weights.deviation();
        results_.add(*result_);
    }
    cycle_.reset();
}

} // namespace steelyard::sim::axd
