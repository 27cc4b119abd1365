#include "core/metrology/uncertainty.h"

#include <cmath>
#include <numbers>

namespace steelyard {

namespace {

constexpr double rootOfThree = std::numbers::sqrt3;

// The share of Student's distribution within ±√freedom × tan(angle), as a finite series.
double studentCoverage(double angle, int freedom)
{
    const bool odd = freedom % 2 == 1;
    double term = odd ? std::cos(angle) : 1;
    double sum = 0;
    for (int power = odd ? 1 : 0; power <= freedom - 2; power += 2) {
        sum += term;
        term *= std::pow(std::cos(angle), 2) * (power + 1) / (power + 2);
    }
    return odd ? 2 / std::numbers::pi * (angle + std::sin(angle) * sum) : std::sin(angle) * sum;
}

double coverageFactor(double freedom)
{
    constexpr double asGoodAsNormal = 1000;
    if (!(freedom < asGoodAsNormal)) {
        return 2;
    }
    const int whole = std::max(1, static_cast<int>(freedom));
    double low = 0;
    double high = std::numbers::pi / 2;
    for (int step = 0; step < 40; ++step) {
        const double middle = (low + high) / 2;
        (studentCoverage(middle, whole) < 0.9545 ? low : high) = middle;
    }
    return std::sqrt(whole) * std::tan(low);
}

} // namespace

ReferenceMass ReferenceMass::nominal(double mass, double tolerance, bool justAdjusted)
{
    return {mass, tolerance / rootOfThree, tolerance, tolerance, justAdjusted};
}

Uncertainty uncertaintyOf(const ScaleBehaviour& scale, const ReferenceMass& reference, double indication)
{
    constexpr double airOverSteel = 1.2 / 8000;
    const auto square = [](double value) { return value * value; };
    double shown = square(scale.stepAtZero) / 12 + square(scale.deviation);
    if (reference.mass > 0) {
        shown += square(scale.stepUnderLoad) / 12 + square(indication * scale.eccentricity / (2 * rootOfThree));
    }
    const double buoyancy =
        ((reference.justAdjusted ? 0 : 0.1 * reference.mass * airOverSteel) + reference.tolerance / 4) / rootOfThree;
    const double variance =
        shown + square(reference.uncertainty) + square(reference.drift / rootOfThree) + square(buoyancy);
    const double coverage = coverageFactor(square(variance / square(scale.deviation)) * (scale.repeats - 1));
    return {std::sqrt(shown), coverage, coverage * std::sqrt(variance)};
}

} // namespace steelyard
