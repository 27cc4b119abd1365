#pragma once

#include "core/metrology/corners.h"
#include "core/tables/table.h"

namespace steelyard {

Result<std::vector<Placement>> placementsOf(const Table& table);

// One line of a scale's test.
struct IndicationRow {
    int line = 0;
    double load = 0;
    double indication = 0;
    std::optional<double> added; // from a column "added" or "ΔL", for the changeover method
    QString test;                // from a column "test"
};

struct IndicationTable {
    Unit unit; // of all its numbers
    std::vector<IndicationRow> rows;
};

// Turns every column into `unit`, or where that is not known, into the load's. A column without a unit is in the
// load's.
Result<IndicationTable> indicationsOf(const Table& table, const Unit& unit);

} // namespace steelyard
