#include "protocols/simulator/firmware/em100/scale.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace steelyard::sim::em100 {
namespace {

// Each further range counts in the next step of the 1-2-5 series.
int stepOfRange(int firstStep, int range)
{
    int step = firstStep;
    for (int passed = 1; passed < range; ++passed) {
        const auto* next = std::ranges::upper_bound(displaySteps, step);
        step = next == displaySteps.end() ? step * 2 : *next;
    }
    return step;
}

} // namespace

Scale::Scale(const Settings& settings, Instant poweredAt)
    : settings_(settings), poweredAt_(poweredAt), now_(poweredAt), initialZeroDue_(settings[Key::InitialZeroRange] != 0)
{}

void Scale::take(double mvv, bool bridgeIntact, Instant at)
{
    const Duration elapsed = at - std::exchange(now_, at);
    signal_ = mvv;
    bridgeIntact_ = bridgeIntact;
    // A window shorter than the time between two readings would never see motion.
    recentSignal_.take(mvv, at, std::max<Duration>(std::chrono::milliseconds(settings_[Key::MotionTime]), elapsed));
    if (measuring()) {
        zeroInitially();
        trackZero(elapsed);
        latchRange();
    }
}

Limit Scale::signalLimit() const
{
    const int units = toSignalUnits(signal_);
    if (!bridgeIntact_ || units > largestSignal) {
        return Limit::Over;
    }
    return units < -largestSignal ? Limit::Under : Limit::Within;
}

int Scale::adcSample() const
{
    return static_cast<int>(std::lround(std::clamp(signal_, -adcFullScaleMvv, adcFullScaleMvv) * adcCountsPerMvv));
}

Weight Scale::rounded(double counts) const
{
    constexpr double farOutOfRange = 9'999'000;
    const int range = settings_[Key::MultiRange] == 1 ? latchedRange_ : intervalOf(std::abs(counts));
    const int step = stepOfRange(settings_[Key::Step], range);
    return {static_cast<int>(std::lround(std::clamp(counts, -farOutOfRange, farOutOfRange) / step)) * step, range};
}

bool Scale::stable() const
{
    const double steps = recentSignal_.largestDeviation() * std::abs(settings_.countsPerMvv()) / settings_[Key::Step];
    const bool watchedLongEnough = now_ - poweredAt_ >= std::chrono::milliseconds(settings_[Key::MotionTime]);
    return bridgeIntact_ && watchedLongEnough && std::round(steps) <= settings_[Key::MotionRange];
}

bool Scale::warm() const
{
    return now_ - poweredAt_ >= std::chrono::seconds(settings_[Key::WarmUp]);
}

bool Scale::atCentreOfZero() const
{
    return measuring() && std::abs(exactGross()) <= settings_[Key::Step] / 4.0;
}

Outcome Scale::zeroOnLoad()
{
    const double range = settings_[Key::ZeroRange] == 0 ? standardZeroRange() : settings_[Key::ZeroRange];
    if (!measuring() || !stable() || std::abs(std::round(calibrated())) > range) {
        return Outcome::Refused;
    }
    setZeroOffset(calibrated());
    return Outcome::Done;
}

void Scale::setZeroOffset(std::optional<double> counts)
{
    zeroOffset_ = counts.value_or(0);
    zeroed_ = counts.has_value();
}

Outcome Scale::tareOnLoad()
{
    const bool negativeAllowed = settings_[Key::TareMode] % 2 == 0; // 5.2.14
    const Weight weight = gross();
    if (!stable() || weight.limit != Limit::Within || (weight.counts < 0 && !negativeAllowed)) {
        return Outcome::Refused;
    }
    setTare(exactGross());
    return Outcome::Done;
}

void Scale::setTare(std::optional<double> counts)
{
    tare_ = counts;
    ++tareChanges_;
}

Outcome Scale::tareSignal()
{
    if (!measuring() || !stable()) {
        return Outcome::Refused;
    }
    signalTare_ = signal_;
    return Outcome::Done;
}

double Scale::calibrated() const
{
    return (signal_ - settings_.zeroMvv()) * settings_.countsPerMvv();
}

double Scale::standardZeroRange() const
{
    return 0.02 * settings_.capacity();
}

int Scale::intervalOf(double counts) const
{
    const double whole = std::round(counts);
    if (settings_[Key::Maximum2] == 0 || whole <= settings_[Key::Maximum1]) {
        return 1;
    }
    return settings_[Key::Maximum3] == 0 || whole <= settings_[Key::Maximum2] ? 2 : 3;
}

// It is the gross weight that CM and CI limit, whichever weight is shown.
Limit Scale::weightLimit() const
{
    if (!warm()) {
        return Limit::Under; // 5.2.19
    }
    if (signalLimit() != Limit::Within) {
        return signalLimit();
    }
    const int load = rounded(exactGross()).counts;
    if (load > settings_.capacity()) {
        return Limit::Over;
    }
    return load < settings_[Key::Minimum] ? Limit::Under : Limit::Within;
}

Weight Scale::displayed(double counts) const
{
    Weight weight = rounded(counts);
    weight.limit = weightLimit();
    return weight;
}

// 5.2.13. There is one attempt, or a load taken off hours later would be zeroed.
void Scale::zeroInitially()
{
    if (initialZeroDue_ && stable()) {
        initialZeroDue_ = false;
        if (std::abs(calibrated()) <= settings_[Key::InitialZeroRange]) {
            setZeroOffset(calibrated());
        }
    }
}

// 5.2.9
void Scale::trackZero(Duration elapsed)
{
    const double step = settings_[Key::Step];
    if (settings_[Key::ZeroTracking] == 0 || std::abs(exactGross()) > settings_[Key::ZeroTracking] * step / 2) {
        return;
    }
    const double furthestMove = 0.4 * step * toSeconds(elapsed);
    const double reach = std::max(standardZeroRange(), std::abs(zeroOffset_));
    zeroOffset_ = std::clamp(zeroOffset_ + std::clamp(exactGross(), -furthestMove, furthestMove), -reach, reach);
}

// A multi-range scale stays in its highest range until it is empty again; a multi-interval one follows the load.
void Scale::latchRange()
{
    const bool empty = exactGross() < settings_[Key::Step] / 2.0;
    const int highestInUse = intervalOf(settings_.capacity());
    const bool latching = settings_[Key::MultiRange] == 1 && !empty;
    latchedRange_ = latching ? std::clamp(latchedRange_, intervalOf(exactGross()), highestInUse) : 1;
}

} // namespace steelyard::sim::em100
