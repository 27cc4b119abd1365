#pragma once

#include "core/base/numbers.h"

#include <QStringList>

#include <vector>

namespace steelyard {

struct TableRow {
    int line = 0; // in the text, from 1
    QStringList cells;
};

// A space stands for any run of spaces and tabs. Blank lines and empty cells at a row's end are left out.
std::vector<TableRow> splitRows(QStringView text, QChar separator);

// A cell as a number with perhaps a unit, under either decimal mark.
struct CellNumber {
    std::optional<double> withPoint;
    std::optional<double> withComma;
    QString unit;

    [[nodiscard]] bool isNumber() const { return withPoint || withComma; }
    [[nodiscard]] bool ambiguous() const { return withPoint && withComma && withPoint != withComma; }
};

CellNumber readCell(const QString& cell);
bool isUnit(const QString& text);

} // namespace steelyard
