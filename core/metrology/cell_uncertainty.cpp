#include "core/metrology/cell_uncertainty.h"

#include "core/metrology/uncertainty.h"

#include <cmath>

namespace steelyard {

namespace {

// Adds up the means of several series of runs. Each has its own deviation; they are not pooled.
struct RunScatter {
    bool known = true;
    double variance = 0;
    double doubt = 0; // the denominator of the Welch-Satterthwaite formula

    void add(const LoadError& series, double weight)
    {
        known = known && series.readings > 1;
        if (known) {
            const double ofMean = std::pow(weight * series.deviation, 2) / series.readings;
            variance += ofMean;
            doubt += ofMean * ofMean / (series.readings - 1);
        }
    }
};

const LoadError& risingSeriesNear(const SoakResult& soak, double share)
{
    return *std::ranges::min_element(soak.errors, {}, [share](const LoadError& point) {
        return std::pair(point.falling, std::abs(point.share - share));
    });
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
    return standard && coverage ? std::optional(*coverage * *standard) : std::nullopt;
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

    RunScatter scatter;
    scatter.add(point, 1);
    scatter.add(risingSeriesNear(soak, 0), 1);
    scatter.add(risingSeriesNear(lineSoak, lineShare), lever);
    scatter.add(risingSeriesNear(lineSoak, 0), lever);
    if (scatter.known) {
        budget.repeatability = std::sqrt(scatter.variance);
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
    if (const std::optional<double> standard = budget.combined()) {
        budget.coverage = scatter.doubt > 0 ? coverageFactor(std::pow(*standard, 4) / scatter.doubt) : 2;
    }
    return budget;
}

} // namespace steelyard
