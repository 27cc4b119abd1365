#pragma once

#include "core/tables/grid_row.h"
#include "core/tables/table_layout.h"

namespace steelyard {

using RowSample = std::vector<const GridRow*>;

// Gives the layout its columns, each with its name, unit, kind and decimal mark, and the widths of its rows.
void surveyColumns(const RowSample& sample, const QStringList& headings, TableLayout& layout);

// Gives the columns that the user has named their roles.
Result<void> applyChoices(const std::vector<ColumnChoice>& choices, TableLayout& layout);

// The cells of one column that are numbers.
std::vector<double> numbersIn(const RowSample& sample, const TableLayout& layout, int column);
// Whether they go up by that step, or with none by any one step, in at least three rows.
bool countsEvenly(const std::vector<double>& numbers, std::optional<double> step = {});

} // namespace steelyard
