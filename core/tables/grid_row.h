#pragma once

#include <QStringList>

namespace steelyard {

// One line of a text, or one row of a sheet. Blank ones are left out, and show as a step in `line`.
struct GridRow {
    int line = 0;        // from 1
    QStringList cells;   // trimmed, and without the empty ones at the end
    int width = 0;       // with those; 0 in a sheet, where a cell cannot slip into another column
    bool cutOff = false; // it is the last, and has no line end
    bool spaced = false; // split at spaces, so that a sentence has several cells
};

} // namespace steelyard
