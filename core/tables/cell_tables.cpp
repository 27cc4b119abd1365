#include "core/tables/cell_tables.h"

#include <QRegularExpression>

namespace steelyard {

Result<std::vector<CellRow>> readCellRows(const Table& table, const ColumnChoice& chosen,
                                          std::optional<DecimalMark> mark)
{
    const auto headerLike = [&](const char* pattern) {
        return static_cast<int>(
            table.headers.indexOf(QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption)));
    };
    const int timeColumn = headerLike(R"((?:time|zeit|temps|seconds|minutes)(?!\p{L}).*)");
    const bool warm = chosen.contains(Role::Temperature) || headerLike(R"((?:t(?!\p{L})|temp(?!s)|.*°).*)") >= 0 ||
                      (table.headers.isEmpty() && table.columnCount() > 2);
    SY_ASSIGN(const ColumnChoice columns, findColumns(table,
                                                      warm ? std::vector{Role::Temperature, Role::Load, Role::Reading}
                                                           : std::vector{Role::Load, Role::Reading},
                                                      chosen));
    SY_ASSIGN(const TestData data, readTestData(table, columns, mark));
    // A column of dates or of clock times is only a remark.
    const bool timed = timeColumn >= 0 && readCell(table.rows.front().cells.value(timeColumn)).isNumber();
    SY_ASSIGN(const NumberColumn times, timed ? numbersIn(table, timeColumn, mark) : NumberColumn());
    const double unit = table.headers.value(timeColumn).contains("min", Qt::CaseInsensitive) ? 60 : 1;
    std::vector<CellRow> rows;
    rows.reserve(data.points.size());
    for (const ThermalPoint& point : data.points) {
        rows.push_back({warm ? point.temperature : 20, point.load, point.reading,
                        timed ? std::optional(unit * times.values[rows.size()]) : std::nullopt});
    }
    return rows;
}

} // namespace steelyard
