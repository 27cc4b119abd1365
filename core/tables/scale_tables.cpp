#include "core/tables/scale_tables.h"

#include "core/base/tr.h"
#include "core/metrology/tolerances.h"

#include <QRegularExpression>

namespace steelyard {

namespace {

Result<std::vector<int>> cellColumns(const Table& table, int loadColumn)
{
    const QRegularExpression numbered(R"(^\s*(?:load ?cell|cell|lc|zelle|capteur)[ _#-]*(\d{1,4})\b)",
                                      QRegularExpression::CaseInsensitiveOption);
    std::map<int, int> named;
    std::vector<int> columns;
    for (int column = 0; column < table.columnCount(); ++column) {
        const QRegularExpressionMatch match = numbered.match(table.headers.value(column));
        if (match.hasMatch() && !named.emplace(match.captured(1).toInt(), column).second) {
            return fail(ErrorKind::BadInput, Tr::tr("Two columns are named “%1”.").arg(table.columnName(column)));
        }
        if (column != loadColumn && readCell(table.rows.front().cells.value(column)).isNumber()) {
            columns.push_back(column);
        }
    }
    if (named.empty()) {
        return columns;
    }
    if (named.rbegin()->first - named.begin()->first + 1 != std::ssize(named)) {
        return fail(ErrorKind::BadInput, Tr::tr("The cells' columns are numbered with a gap, so one is missing."));
    }
    columns.clear();
    std::ranges::transform(named, std::back_inserter(columns), [](const auto& entry) { return entry.second; });
    return columns;
}

} // namespace

Result<std::vector<Placement>> readPlacements(const Table& table, const ColumnChoice& chosen,
                                              std::optional<DecimalMark> mark)
{
    SY_ASSIGN(const ColumnChoice found, table.headers.isEmpty() && chosen.empty()
                                            ? ColumnChoice{{Role::Load, 0}}
                                            : findColumns(table, {Role::Load}, chosen));
    SY_ASSIGN(const std::vector<int> columns, cellColumns(table, found.at(Role::Load)));
    if (columns.size() > mostCells) {
        return fail(ErrorKind::BadInput, Tr::tr("A scale has 1 to %1 cells.").arg(mostCells));
    }
    SY_ASSIGN(const NumberColumn loads, numbersIn(table, found.at(Role::Load), mark));
    std::vector<Placement> placements;
    std::ranges::transform(loads.values, std::back_inserter(placements), [](double load) { return Placement{load}; });
    for (const int column : columns) {
        SY_ASSIGN(const NumberColumn readings, numbersIn(table, column, mark));
        for (std::size_t row = 0; row < placements.size(); ++row) {
            placements[row].readings.push_back(readings.values.at(row));
        }
    }
    return placements;
}

Result<IndicationTable> readIndications(const Table& table, const ColumnChoice& chosen, std::optional<DecimalMark> mark,
                                        const Unit& unit)
{
    const auto columnNamed = [&](const char* names) {
        return static_cast<int>(table.headers.indexOf(
            QRegularExpression(QString(R"(\s*(%1)(\W.*)?)").arg(names), QRegularExpression::CaseInsensitiveOption)));
    };
    SY_ASSIGN(const ColumnChoice found, findColumns(table, {Role::Load, Role::Reading}, chosen));
    SY_ASSIGN(NumberColumn loads, numbersIn(table, found.at(Role::Load), mark));
    SY_ASSIGN(NumberColumn readings, numbersIn(table, found.at(Role::Reading), mark));
    const int addedColumn = columnNamed("added|[Δ∆d] ?L|delta_?l?");
    NumberColumn added;
    if (addedColumn >= 0) {
        SY_ASSIGN(added, numbersIn(table, addedColumn, mark));
    }
    const Unit usual = loads.unit.isEmpty() ? (unit.known() ? unit : Unit(readings.unit)) : Unit(loads.unit);
    IndicationTable read{unit.known() ? unit : usual};
    for (NumberColumn* column : {&loads, &readings, &added}) {
        const Unit own = column->unit.isEmpty() ? usual : Unit(column->unit);
        for (double& value : column->values) {
            SY_ASSIGN(const double converted, Quantity{value, own}.in(read.unit));
            value = tidied(converted);
        }
    }
    const int testColumn = columnNamed("test");
    for (std::size_t index = 0; index < table.rows.size(); ++index) {
        read.rows.push_back({static_cast<int>(table.rows[index].line), loads.values[index], readings.values[index],
                             added.values.empty() ? std::nullopt : std::optional(added.values[index]),
                             table.rows[index].cells.value(testColumn).trimmed()});
    }
    return read;
}

} // namespace steelyard
