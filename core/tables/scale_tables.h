#pragma once

#include "core/metrology/corners.h"
#include "core/tables/test_data.h"

namespace steelyard {

// The cells are the columns cell1, cell2 and so on; without such names, all columns of numbers but the load's.
Result<std::vector<Placement>> readPlacements(const Table& table, const ColumnChoice& chosen,
                                              std::optional<DecimalMark> mark = {});

// The column "added" or "ΔL" of the changeover method; empty if there is none.
Result<std::vector<double>> readAddedWeights(const Table& table, std::optional<DecimalMark> mark = {});

} // namespace steelyard
