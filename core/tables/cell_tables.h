#pragma once

#include "core/metrology/characterisation.h"
#include "core/tables/test_data.h"

namespace steelyard {

// Load and reading, and perhaps temperature (20 °C if there is none) and time (in seconds, unless it names a unit).
// Loads are converted to `loadUnit` if that is given. A unit that does not fit its column is refused.
Result<CellReadings> readCellRows(const Table& table, const ColumnChoice& chosen = {},
                                  std::optional<DecimalMark> mark = {}, const Unit& loadUnit = {});

} // namespace steelyard
