#include "core/metrology/cell_uncertainty.h"

#include <cmath>

namespace steelyard {

namespace {

// That of the difference of two means. A few runs say little about one load, so the soak's worst load stands for all.
std::optional<double> scatterOfDifference(const SoakResult& soak)
{
    double worst = 0;
    for (const LoadError& point : soak.errors) {
        if (point.readings < 2) {
            return {};
        }
        worst = std::max(worst, point.deviation / std::sqrt(point.readings));
    }
    return std::sqrt(2) * worst;
}

} // namespace

std::optional<double> ErrorUncertainty::combined() const
{
    if (!repeatability || !resolution || !reference || !temperature) {
        return {};
    }
    return std::hypot(std::hypot(*repeatability, *resolution), *reference, *temperature);
}

std::optional<double> ErrorUncertainty::expanded() const
{
    const std::optional<double> standard = combined();
    return standard ? std::optional(coverage * *standard) : std::nullopt;
}

// An error is the rise from the least load, less that of the reference line, which was measured at 75 % in the
// reference soak. Each part therefore counts twice: here, and scaled by `lever` for the line. The two are taken as
// independent, which overstates what they have in common.
ErrorUncertainty uncertaintyOfError(const Characterisation& cell, const SoakResult& soak, const LoadError& point,
                                    const TestMeans& means)
{
    constexpr double lineShare = 0.75;
    const double lever = point.share / lineShare;
    const double range = cell.greatestLoad - cell.leastLoad;
    const SoakResult& lineSoak = cell.soaks[cell.reference];
    const CellFigures& figures = cell.figures;
    ErrorUncertainty budget;

    const std::optional<double> here = scatterOfDifference(soak);
    if (const std::optional<double> line = scatterOfDifference(lineSoak); here && line) {
        budget.repeatability = std::hypot(*here, lever * *line);
    }
    if (means.resolution && figures.sensitivity) {
        // Two readings are rounded, each evenly over one step.
        budget.resolution =
            *means.resolution / std::abs(*figures.sensitivity * range) / std::sqrt(6) * std::hypot(1, lever);
    }
    if (means.loadFixed || means.loadShare) {
        const auto ofLoadAt = [&](double share) {
            return (means.loadFixed.value_or(0) + means.loadShare.value_or(0) * cell.loadAt(share)) / range;
        };
        budget.reference = std::hypot(ofLoadAt(point.share), lever * ofLoadAt(lineShare));
    }
    if (means.ofThermometer && figures.zeroDrift && figures.spanDrift) {
        // A temperature that wanders moves zero and span. A thermometer's steady error moves only the span.
        const auto ofSoak = [&](const SoakResult& own, double share) {
            const double ofSpan = share * std::abs(*figures.spanDrift);
            return std::hypot((std::abs(*figures.zeroDrift) + ofSpan) * own.temperatureSpread / std::sqrt(12),
                              ofSpan * *means.ofThermometer);
        };
        budget.temperature = std::hypot(ofSoak(soak, point.share), lever * ofSoak(lineSoak, lineShare));
    }
    return budget;
}

} // namespace steelyard
