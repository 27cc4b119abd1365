#include "protocols/simulator/firmware/em100/checkweigher.h"

#include <cmath>
#include <utility>

namespace steelyard::sim::em100 {

void Checkweigher::Mean::add(double sample)
{
    sum += sample;
    ++count;
}

Outcome Checkweigher::trigger(Instant at)
{
    if (!enabled() || busy()) {
        return Outcome::Refused;
    }
    const Instant begins = at + timeOf(Key::StartDelay);
    cycle_ = Cycle{.begins = begins, .ends = begins + timeOf(Key::MeasuringTime), .shortTimeBegan = begins};
    result_.reset();
    ++cyclesStarted_;
    return Outcome::Done;
}

void Checkweigher::take(double net, Instant at)
{
    const int level = settings_[Key::TriggerLevel];
    const bool wasAbove = std::exchange(aboveLevel_, net > level);
    if (aboveLevel_ && !wasAbove && level != specOf(Key::TriggerLevel).highest) {
        trigger(at);
    }
    if (cycle_ && at >= cycle_->begins) {
        measure(*cycle_, net, at);
    }
}

std::optional<double> Checkweigher::tareCorrection(double net, Instant at)
{
    if (busy() || settings_[Key::AutoTareWindow] == 0 || settings_[Key::AutoTareTime] == 0) {
        emptyBelt_ = {};
        return std::nullopt;
    }
    if (emptyBelt_.count == 0) {
        emptyBeltBegan_ = at;
    }
    emptyBelt_.add(net);
    if (at - emptyBeltBegan_ < timeOf(Key::AutoTareTime)) {
        return std::nullopt;
    }
    const double residue = std::exchange(emptyBelt_, {}).value();
    return std::abs(residue) <= settings_[Key::AutoTareWindow] ? std::optional(residue) : std::nullopt;
}

// TT and TS count only after a re-trigger: at their factory values they would otherwise overrule MT.
void Checkweigher::measure(Cycle& cycle, double net, Instant at)
{
    if (cycle.retriggered && net < settings_[Key::RetriggerStop]) {
        finish(cycle.reference.value_or(net));
        return;
    }
    cycle.whole.add(net);
    cycle.shortTime.add(net);
    retriggerIfDisturbed(cycle, at);
    if (at >= cycle.ends) {
        finish(cycle.whole.value());
    }
}

void Checkweigher::retriggerIfDisturbed(Cycle& cycle, Instant at)
{
    const bool armed = settings_[Key::RetriggerTime] != 0 && settings_[Key::ShortTime] != 0;
    if (!armed || at - cycle.shortTimeBegan < timeOf(Key::ShortTime)) {
        return;
    }
    const double recent = std::exchange(cycle.shortTime, {}).value();
    cycle.shortTimeBegan = at;
    if (cycle.reference && std::abs(recent - *cycle.reference) > settings_[Key::RetriggerWindow]) {
        cycle.retriggered = true;
        cycle.ends = at + timeOf(Key::RetriggerTime);
        cycle.whole = {};
        cycle.reference = recent;
    } else {
        cycle.reference = cycle.whole.value();
    }
}

void Checkweigher::finish(double average)
{
    result_ = average;
    cycle_.reset();
    ++cyclesFinished_;
}

} // namespace steelyard::sim::em100
