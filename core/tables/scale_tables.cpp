#include "core/tables/scale_tables.h"

#include "core/base/tr.h"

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

Result<std::vector<double>> readAddedWeights(const Table& table, std::optional<DecimalMark> mark)
{
    const auto column = table.headers.indexOf(
        QRegularExpression(R"(\s*(added|[Δ∆d] ?L|delta_?l?)(\W.*)?)", QRegularExpression::CaseInsensitiveOption));
    return column < 0 ? std::vector<double>()
                      : numbersIn(table, static_cast<int>(column), mark).map([](const NumberColumn& added) {
                            return added.values;
                        });
}

} // namespace steelyard
