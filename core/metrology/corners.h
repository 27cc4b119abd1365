#pragma once

#include "core/base/result.h"

#include <vector>

namespace steelyard {

constexpr std::size_t mostCells = 32;

// A load somewhere on the deck, and what each cell read.
struct Placement {
    double load = 0;
    std::vector<double> readings;
};

struct CornerFit {
    std::vector<double> factors;   // Σ factor × (reading − empty reading) = load
    std::vector<double> empty;     // each cell's reading
    std::vector<double> residuals; // for each placement with a load

    [[nodiscard]] double loadFor(const std::vector<double>& readings) const;
};

// Least squares. Placements with load 0 are the empty deck. Cells with the same number in `groups` share a factor;
// without groups, none does. Refuses placements that cannot tell the cells apart.
Result<CornerFit> fitCorners(const std::vector<Placement>& placements, std::vector<std::size_t> groups = {});

// A cell that feels over 5 % more or less than the others points to a mechanical fault, which is not to be trimmed
// away. `sensitivities` are loads for one unit of signal. A sentence for each such cell.
QStringList cornerFaults(const std::vector<double>& sensitivities);

} // namespace steelyard
