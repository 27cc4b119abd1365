#include "core/jobs/scale/deck_patterns.h"

#include "core/metrology/statistics.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace steelyard {

namespace {

constexpr std::size_t driftPoints = 6;
// From half a minute to half an hour, so that slow drifts show too.
constexpr std::array<std::size_t, 4> driftStrides{1, 4, 16, 64};

} // namespace

double totalLoad(const CellLoads& loads)
{
    return std::reduce(loads.begin(), loads.end());
}

CellLoads loadsLess(const CellLoads& loads, const CellLoads& taken)
{
    CellLoads left(loads.size());
    std::ranges::transform(loads, taken, left.begin(), std::minus());
    return left;
}

CellLoads loadsBeyondCommon(CellLoads loads)
{
    const double common = loads.size() > 2 ? medianOf(loads) : 0;
    for (double& load : loads) {
        load -= common;
    }
    return loads;
}

std::optional<std::size_t> loneMover(const CellLoads& moves, double least, double othersPart)
{
    if (moves.size() < 2) {
        return std::nullopt;
    }
    const auto largest = std::ranges::max_element(moves, {}, [](double move) { return std::abs(move); });
    const double size = std::abs(*largest);
    const auto movers = std::ranges::count_if(moves, [&](double move) { return std::abs(move) > othersPart * size; });
    if (size <= least || movers != 1) {
        return std::nullopt;
    }
    return static_cast<std::size_t>(largest - moves.begin());
}

std::optional<double> leastDueLoad(const CellLoads& loads, std::size_t position, double least)
{
    const std::size_t cells = loads.size();
    if (cells < 4 || cells % 2 != 0) {
        return std::nullopt;
    }
    const auto opposite = [cells](std::size_t cell) { return cells - 1 - cell; };
    std::optional<double> due;
    for (const std::size_t next : {(position + cells - 1) % cells, (position + 1) % cells}) {
        const double across = loads[opposite(position)];
        const double along = loads[next];
        const double diagonal = loads[opposite(next)];
        const auto [lightest, heaviest] = std::minmax({across, along, diagonal});
        if (next != opposite(position) && lightest >= least && 3 * lightest >= heaviest) {
            // A limp deck shares a load by the lever rule, and a stiff one so that its diagonals bear alike.
            const double own = std::min(across * along / diagonal, across + along - diagonal);
            due = std::min(due.value_or(own), own);
        }
    }
    return due;
}

bool DriftWatch::hasLooked() const
{
    return means_.size() >= driftPoints;
}

std::optional<DriftWatch::Drift> DriftWatch::add(Instant time, const CellLoads& loads, double least)
{
    if (summed_++ == 0) {
        sum_ = {time, loads};
    } else {
        std::ranges::transform(sum_.loads, loads, sum_.loads.begin(), std::plus());
    }
    if (time - sum_.time < shortestRest / static_cast<int>(driftPoints)) {
        return std::nullopt;
    }
    for (double& load : sum_.loads) {
        load /= summed_;
    }
    summed_ = 0;
    means_.push_back(sum_);
    if (means_.size() > driftPoints * driftStrides.back()) {
        means_.pop_front();
    }
    for (const std::size_t stride : driftStrides) {
        if (const std::optional<Drift> drift = driftOver(stride, least)) {
            return drift;
        }
    }
    return std::nullopt;
}

std::optional<DriftWatch::Drift> DriftWatch::driftOver(std::size_t stride, double least) const
{
    constexpr double othersPart = 0.05;
    constexpr double leastPartOfEachStep = 0.05;
    const std::size_t span = (driftPoints - 1) * stride;
    if (means_.size() <= span) {
        return std::nullopt;
    }
    const std::size_t first = means_.size() - 1 - span;
    const CellLoads moves = loadsLess(means_.back().loads, means_[first].loads);
    const std::optional<std::size_t> cell = loneMover(moves, least, othersPart);
    if (!cell) {
        return std::nullopt;
    }
    // Something small that is put down moves the cell once, and not all the time.
    for (std::size_t index = first; index + stride < means_.size(); index += stride) {
        if ((means_[index + stride].loads[*cell] - means_[index].loads[*cell]) / moves[*cell] < leastPartOfEachStep) {
            return std::nullopt;
        }
    }
    return Drift{*cell, moves[*cell], means_.back().time - means_[first].time};
}

} // namespace steelyard
