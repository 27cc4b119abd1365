#pragma once

#include "core/base/time.h"
#include "core/metrology/units.h"
#include "core/tables/cells.h"
#include "core/tables/read_options.h"

#include <climits>

namespace steelyard {

struct ColumnLayout {
    ColumnRole role = ColumnRole::Ignored;
    QString heading; // as in the file, with the row of units; empty if there is none
    QString name;    // for people
    Unit unit;
    CellKind kind = CellKind::Empty; // of most of its cells
    bool chosen = false;             // its role is the user's
    bool unitInCells = false;
    std::optional<DecimalMark> mark; // as its own numbers show it, or else the other columns'
    bool threeDecimals = false;      // in all its other cells, so that "1,250" may not be a thousand
    std::optional<Quantity> level;   // the load or temperature that the whole column stands for
    QString label;                   // a word that every row repeats here
};

struct TimeLayout {
    enum class Format { None, Rate, Elapsed, Unix, Stamps };

    Format format = Format::None;
    double rate = 0;                   // rows a second
    std::vector<DateOrder> dateOrders; // in which all dates so far can be read
    bool minutesFirst = false;         // in "12:30"
    Duration usualStep{};              // between two different times
    int rowsPerStamp = 1;              // above 1 where the stamps are coarser than the rows
    bool newestFirst = false;
};

// How a grid is to be read. It is proposed from the file and the user's options, and then applied strictly.
struct TableLayout {
    TableKind kind = TableKind::Points;
    TableShape shape = TableShape::Columns;
    int firstLine = 1; // of the data
    int lastLine = INT_MAX;
    std::vector<int> headerLines;
    std::vector<QStringList> headerCells; // by which a repeated header is known
    QStringList titleStarts;              // and a repeated title
    std::vector<ColumnLayout> columns;
    int leastWidth = 0; // of a row of text, in cells
    int usualWidth = 0;
    bool markIsGiven = false;
    bool pointIsDecimal = false; // as between commas, and in a sheet
    QString missing;
    TimeLayout time;
    QStringList notes;         // what was assumed, and options that had nothing to act on
    std::vector<Doubt> doubts; // it cannot be applied until there is none

    [[nodiscard]] std::vector<int> columnsWith(ColumnRole role) const;
    // "load = Load (kg)", for each column that is used.
    [[nodiscard]] QStringList describeColumns() const;
    [[nodiscard]] QString describeTime() const;
    // "Line 4", or "Column 4" where the series were rows.
    [[nodiscard]] QString placeName(int line) const;
};

} // namespace steelyard
