#pragma once

#include "core/tables/column_survey.h"

namespace steelyard {

// Proposes the time base of a log and a role for each column that the user has not given one, or adds a doubt.
// `titles` are the lines above the data. `more` says that the file goes on after the sample.
void proposeLogRoles(const RowSample& sample, const QStringList& titles, bool more, const ReadOptions& options,
                     TableLayout& layout);

} // namespace steelyard
