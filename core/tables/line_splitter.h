#pragma once

#include "core/tables/grid_row.h"
#include "core/tables/read_options.h"

namespace steelyard {

struct Splitting {
    Separator separator = Separator::Tab;
    bool partsLabels = false; // "Weight: 12.3" becomes two cells
};

// `text` is whole lines, of which the first is `firstLine`. Returns how many lines it had.
int splitLines(const QString& text, int firstLine, Splitting splitting, std::vector<GridRow>& rows);

// The way that gives the most rows of nothing but values. A table needs two numbers in a row, and a log one.
Splitting proposeSplitting(const QString& start, TableKind kind, const ReadOptions& options);

} // namespace steelyard
