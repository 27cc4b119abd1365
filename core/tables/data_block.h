#pragma once

#include "core/tables/grid_row.h"
#include "core/tables/table_layout.h"

#include <span>

namespace steelyard {

bool isComment(const GridRow& row);
// Dashes or the like, under a header.
bool isRule(const GridRow& row);

// Proposes where the data and their header are, and what each column holds. No column has a role yet.
// Nothing if no row has enough numbers.
std::optional<TableLayout> findDataBlock(const std::vector<GridRow>& rows, TableKind kind, const ReadOptions& options);

// The first of the layout's rows that hold a value, from which the rest of it is proposed.
std::vector<const GridRow*> sampleOf(const std::vector<GridRow>& rows, const TableLayout& layout);

// Whether these cells name the columns of values, and say something known about at least one.
bool isTellingHeader(const QStringList& cells, const std::vector<ColumnLayout>& columns);

} // namespace steelyard
