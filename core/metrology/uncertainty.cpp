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

} // namespace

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

Uncertainty uncertaintyOf(const ScaleBehaviour& scale, const ReferenceMass& reference, double indication)
{
    constexpr double airOverSteel = 1.2 / 8000;
    const bool loaded = reference.mass > 0;
    Uncertainty u{.rounding = std::hypot(scale.stepAtZero, loaded ? scale.stepUnderLoad : 0) / (2 * rootOfThree),
                  .repeatability = scale.deviation,
                  .eccentricity = loaded ? std::abs(indication) * scale.eccentricity / (2 * rootOfThree) : 0,
                  .weights = reference.uncertainty,
                  .drift = reference.drift / rootOfThree,
                  .buoyancy =
                      ((reference.justAdjusted ? 0 : 0.1 * reference.mass * airOverSteel) + reference.tolerance / 4) /
                      rootOfThree};
    u.ofIndication = std::hypot(u.rounding, u.repeatability, u.eccentricity);
    u.combined = std::hypot(u.ofIndication, std::hypot(u.weights, u.drift, u.buoyancy));
    u.coverage = coverageFactor(std::pow(u.combined / scale.deviation, 4) * (scale.repeats - 1));
    u.expanded = u.coverage * u.combined;
    return u;
}

} // namespace steelyard
