#pragma once

#include "core/metrology/characterisation.h"
#include "core/tables/test_data.h"

namespace steelyard {

// Load and reading, and perhaps temperature (20 °C if there is none) and time (in seconds, unless it says min).
Result<std::vector<CellRow>> readCellRows(const Table& table, const ColumnChoice& chosen = {},
                                          std::optional<DecimalMark> mark = {});

} // namespace steelyard
