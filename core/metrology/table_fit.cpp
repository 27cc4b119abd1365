#include "core/metrology/table_fit.h"

#include "core/metrology/least_squares.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace steelyard {

namespace {

// Solves the normal equations. Each sample touches at most four unknowns, so they are quick to build.
std::optional<TableFit> weightedFit(const std::vector<TableSample>& samples, const std::vector<double>& weights,
                                    const std::vector<double>& knots, std::size_t tableCount)
{
    const std::size_t unknowns = knots.size() * tableCount;
    std::vector<long double> matrix(unknowns * unknowns);
    std::vector<long double> targets(unknowns);
    for (std::size_t index = 0; index < samples.size(); ++index) {
        const TableSample& sample = samples[index];
        const auto left = static_cast<std::size_t>(std::lower_bound(knots.begin() + 1, knots.end() - 1, sample.x) -
                                                   knots.begin() - 1);
        const double share = (sample.x - knots[left]) / (knots[left + 1] - knots[left]);
        const auto term = [&](std::size_t at) {
            return sample.factors.at(at % tableCount) * (at < tableCount ? 1 - share : share);
        };
        const std::size_t first = left * tableCount;
        for (std::size_t row = 0; row < 2 * tableCount; ++row) {
            const long double weighted = static_cast<long double>(weights[index]) * term(row);
            targets[first + row] += weighted * sample.target;
            for (std::size_t column = 0; column < 2 * tableCount; ++column) {
                matrix[(first + row) * unknowns + first + column] += weighted * term(column);
            }
        }
    }
    const auto values = solveLeastSquares(matrix, targets);
    if (!values) {
        return std::nullopt;
    }
    TableFit fit;
    for (std::size_t at = 0; at < unknowns; ++at) {
        fit.tables.at(at % tableCount).push_back({knots[at / tableCount], static_cast<double>((*values)[at])});
    }
    for (const TableSample& sample : samples) {
        fit.largestError = std::max(fit.largestError, std::abs(fit.errorAt(sample)));
    }
    return fit;
}

// Half the width of the band about the chord that holds the curves.
double bendBetween(const std::vector<double>& places, const std::vector<std::vector<double>>& curves, std::size_t from,
                   std::size_t to)
{
    double widest = 0;
    for (const std::vector<double>& curve : curves) {
        const double slope = (curve[to] - curve[from]) / (places[to] - places[from]);
        double lowest = 0;
        double highest = 0;
        for (std::size_t at = from + 1; at < to; ++at) {
            const double off = curve[at] - curve[from] - slope * (places[at] - places[from]);
            lowest = std::min(lowest, off);
            highest = std::max(highest, off);
        }
        widest = std::max(widest, (highest - lowest) / 2);
    }
    return widest;
}

} // namespace

double TableFit::errorAt(const TableSample& sample) const
{
    return interpolate(tables[0], sample.x) * sample.factors[0] + interpolate(tables[1], sample.x) * sample.factors[1] -
           sample.target;
}

std::optional<TableFit> fitTables(const std::vector<TableSample>& samples, const std::vector<double>& knots,
                                  TableMethod method)
{
    constexpr int rounds = 200;
    constexpr double leastWeight = 1e-9;
    constexpr double leastGain = 0.002;
    const bool two = std::ranges::any_of(samples, [](const TableSample& sample) { return sample.factors[1] != 0; });
    std::vector<double> weights(samples.size(), 1);
    std::optional<TableFit> best = weightedFit(samples, weights, knots, two ? 2 : 1);
    // Lawson's algorithm: weighting each sample by its errors so far leads least squares to the smallest largest error.
    std::optional<TableFit> latest = best;
    for (int round = 0; method == TableMethod::Best && round < rounds && latest && latest->largestError > 0; ++round) {
        for (std::size_t index = 0; index < samples.size(); ++index) {
            weights[index] *= std::abs(latest->errorAt(samples[index])) / latest->largestError;
        }
        const double heaviest = std::ranges::max(weights);
        for (double& weight : weights) {
            weight = std::max(leastWeight, weight / heaviest);
        }
        latest = weightedFit(samples, weights, knots, two ? 2 : 1);
        // Where one sample decides the largest error, later rounds let the others drift up to it for next to no gain.
        if (latest && latest->largestError < (1 - leastGain) * best->largestError) {
            best = latest;
        }
    }
    return best;
}

std::vector<double> evenKnots(const std::vector<double>& places, std::size_t count)
{
    count = std::min(count, places.size());
    std::vector<double> knots;
    auto from = places.begin();
    for (std::size_t knot = 0; knot < count; ++knot) {
        const double wanted =
            std::lerp(places.front(), places.back(), static_cast<double>(knot) / static_cast<double>(count - 1));
        const auto nearest =
            std::ranges::min_element(from, places.end() - static_cast<std::ptrdiff_t>(count - 1 - knot), {},
                                     [wanted](double place) { return std::abs(place - wanted); });
        knots.push_back(*nearest);
        from = nearest + 1;
    }
    return knots;
}

std::vector<double> bestKnots(const std::vector<double>& places, const std::vector<std::vector<double>>& curves,
                              std::size_t count)
{
    // The best way to reach each place with so many knots: its worst bend, then the sum of its bends, and its last
    // knot.
    struct Way {
        std::pair<double, double> cost{std::numeric_limits<double>::infinity(), 0};
        std::size_t previous = 0;
    };
    count = std::min(count, places.size());
    std::vector<std::vector<Way>> ways(count, std::vector<Way>(places.size()));
    ways[0][0].cost = {0, 0};
    for (std::size_t to = 1; to < places.size(); ++to) {
        for (std::size_t from = 0; from < to; ++from) {
            const double bend = bendBetween(places, curves, from, to);
            for (std::size_t knot = 1; knot < count; ++knot) {
                const auto [worst, sum] = ways[knot - 1][from].cost;
                const std::pair cost{std::max(worst, bend), sum + bend};
                if (cost < ways[knot][to].cost) {
                    ways[knot][to] = {cost, from};
                }
            }
        }
    }
    std::vector<double> knots(count);
    for (std::size_t knot = count, at = places.size() - 1; knot-- > 0; at = ways[knot][at].previous) {
        knots[knot] = places[at];
    }
    return knots;
}

} // namespace steelyard
