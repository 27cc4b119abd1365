#pragma once

#include "core/tables/grid_row.h"
#include "core/tables/table_layout.h"

// What tables and logs share in applying a layout.
namespace steelyard {

struct SkippedLine {
    int line = 0;
    QString reason;
};

// What was made of a file.
struct ReadReport {
    static constexpr std::size_t mostListed = 10'000;

    QStringList summary; // which lines, columns, units and times were taken
    QStringList notes;
    std::vector<SkippedLine> skipped; // the lines with a digit that are neither data nor header
    qint64 unlisted = 0;              // more of those

    void skip(const GridRow& row, const QString& reason);
    // All of it as sentences, with the first few of the skipped lines.
    [[nodiscard]] QStringList sentences() const;
};

// Whether the row is part of the data. If not, it is a header, or is listed with its reason.
bool isInData(const TableLayout& layout, const GridRow& row, ReadReport& report);

// Why the cells of this row cannot be trusted to stand in their columns; empty if they can.
QString misfitOf(const TableLayout& layout, const GridRow& row);

struct CellValue {
    enum class Problem { None, Empty, MarkedMissing, NoNumber, Ambiguous, OtherUnit, NoUnit };

    Problem problem = Problem::None;
    double value = 0;
    bool unstable = false;
};

CellValue readValue(const TableLayout& layout, const GridRow& row, int column);
// Describes the problem with its line and column.
QString describeProblem(const TableLayout& layout, const GridRow& row, int column, CellValue::Problem problem);
// Describes the problem without its line and column.
QString problemText(const TableLayout& layout, const GridRow& row, int column, CellValue::Problem problem);

} // namespace steelyard
