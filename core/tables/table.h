#pragma once

#include "core/tables/cells.h"

namespace steelyard {

// A table of numbers as a person saved or pasted it, without its titles, comments and blank lines.
struct Table {
    static constexpr qint64 mostBytes = 4'000'000;
    static constexpr std::size_t mostRows = 50'000;

    QChar separator;
    QStringList headers; // empty if it has none
    std::vector<TableRow> rows;

    static Result<Table> fromText(const QString& text);
    static Result<Table> fromFile(const QString& path);

    [[nodiscard]] int columnCount() const;
    [[nodiscard]] QString columnName(int column) const;
};

// Where its numbers, or those of one column, allow only one.
std::optional<DecimalMark> markShownBy(const Table& table, std::optional<int> onlyColumn);

struct NumberColumn {
    std::vector<double> values;
    QString unit; // from its header or its cells
};

// The decimal mark is worked out from the whole table unless it is given. An error names the line.
Result<NumberColumn> numbersIn(const Table& table, int column, std::optional<DecimalMark> mark = {});

} // namespace steelyard
