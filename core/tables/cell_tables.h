#pragma once

#include "core/metrology/characterisation.h"
#include "core/tables/table.h"

namespace steelyard {

// At 20 °C if the table has no temperatures. Loads are converted to `loadUnit` if that is given.
Result<CellReadings> cellReadingsOf(const Table& table, const Unit& loadUnit = {});

} // namespace steelyard
