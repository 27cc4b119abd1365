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

} // namespace steelyard::sim
