#pragma once

#include "core/tables/column_survey.h"

namespace steelyard {

// Proposes a role for each column of a table that the user has not given one, or adds a doubt.
void proposeTableRoles(const RowSample& sample, const ReadOptions& options, TableLayout& layout);

} // namespace steelyard
