#include "core/jobs/cell/point_doubts.h"

#include "core/base/tr.h"

#include <cmath>

namespace steelyard {

namespace {

// Load cells are straight to a few tenths of a percent, and drift by less than 1 % of capacity over any chamber's
// range.
constexpr double furthestOffLine = 0.02;        // of the span of the test loads
constexpr double furthestDrift = 0.01;          // of full scale, between two temperatures
constexpr double furthestOffCalibration = 0.05; // of the step from the one load that is known
constexpr double furthestInNoise = 10;
constexpr double furthestReferenceZero = 5e-4; // of the largest load
constexpr double furthestOffPlan = 0.1;        // likewise

QString readsLike(const TestPoint& point, double load, double tolerance)
{
    if (point.load != 0 && std::abs(load) <= tolerance) {
        return Tr::tr("This reads like the empty cell, not like %1.").arg(point.name());
    }
    const int decimals = 1 - static_cast<int>(std::floor(std::log10(tolerance)));
    const TestPoint likely{.load = roundToDecimals(load, decimals), .unit = point.unit, .namedUnit = point.namedUnit};
    return Tr::tr("By the other points, this reads like %1, not like %2.").arg(likely.name(), point.name());
}

} // namespace

QString doubtAboutReference(const TestPoint& point, double largestLoad)
{
    if (!point.measured) {
        return {};
    }
    const QString read = Quantity{point.load, point.measured->reading.unit}.text(6);
    const double off = std::abs(point.load - point.plannedLoad());
    if (point.plannedLoad() == 0 && off > furthestReferenceZero * largestLoad) {
        return Tr::tr("The reference reads %1 with no load. Zero it, unless that load is really on.").arg(read);
    }
    if (off > furthestOffPlan * largestLoad) {
        return Tr::tr("The reference reads %1, where about %2 was planned. Its reading is what counts.")
            .arg(read, point.name());
    }
    return {};
}

QString doubtAboutPoint(const TestPoint& point, const std::vector<TestPoint>& others, const InputScale& input,
                        std::optional<double> trustedGain)
{
    if (!point.capture || point.kind == TestPoint::Kind::Substitute) {
        return {};
    }
    std::vector<LoadPoint> known;
    double noise = std::max({input.resolution, point.capture->deviation, 1e-6 * input.fullScale});
    double drift = 0;
    for (const TestPoint& other : others) {
        if (other.used && other.capture) {
            known.push_back({other.load, other.capture->mean});
            noise = std::max(noise, other.capture->deviation);
            drift = other.soak != point.soak ? furthestDrift * input.fullScale : drift;
        }
    }
    if (known.empty()) {
        return {};
    }
    const auto [lightest, heaviest] = std::ranges::minmax(known, {}, &LoadPoint::load);
    const Result<StraightLine> line = fitStraightLine(known);
    if (!line && trustedGain && lightest.load != point.load) {
        const double weighed = lightest.load + *trustedGain * (point.capture->mean - lightest.reading);
        const double allowed = furthestOffCalibration * std::abs(point.load - lightest.load) +
                               std::abs(*trustedGain) * furthestInNoise * noise;
        return std::abs(weighed - point.load) > allowed ? readsLike(point, weighed, allowed) : QString();
    }
    if (!line) {
        const bool same = std::abs(lightest.reading - point.capture->mean) < furthestInNoise * noise;
        if (!same || lightest.load == point.load) {
            return {};
        }
        return lightest.load == 0 ? readsLike(point, 0, 0)
                                  : Tr::tr("The reading has not changed, although the load should have.");
    }
    const double span = std::max(heaviest.load, point.load) - std::min(lightest.load, point.load);
    const double leverage = span / (heaviest.load - lightest.load); // noise grows beyond the points that are known
    const double tolerance =
        furthestOffLine * span + std::abs(line->gain) * (furthestInNoise * noise * leverage + drift);
    const double load = line->at(point.capture->mean);
    if (std::abs(load - point.load) <= tolerance) {
        return {};
    }
    // Two points always lie on a line, so either of them may be the wrong one.
    const bool uncertain = known.size() == 2 && std::abs(load) > tolerance;
    return readsLike(point, load, tolerance) +
           (uncertain ? ' ' + Tr::tr("If this load is right, take the others again.") : QString());
}

} // namespace steelyard
