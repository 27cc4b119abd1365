#include "core/jobs/scale/test_uncertainty.h"

#include "core/jobs/scale/substitution.h"
#include "core/metrology/statistics.h"

#include <cmath>

namespace steelyard {

namespace {

using RowResults = std::vector<std::optional<RowResult>>;

struct Repeats {
    double deviation = 0;
    int count = 0;
};

// The largest difference from the middle, over its load. Without a weighing in the middle, the whole range stands in.
std::optional<double> relativeEccentricity(const RowResults& results, const ScaleTest& test)
{
    std::map<double, double> middles;
    for (std::size_t index = 0; index < test.rows.size(); ++index) {
        if (const TestRow& row = test.rows[index];
            row.part == TestPart::Eccentricity && !row.position && results[index]) {
            middles[row.load] = results[index]->error;
        }
    }
    std::optional<double> largest;
    for (const auto& [load, errors] : errorsByLoad(results, test, TestPart::Eccentricity)) {
        if (errors.size() > 1 && load > 0) {
            const auto [least, most] = std::ranges::minmax(errors);
            const double off =
                middles.contains(load) ? std::max(most - middles[load], middles[load] - least) : most - least;
            largest = std::max(largest.value_or(0), off / load);
        }
    }
    return largest;
}

// Gives each range's interval a series of repeats within that range, or else the nearest. Of several, it takes the
// worst.
std::map<double, Repeats> repeatsByInterval(const RowResults& results, const ScaleTest& test,
                                            const Tolerances& tolerances)
{
    std::map<double, Repeats> chosen;
    for (double below = 0; const WeighingRange& range : tolerances.ranges) {
        std::optional<std::pair<double, double>> best;
        for (const auto& [load, errors] : errorsByLoad(results, test, TestPart::Repeatability)) {
            const bool within = tolerances.intervalAt(load) == range.interval;
            const Spread spread = spreadOf(errors);
            const std::pair rank(within ? -1 : std::max(below - load, load - range.maximum), -spread.deviation);
            if (errors.size() > 1 && (!best || rank < *best)) {
                best = rank;
                chosen[range.interval] = {spread.deviation, static_cast<int>(errors.size())};
            }
        }
        below = range.maximum;
    }
    return chosen;
}

// Gives each range's interval the step of the display that was read. One that shows finer figures than the interval
// gives itself away by them.
std::map<double, double> displaySteps(const ScaleTest& test, const Tolerances& tolerances)
{
    constexpr std::array<double, 7> parts{1, 2, 5, 10, 20, 50, 100};
    std::map<double, double> steps;
    for (const WeighingRange& range : tolerances.ranges) {
        const auto showsAll = [&](double part) {
            return std::ranges::all_of(test.rows, [&](const TestRow& row) {
                const bool own = row.typed && row.indication && tolerances.intervalAt(row.load) == range.interval &&
                                 tolerances.intervalAt(*row.indication) == range.interval;
                return !own || std::abs(std::remainder(*row.indication / range.interval * part, 1)) < 1e-5;
            });
        };
        const auto* const part = std::ranges::find_if(parts, showsAll);
        steps[range.interval] = range.interval / (part != parts.end() ? *part : parts.back());
    }
    return steps;
}

} // namespace

std::map<double, std::vector<double>> errorsByLoad(const RowResults& results, const ScaleTest& test, TestPart part)
{
    std::map<double, std::vector<double>> errors;
    for (std::size_t index = 0; index < test.rows.size(); ++index) {
        if (test.rows[index].part == part && results[index]) {
            errors[test.rows[index].load].push_back(results[index]->error);
        }
    }
    return errors;
}

double readingStep(const ScaleTest& test, const Scale& scale, const TestRow& row, double interval)
{
    if (row.typed) {
        return row.added ? interval / 10 : displaySteps(test, scale.tolerances).at(interval);
    }
    const double finest = scale.tolerances.ranges.front().interval;
    // A test of the first release did not note the cells' resolution, so one count stands in for it.
    const double ofCells = test.resolution.value_or(std::min(finest, scale.countSize * std::sqrt(scale.cells.size())));
    return std::max(ofCells, finest / 100); // to which a captured indication is rounded
}

void addUncertainties(RowResults& results, const ScaleTest& test, const Scale& scale, const WeightSet& weights,
                      bool justAdjusted)
{
    const Tolerances& tolerances = scale.tolerances;
    const std::optional<double> eccentricity = relativeEccentricity(results, test);
    const std::map<double, Repeats> repeats = repeatsByInterval(results, test, tolerances);
    if (!eccentricity || repeats.empty() || !weights.referenceFor(0)) {
        return;
    }
    const auto behaviourAt = [&](const TestRow& row) {
        const double interval = tolerances.intervalAt(row.load);
        const Repeats& own = repeats.at(interval);
        return ScaleBehaviour{readingStep(test, scale, row, tolerances.ranges.front().interval),
                              readingStep(test, scale, row, interval), own.deviation, own.count, *eccentricity};
    };
    const std::vector<std::optional<TrueLoad>> loads = trueLoads(test, scale, weights);
    for (std::size_t index = 0; index < test.rows.size(); ++index) {
        const TestRow& row = test.rows[index];
        if (row.part != TestPart::Weighing || !results[index]) {
            continue;
        }
        ReferenceMass reference = loads[index]->mass;
        reference.justAdjusted = justAdjusted;
        // Each exchange has compared two indications, and the substitute inherits the uncertainty of both.
        for (const std::size_t exchange : loads[index]->exchanges) {
            const TestRow& compared = test.rows[exchange];
            const double each = uncertaintyOf(behaviourAt(compared), {compared.load}, compared.load).ofIndication;
            reference.uncertainty = std::hypot(reference.uncertainty, each, each);
        }
        results[index]->uncertainty = uncertaintyOf(behaviourAt(row), reference, *row.indication);
    }
}

} // namespace steelyard
