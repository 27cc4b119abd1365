#pragma once

#include "core/tables/point_labels.h"
#include "core/tables/table_file.h"

namespace steelyard {

struct TablePoint {
    int line = 0;
    double load = 0;
    double reading = 0;
    std::optional<double> temperature; // °C
    std::optional<double> seconds;
    std::optional<double> added;
    QString test;
    std::vector<double> cells; // the readings of a placement, by position
    PointLabels labels;
};

// The points of a table, run after run.
struct Table {
    std::vector<TablePoint> points;
    Unit loadUnit;
    Unit readingUnit;
    Unit addedUnit;
    ReadReport report;
};

// A row in or next to the data that cannot be read is an error with its line.
Result<Table> readTable(const TableFile& file);
// Proposes a layout, and reads the table by it.
Result<Table> readTableFile(const QString& path, TableKind kind, const ReadOptions& options = {});
Result<Table> readTableText(const QString& text, TableKind kind, const ReadOptions& options = {});

} // namespace steelyard
