#pragma once

#include "core/jobs/scale/scale_test.h"
#include "core/tables/scale_tables.h"

namespace steelyard {

// A table of what an indicator showed, as the rows of a test. The table must be in the scale's unit.
Result<std::vector<TestRow>> rowsFromTable(const IndicationTable& table, const Scale& scale);

} // namespace steelyard
