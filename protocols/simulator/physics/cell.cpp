#include "protocols/simulator/physics/cell.h"

#include <algorithm>
#include <cmath>

namespace steelyard::sim {

namespace {

constexpr double referenceCelsius = 20;
constexpr Duration ringDecay = 70ms;
constexpr double ringHertz = 2.5;
constexpr double fullTurn = 2 * std::numbers::pi;
constexpr double timeConstantsToSettle = 36; // what is left then is below the precision of a double
constexpr double retainedShare = 0.015;
constexpr Duration retainedFor = 60s;
constexpr double driftPerSecond = 0.004 / 60; // of capacity

double nonLinearity(const CellModel& model, double fraction)
{
    // Far beyond capacity the polynomial would turn the curve back.
    const double u = std::min(std::abs(fraction), 1.5);
    const double arch = u * (1 - u);
    const double error = model.bow * 4 * arch + model.sShape * 6 * std::numbers::sqrt3 * arch * (1 - 2 * u);
    return fraction < 0 ? -error : error;
}

} // namespace

double Cell::Approach::valueAt(Instant at) const
{
    if (from == target || timeConstant <= 0s) {
        return target;
    }
    const double seconds = std::max(0.0, toSeconds(at - since));
    const double elapsed = seconds / toSeconds(timeConstant);
    if (elapsed > timeConstantsToSettle) {
        return target;
    }
    return target + (from - target) * std::exp(-elapsed) * (hertz > 0 ? std::cos(fullTurn * hertz * seconds) : 1);
}

void Cell::Approach::aim(double value, Instant at)
{
    if (value != target) {
        from = valueAt(at);
        target = value;
        since = at;
    }
}

double Cell::HysteresisLoop::moveTo(double fraction)
{
    const double load = std::min(std::abs(fraction), 1.5);
    if (load != load_) {
        if (falling_ != (load < load_)) {
            falling_ = !falling_;
            turnLoad_ = load_;
            turnError_ = error_;
        }
        if (falling_) {
            error_ = turnError_ * load / turnLoad_ + 4 * load * (turnLoad_ - load);
        } else {
            error_ = load < peak_ ? turnError_ * (peak_ - load) / (peak_ - turnLoad_) : 0;
        }
        peak_ = load == 0 ? 0 : std::max(peak_, load);
        load_ = load;
    }
    return fraction < 0 ? -error_ : error_;
}

Cell::Cell(const CellModel& model, double celsius)
    : model_(model), random_(model.seed), load_{.timeConstant = ringDecay, .hertz = ringHertz},
      creep_{.timeConstant = model.creepTime}, gauge_{model.gaugeLag, celsius, celsius},
      thermometer_{model.thermometerLag, celsius, celsius}, retained_{.timeConstant = ringDecay}
{}

void Cell::setLoad(double kg, Instant at)
{
    load_.aim(kg + model_.hysteresis * model_.capacity * loop_.moveTo(kg / model_.capacity), at);
    creep_.aim(kg * model_.creep, at);
    creep_.timeConstant = std::abs(creep_.target) < std::abs(creep_.from)
                              ? model_.recoveryTime.value_or(model_.creepTime)
                              : model_.creepTime;
    retained_.aim(slowToReturn_ ? kg * retainedShare : 0, at);
    retained_.timeConstant = slowToReturn_ && retained_.target < retained_.from ? retainedFor : ringDecay;
}

void Cell::setDrifting(bool drifting, Instant at)
{
    driftingSince_ = drifting ? std::optional(driftingSince_.value_or(at)) : std::nullopt;
}

void Cell::setAirTemperature(double celsius, Instant at)
{
    gauge_.aim(celsius, at);
    thermometer_.aim(celsius, at);
}

void Cell::setVibration(double kg, double hertz)
{
    model_.vibration = kg;
    model_.vibrationHertz = hertz;
}

double Cell::vibrationAt(Instant at, double windowSeconds) const
{
    if (model_.vibration == 0 || model_.vibrationHertz <= 0) {
        return 0;
    }
    // The mean of the sine over the window that ends at `at`.
    const double halfAngle = fullTurn * model_.vibrationHertz * windowSeconds / 2;
    const double angle = fullTurn * model_.vibrationHertz * toSeconds(at.time_since_epoch());
    return model_.vibration * std::sin(angle - halfAngle) * std::sin(halfAngle) / halfAngle;
}

double Cell::beltShareAt(Instant at) const
{
    constexpr double ramp = 0.06; // seconds
    constexpr double bounceHertz = 14;
    constexpr double bounceDecay = 0.07;
    if (model_.beltPeriod <= 0s) {
        return 1;
    }
    const double seconds = toSeconds(at.time_since_epoch() % model_.beltPeriod);
    const double onBelt = toSeconds(model_.beltPeriod) / 2;
    // No two items land alike.
    const double bounce = 0.15 + 0.1 * std::sin(2.4 * static_cast<double>(at.time_since_epoch() / model_.beltPeriod));
    const double landed = std::max(0.0, seconds - ramp);
    return std::clamp(std::min(seconds, onBelt - seconds) / ramp, 0.0, 1.0) *
           (1 + bounce * std::exp(-landed / bounceDecay) * std::sin(fullTurn * bounceHertz * landed));
}

double Cell::millivoltsPerVolt(Instant at, Duration window)
{
    const double seconds = toSeconds(std::max<Duration>(window, 1us));
    const double drifted = driftingSince_ ? driftPerSecond * model_.capacity * toSeconds(at - *driftingSince_) : 0;
    const double kg = model_.deadLoad + load_.valueAt(at) * beltShareAt(at) + creep_.valueAt(at) +
                      vibrationAt(at, seconds) + retained_.valueAt(at) + drifted;
    const double fraction = kg * model_.mountingGain / model_.capacity;

    const double warmth = gauge_.valueAt(at) - referenceCelsius;
    const double span = 1 + (model_.spanDrift + model_.spanDriftQuadratic * warmth) * warmth;
    const double zero = (model_.zeroDrift + model_.zeroDriftQuadratic * warmth) * warmth;

    const double noise = model_.noiseDensity / std::sqrt(seconds) * random_.bell();
    return model_.zeroOffset + model_.ratedOutput * ((fraction + nonLinearity(model_, fraction)) * span + zero) + noise;
}

} // namespace steelyard::sim
