#pragma once

#include "core/metrology/characterisation.h"
#include "core/tables/table.h"

namespace steelyard {

// The rows of one cell in a table.
struct CellTable {
    PointLabels labels; // of its first row
    std::map<TestPass, Table> passes;

    // Its label and serial number, as far as the table gives them.
    [[nodiscard]] QString name() const;
};

// Parts a table by cell and pass, in the order in which the cells first appear.
std::vector<CellTable> cellTablesOf(const Table& table);

// The table must be of one cell and pass. It is at 20 °C if it has no temperatures. Loads are converted to `loadUnit`
// if that is given.
Result<CellReadings> cellReadingsOf(const Table& table, const Unit& loadUnit = {});

} // namespace steelyard
