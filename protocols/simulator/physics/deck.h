#pragma once

#include <cstddef>
#include <vector>

namespace steelyard::sim {

struct DeckPosition {
    double x = 0.5; // 0 to 1 along the deck
    double y = 0.5; // and across it
};

// Built like a weighbridge: cells of equal x carry one cross beam, and plates rest on neighbouring beams.
// A load divides by the lever rule between two beams, and again along each. Beyond the last cell, that cell takes it.
class Deck {
public:
    // The index of the cell's share.
    std::size_t addCell(DeckPosition position);
    [[nodiscard]] std::size_t cellCount() const { return cells_.size(); }

    // Each cell's part of a load that stands there. They add up to 1.
    [[nodiscard]] std::vector<double> shares(DeckPosition load) const;

private:
    std::vector<DeckPosition> cells_;
};

} // namespace steelyard::sim
