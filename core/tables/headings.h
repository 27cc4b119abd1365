#pragma once

#include "core/metrology/units.h"
#include "core/tables/read_options.h"

// What the words above a column, and beside a table, say.
namespace steelyard {

struct Heading {
    QString name; // without a unit in brackets
    QString unit;
};

// A unit may stand in brackets, or as the last word: "Load (kg)", "load_kg", "Load / kg".
Heading readHeading(const QString& text);
bool fitsRowOfUnits(const QString& cell);
std::optional<TimeUnit> timeUnitIn(const QString& text);
// The load or temperature that a whole column stands for: "500 kg", "at 20 °C", or a bare number.
std::optional<Quantity> levelIn(const QString& heading);

enum class NameMatch { None, Synonym, Own };
NameMatch matchOf(ColumnRole role, const QString& heading);
// Whether it names any role, or has a unit.
bool isTellingHeading(const QString& heading);

// Without numbering, so that "Force 1" and "force_2" are the same.
QString stemOf(const QString& heading);
bool namesCounter(const QString& heading); // "No.", "run", "Reading #"
bool namesRun(const QString& heading);     // "Run 2", "up", "down"
bool namesFalling(const QString& heading);
bool namesDerived(const QString& heading);               // "Mean", "Error": worked out from other columns or rows
std::optional<int> cellNumberIn(const QString& heading); // "Cell 3"

// The sample rates that the lines above a log state, in rows a second. A filter's frequency is none.
std::vector<double> ratesStatedIn(const QStringList& lines);

} // namespace steelyard
