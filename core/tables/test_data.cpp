#include "core/tables/test_data.h"

#include "core/base/tr.h"

#include <QRegularExpression>

namespace steelyard {

namespace {

// The first list is the role's own names, and the second what else may stand for it.
std::array<QString, 2> headerWords(Role role)
{
    switch (role) {
    case Role::Temperature: return {"temperature|temp|temperatur|température", "t|°c|°f|degc"};
    case Role::Load:
        return {"load|last|charge", "weight|mass|force|applied|reference|gewicht|masse|poids|kg|lb|kn|lbf"};
    case Role::Reading: break;
    }
    return {"reading|messwert|lecture",
            "readings|output|signal|deflection|indication|response|counts|craw|mvv|cmvv|mv/v|anzeige"};
}

std::vector<int> columnsNamed(const Table& table, const QString& words, const ColumnChoice& taken)
{
    const QRegularExpression pattern(QString(R"((?<![\p{L}/])(?:%1)(?!\p{L}|\s*cell))").arg(words),
                                     QRegularExpression::CaseInsensitiveOption);
    std::vector<int> columns;
    for (int column = 0; column < std::min<qsizetype>(table.headers.size(), table.columnCount()); ++column) {
        const bool free = std::ranges::none_of(taken, [column](const auto& entry) { return entry.second == column; });
        if (free && pattern.match(table.headers[column]).hasMatch()) {
            columns.push_back(column);
        }
    }
    // "load" itself wins over "load error".
    const auto exact = std::ranges::find_if(columns, [&](int column) {
        return pattern.match(table.headers[column]).capturedLength() == table.headers[column].size();
    });
    return exact != columns.end() ? std::vector{*exact} : columns;
}

double inCelsius(double value, const QString& unit)
{
    if (unit.endsWith('F', Qt::CaseInsensitive)) {
        return (value - 32) / 1.8;
    }
    return unit == "K" ? value - 273.15 : value;
}

} // namespace

QString roleName(Role role)
{
    return headerWords(role).front().section('|', 0, 0);
}

QString roleText(Role role)
{
    return std::array{Tr::tr("Temperature"), Tr::tr("Load"), Tr::tr("Reading")}.at(static_cast<std::size_t>(role));
}

Result<ColumnChoice> parseColumnChoice(const Table& table, const QString& text)
{
    ColumnChoice choice;
    for (const QString& part : text.split(',', Qt::SkipEmptyParts)) {
        constexpr std::array roles{Role::Temperature, Role::Load, Role::Reading};
        const auto* const role = std::ranges::find(roles, part.section('=', 0, 0).trimmed().toLower(), roleName);
        const QString name = part.section('=', 1).trimmed();
        const auto named = std::ranges::find_if(
            table.headers, [&](const QString& header) { return header.compare(name, Qt::CaseInsensitive) == 0; });
        const int column =
            named != table.headers.end() ? static_cast<int>(named - table.headers.begin()) : name.toInt() - 1;
        if (role == roles.end() || column < 0 || column >= table.columnCount()) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("“%1” names no column. Write load=N, reading=N or temperature=N, with N from 1 to %2.")
                            .arg(part.left(40))
                            .arg(table.columnCount()));
        }
        choice[*role] = column;
    }
    return choice;
}

Result<ColumnChoice> findColumns(const Table& table, const std::vector<Role>& roles, ColumnChoice chosen)
{
    std::erase_if(chosen, [&](const auto& entry) { return std::ranges::find(roles, entry.first) == roles.end(); });
    for (const std::size_t rank : {0U, 1U}) {
        for (const Role role : roles) {
            const std::vector<int> columns = columnsNamed(table, headerWords(role).at(rank), chosen);
            if (!chosen.contains(role) && columns.size() > 1 && rank == 0) {
                return fail(ErrorKind::BadInput,
                            Tr::tr("Both “%1” and “%2” could be the %3. Say which column it is.")
                                .arg(table.columnName(columns[0]), table.columnName(columns[1]), roleName(role)));
            }
            if (columns.size() == 1) {
                chosen.try_emplace(role, columns.front());
            }
        }
    }
    std::vector<int> left;
    for (int column = 0; column < table.columnCount(); ++column) {
        const bool taken = std::ranges::any_of(chosen, [column](const auto& entry) { return entry.second == column; });
        if (!taken && readCell(table.rows.front().cells.value(column)).isNumber()) {
            left.push_back(column);
        }
    }
    // Under a header, only the last role may go by elimination: unknown names could be in any order.
    const std::size_t missing = roles.size() - chosen.size();
    const bool byOrder = left.size() == missing && (table.headers.isEmpty() || missing == 1);
    for (auto next = left.begin(); const Role role : roles) {
        if (!chosen.contains(role) && !byOrder) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("No column is named “%1”%2. Say which column it is.")
                            .arg(roleName(role), table.headers.isEmpty()
                                                     ? QString()
                                                     : " (" + table.headers.join(", ").left(120) + ')'));
        }
        if (!chosen.contains(role)) {
            chosen[role] = *next++;
        }
    }
    return chosen;
}

std::vector<LoadPoint> TestData::loadPoints() const
{
    std::vector<LoadPoint> plain;
    plain.reserve(points.size());
    for (const ThermalPoint& point : points) {
        plain.push_back({point.load, point.reading});
    }
    return plain;
}

Result<TestData> readTestData(const Table& table, const ColumnChoice& columns, std::optional<DecimalMark> mark)
{
    TestData data{std::vector<ThermalPoint>(table.rows.size())};
    for (const auto& [role, column] : columns) {
        if (std::ranges::count(columns, column, &ColumnChoice::value_type::second) > 1) {
            return fail(ErrorKind::BadInput, Tr::tr("%1 is chosen twice.").arg(table.columnName(column)));
        }
        SY_ASSIGN(const NumberColumn numbers, numbersIn(table, column, mark));
        for (std::size_t row = 0; row < numbers.values.size(); ++row) {
            ThermalPoint& point = data.points[row];
            if (role == Role::Temperature) {
                point.temperature = inCelsius(numbers.values[row], numbers.unit);
            } else {
                (role == Role::Load ? point.load : point.reading) = numbers.values[row];
            }
        }
        const Unit unit(numbers.unit);
        // In a header, F may stand for force and T for temperature.
        if (role != Role::Temperature && unit.dimension() != Unit::Dimension::Temperature) {
            (role == Role::Load ? data.loadUnit : data.readingUnit) = unit;
        } else if (role == Role::Temperature && ((unit.isLoad() && unit != Unit("t")) || unit == Unit("mV/V"))) {
            return fail(
                ErrorKind::BadInput,
                Tr::tr("%1 is in %2, and so holds no temperatures.").arg(table.columnName(column), unit.text()));
        }
    }
    return data;
}

} // namespace steelyard
