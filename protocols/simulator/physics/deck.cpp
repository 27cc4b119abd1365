#include "protocols/simulator/physics/deck.h"

#include <algorithm>
#include <iterator>
#include <set>

namespace steelyard::sim {

namespace {

double leverShare(const std::set<double>& supports, double support, double load)
{
    const auto own = supports.find(support);
    const bool outermost = load < support ? own == supports.begin() : std::next(own) == supports.end();
    if (outermost) {
        return 1;
    }
    const double neighbour = load < support ? *std::prev(own) : *std::next(own);
    return std::max(0.0, (neighbour - load) / (neighbour - support));
}

} // namespace

std::size_t Deck::addCell(DeckPosition position)
{
    cells_.push_back(position);
    return cells_.size() - 1;
}

std::vector<double> Deck::shares(DeckPosition load) const
{
    std::vector<double> shares;
    for (const DeckPosition& cell : cells_) {
        std::set<double> beams;
        std::set<double> onOwnBeam;
        int onOwnSpot = 0;
        for (const DeckPosition& other : cells_) {
            beams.insert(other.x);
            if (other.x == cell.x) {
                onOwnBeam.insert(other.y);
                onOwnSpot += other.y == cell.y ? 1 : 0;
            }
        }
        shares.push_back(leverShare(beams, cell.x, load.x) * leverShare(onOwnBeam, cell.y, load.y) / onOwnSpot);
    }
    return shares;
}

std::vector<double> Deck::twist(std::size_t low) const
{
    const DeckPosition own = cells_.at(low);
    std::set<double> beams;
    for (const DeckPosition& cell : cells_) {
        beams.insert(cell.x);
    }
    const auto ownBeam = beams.find(own.x);
    std::set<double> beside;
    if (ownBeam != beams.begin()) {
        beside.insert(*std::prev(ownBeam));
    }
    if (std::next(ownBeam) != beams.end()) {
        beside.insert(*std::next(ownBeam));
    }
    std::vector<double> gains;
    gains.reserve(cells_.size());
    for (const DeckPosition& cell : cells_) {
        const double side = cell.y == own.y ? 1 : -1;
        if (cell.x == own.x) {
            gains.push_back(-side);
        } else {
            gains.push_back(beside.contains(cell.x) ? side / static_cast<double>(beside.size()) : 0);
        }
    }
    return gains;
}

double Binding::felt(double kg)
{
    constexpr double taken = 0.15;
    constexpr double held = 0.015;
    if (kg <= 0) {
        released_ = peak_ > 0;
        return kg + side_ * held * peak_;
    }
    if (released_) {
        released_ = false;
        peak_ = 0;
        side_ = -side_;
    }
    peak_ = std::max(peak_, kg);
    return (1 - taken) * kg;
}

} // namespace steelyard::sim
