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

    // Gives each cell's part of a load that stands there. The parts add up to 1.
    [[nodiscard]] std::vector<double> shares(DeckPosition load) const;
    // What each cell gains when that one stands too low and so loses 1. The plates beside it twist, so the cells
    // diagonally opposite lose too, and the gains add up to 0.
    [[nodiscard]] std::vector<double> twist(std::size_t low) const;

private:
    std::vector<DeckPosition> cells_;
};

// A deck that rubs beside one cell. The contact takes a part of that cell's load. When the load goes, the deck sticks
// short of its rest, and the next time beyond it.
class Binding {
public:
    // What the cell feels of that load.
    double felt(double kg);

private:
    double peak_ = 0;
    double side_ = 1;
    bool released_ = false;
};

} // namespace steelyard::sim
