#include "core/tables/cell_tables.h"

#include "core/base/tr.h"

#include <QRegularExpression>

namespace steelyard {
namespace {

QString bracketedIn(const QString& header)
{
    static const QRegularExpression brackets(R"([(\[]\s*([^()\[\]]+?)\s*[)\]]\s*\z)");
    return brackets.match(header).captured(1);
}

QStringList wordsOfHeader(const QString& header)
{
    static const QRegularExpression breaks(R"([\s_()\[\],/]+)");
    return header.split(breaks, Qt::SkipEmptyParts);
}

// A lone letter that cannot be this column's unit is the quantity's symbol, as in "Force F" or "Chamber T".
Unit cellColumnUnit(const QString& header, const QString& found, const std::function<bool(const Unit&)>& fits)
{
    const QStringList words = wordsOfHeader(header);
    const QString last = words.size() > 1 ? words.last() : QString();
    const QString named = found.isEmpty() ? last : found;
    Unit unit(QString(named).remove(' ').replace("℃", "°C").replace("℉", "°F"));
    const bool surelyUnit = !found.isEmpty() || named.startsWith(u'°');
    const bool symbol = named.size() == 1 && header.endsWith(named);
    return fits(unit) || (surelyUnit && !symbol) ? unit : Unit();
}

Result<void> convertColumn(std::vector<double>& values, const Unit& from, const Unit& to, const QString& name)
{
    for (double& value : values) {
        SY_ASSIGN(value, Quantity{value, from.known() ? from : to}.in(to).map_error([&](const Error& error) {
            return Error{error.kind, name + ": " + error.message};
        }));
    }
    return {};
}

Result<double> secondsPerUnitOf(const QString& header)
{
    const std::array<std::pair<QString, double>, 7> units{{{"ns|nanoseconds?", 1e-9},
                                                           {"[uµμ]s|microseconds?", 1e-6},
                                                           {"ms|msec|millis|milliseconds?", 1e-3},
                                                           {"mins?|minutes?|minuten", 60},
                                                           {"h|hrs?|hours?|stunden|heures", 3600},
                                                           {"d|days?|tage|jours", 86'400},
                                                           {"s|secs?|seconds?|sekunden|secondes", 1}}};
    const QStringList words = wordsOfHeader(header);
    for (const auto& [names, seconds] : units) {
        if (words.indexOf(QRegularExpression(names, QRegularExpression::CaseInsensitiveOption)) >= 0) {
            return seconds;
        }
    }
    if (const QString unknown = bracketedIn(header); !unknown.isEmpty()) {
        return fail(
            ErrorKind::BadInput,
            Tr::tr("There is no unit “%1”. Choose from: %2.").arg(unknown.left(40), "s, ms, us, ns, min, h, d"));
    }
    return 1.0;
}

int columnHeadedLike(const Table& table, const char* pattern)
{
    return static_cast<int>(
        table.headers.indexOf(QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption)));
}

// Empty without a column of times. One of dates or of clock times is only a remark.
Result<std::vector<double>> secondsOfRows(const Table& table, std::optional<DecimalMark> mark)
{
    const int column = columnHeadedLike(table, R"((?:time|zeit|temps|elapsed|seconds|minutes|hours)(?!\p{L}).*)");
    if (column < 0 || !readCell(table.rows.front().cells.value(column)).isNumber()) {
        return std::vector<double>();
    }
    SY_ASSIGN(NumberColumn times, numbersIn(table, column, mark));
    SY_ASSIGN(const double factor, secondsPerUnitOf(table.headers[column]));
    std::ranges::for_each(times.values, [factor](double& value) { value *= factor; });
    return times.values;
}

} // namespace

Result<CellReadings> readCellRows(const Table& table, const ColumnChoice& chosen, std::optional<DecimalMark> mark,
                                  const Unit& loadUnit)
{
    const bool warm = chosen.contains(Role::Temperature) ||
                      columnHeadedLike(table, R"((?:t(?!\p{L})|temp(?!s)|.*°).*)") >= 0 ||
                      (table.headers.isEmpty() && table.columnCount() > 2);
    SY_ASSIGN(const ColumnChoice columns, findColumns(table,
                                                      warm ? std::vector{Role::Temperature, Role::Load, Role::Reading}
                                                           : std::vector{Role::Load, Role::Reading},
                                                      chosen));
    std::map<Role, NumberColumn> numbers{{Role::Temperature, {std::vector<double>(table.rows.size(), 20)}}};
    for (const auto& [role, column] : columns) {
        if (std::ranges::count(columns, column, &ColumnChoice::value_type::second) > 1) {
            return fail(ErrorKind::BadInput, Tr::tr("%1 is chosen twice.").arg(table.columnName(column)));
        }
        SY_ASSIGN(numbers[role], numbersIn(table, column, mark));
    }
    const auto unitOf = [&](Role role, const std::function<bool(const Unit&)>& fits) {
        return cellColumnUnit(table.headers.value(columns.at(role)), numbers[role].unit, fits);
    };
    if (warm) {
        const Unit own = unitOf(Role::Temperature,
                                [](const Unit& unit) { return unit.dimension() == Unit::Dimension::Temperature; });
        SY_TRY(convertColumn(numbers[Role::Temperature].values, own, Unit("°C"),
                             table.columnName(columns.at(Role::Temperature))));
    }
    // Brackets that hold no known unit may still hold a unit, and then the loads cannot be converted.
    Unit own = unitOf(Role::Load, &Unit::isLoad);
    own = own.known() ? own : Unit(bracketedIn(table.headers.value(columns.at(Role::Load))).left(40));
    if (own.dimension() == Unit::Dimension::Temperature || own == Unit("mV/V")) {
        return fail(ErrorKind::BadInput, Tr::tr("“%1” cannot be the load, since it is in %2.")
                                             .arg(table.columnName(columns.at(Role::Load)), own.symbol()));
    }
    CellReadings read{.loadUnit = loadUnit.known() ? loadUnit : own,
                      .readingUnit = unitOf(Role::Reading, &Unit::isLoad)};
    SY_TRY(convertColumn(numbers[Role::Load].values, own, read.loadUnit, table.columnName(columns.at(Role::Load))));
    SY_ASSIGN(const std::vector<double> seconds, secondsOfRows(table, mark));
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        read.rows.push_back({numbers[Role::Temperature].values[row], numbers[Role::Load].values[row],
                             numbers[Role::Reading].values[row],
                             seconds.empty() ? std::nullopt : std::optional(seconds[row])});
    }
    return read;
}

} // namespace steelyard
