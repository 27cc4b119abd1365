#pragma once

#include "core/base/numbers.h"

#include <QStringList>

namespace steelyard {

// What a file is read for. All but a log are tables, in which every row must be readable.
enum class TableKind {
    Points,        // load and reading
    ThermalPoints, // and temperature
    CellTest,      // load and reading, and perhaps temperature and time
    ScaleTest,     // load and reading, and perhaps the added weights and the name of the test
    Placements,    // load, and a reading for each cell
    Log,           // samples over time
};

enum class ColumnRole {
    Ignored,
    Load,
    Reading, // in a log, any channel
    Temperature,
    Time,
    Date,
    Added,
    Test,
    Status,      // of the row's readings, such as a balance's "US"
    ChannelName, // in a log of one row a sample
    UnitName,
    Cell,   // in a table of several cells' tests
    Detail, // one of the other columns of a lab run's readings, which its heading tells apart
};
QStringList enumNames(ColumnRole);
QString roleText(ColumnRole role); // for people
std::vector<ColumnRole> rolesOf(TableKind kind);

enum class TableShape {
    Columns,   // each column is a series
    Rows,      // each row is
    OneSeries, // all numbers are one series, line after line
};
enum class DateOrder { DayFirst, MonthFirst, YearFirst };
enum class TimeUnit { Second, Millisecond, Microsecond, Nanosecond, Minute, Hour, Day };
enum class Separator { Tab, Semicolon, Bar, Comma, Spaces };
QStringList enumNames(TableShape);
QStringList enumNames(DateOrder);
QStringList enumNames(TimeUnit);
QStringList enumNames(Separator);
QStringList enumNames(DecimalMark);
double secondsIn(TimeUnit unit);

struct ColumnChoice {
    ColumnRole role = ColumnRole::Ignored;
    QString column; // its number from 1, or its heading
};

// What the user says about a file. Each takes the place of what would be proposed.
struct ReadOptions {
    QString sheet;
    QString encoding;
    std::optional<Separator> separator;
    std::optional<TableShape> shape;
    std::optional<int> firstLine; // of the data
    std::optional<int> lastLine;
    std::vector<ColumnChoice> columns;
    std::optional<DecimalMark> mark;
    std::optional<TimeUnit> timeUnit;
    std::optional<DateOrder> dateOrder;
    std::optional<double> rate; // rows a second, in place of any column of times
    QString missing;            // what stands for no value
};

// "load=2,reading=1", with numbers from 1 or names from the header.
Result<std::vector<ColumnChoice>> parseColumnChoices(const QString& text);

// Something about a file that can be read in two ways, and the option that settles it.
struct Doubt {
    enum class Option { Sheet, Shape, Lines, Columns, DecimalMark, TimeUnit, DateOrder, Rate };

    Option option = Option::Columns;
    QString text;

    // Its message names the option as the command line has it.
    [[nodiscard]] Error error() const;
};

} // namespace steelyard
