#pragma once

#include "core/tables/column_survey.h"

namespace steelyard {

// Proposes which columns hold the time, and in what form and unit, or adds a doubt. Its format stays None without any.
void proposeTimeColumns(const RowSample& sample, const ReadOptions& options, TableLayout& layout);

} // namespace steelyard
