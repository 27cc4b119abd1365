#pragma once

#include "core/base/time.h"

#include <deque>
#include <optional>
#include <span>
#include <vector>

// Patterns in the loads of a deck's cells. Loads are by position, and positions run round the deck.
namespace steelyard {

using CellLoads = std::vector<double>;

double totalLoad(const CellLoads& loads);
CellLoads loadsLess(const CellLoads& loads, const CellLoads& taken);
// Less what all have in common, such as dirt or snow.
CellLoads loadsBeyondCommon(CellLoads loads);

// The cell that has moved by over `least`, while no other has moved by more than that part of its move.
std::optional<std::size_t> loneMover(const CellLoads& moves, double least, double othersPart);

// The least that a sound cell would bear, going by the other three corners of a plate that it carries. Nothing unless
// each of those bears at least `least`, and a third of what the heaviest of them does.
std::optional<double> leastDueLoad(const CellLoads& loads, std::size_t position, double least);

// Finds a cell that creeps one way under a deck at rest, while the others stand still.
class DriftWatch {
public:
    struct Drift {
        std::size_t position = 0;
        double moved = 0;
        Duration within{};
    };

    static constexpr Duration shortestRest = 30s;

    // Gives a cell that has moved by over `least`.
    std::optional<Drift> add(Instant time, const CellLoads& loads, double least);
    // The deck is no longer at rest.
    void restart() { *this = {}; }
    // Whether this rest has been long enough to tell.
    [[nodiscard]] bool hasLooked() const;

private:
    struct Mean {
        Instant time;
        CellLoads loads;
    };

    [[nodiscard]] std::optional<Drift> driftOver(std::size_t stride, double least) const;

    std::deque<Mean> means_; // one for each few seconds
    Mean sum_;
    int summed_ = 0;
};

} // namespace steelyard
