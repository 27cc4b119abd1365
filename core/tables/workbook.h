#pragma once

#include "core/base/result.h"
#include "core/tables/grid_row.h"

#include <vector>

namespace steelyard {

constexpr qint64 mostWorkbookCells = 4'000'000;

// Numbers have a decimal point, dates and times are as in ISO 8601, and a formula is its last result.
struct Sheet {
    QString name;
    std::vector<GridRow> rows;
};

// An .xlsx or .ods file.
Result<std::vector<Sheet>> readWorkbook(const QByteArray& bytes);

} // namespace steelyard
