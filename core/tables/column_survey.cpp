#include "core/tables/column_survey.h"

#include "core/base/enums.h"
#include "core/tables/headings.h"

#include <cmath>
#include <map>

namespace steelyard {

namespace {

struct Tally {
    std::array<int, 4> kinds{};
    int filled = 0;
    int notZero = 0;
    int onlyPoint = 0;
    int onlyComma = 0;
    std::array<int, 2> threeDigitsAfter{};   // a point, and a comma
    std::vector<std::pair<Unit, int>> units; // in the order met

    void add(const QString& cell)
    {
        if (cell.isEmpty()) {
            return;
        }
        ++filled;
        const CellNumber number = readCell(cell);
        if (!number.isNumber()) {
            kinds.at(static_cast<std::size_t>(kindOf(cell))) += statusInCell(cell) ? 0 : 1;
            return;
        }
        ++kinds[static_cast<std::size_t>(CellKind::Number)];
        notZero += number.value({}) != 0 ? 1 : 0;
        onlyPoint += number.withComma ? 0 : 1;
        onlyComma += number.withPoint ? 0 : 1;
        if (const QString digits = cell.chopped(number.unit.size()).trimmed(); digits.size() > 4) {
            threeDigitsAfter[0] += digits[digits.size() - 4] == '.' ? 1 : 0;
            threeDigitsAfter[1] += digits[digits.size() - 4] == ',' ? 1 : 0;
        }
        if (!number.unit.isEmpty()) {
            const Unit unit(number.unit);
            const auto known = std::ranges::find(units, unit, &std::pair<Unit, int>::first);
            ++(known != units.end() ? *known : units.emplace_back(unit, 0)).second;
        }
    }

    [[nodiscard]] CellKind kind() const
    {
        const auto* const most = std::ranges::max_element(kinds);
        return *most == 0 && filled > 0 ? CellKind::Text : static_cast<CellKind>(most - kinds.begin());
    }

    // One cell with a letter in it is more likely a slip than the unit of them all.
    [[nodiscard]] Unit unit() const
    {
        const auto most = std::ranges::max_element(units, {}, &std::pair<Unit, int>::second);
        const bool usual = most != units.end() && 2 * most->second >= notZero &&
                           (most->second > 1 || units.size() > 1 || notZero <= 1);
        return usual ? most->first : Unit();
    }
};

std::optional<DecimalMark> markShownBy(int onlyPoint, int onlyComma)
{
    if ((onlyPoint > 0) == (onlyComma > 0)) {
        return std::nullopt;
    }
    return onlyPoint > 0 ? DecimalMark::Point : DecimalMark::Comma;
}

} // namespace

void surveyColumns(const RowSample& sample, const QStringList& headings, TableLayout& layout)
{
    std::vector<Tally> tallies(headings.size());
    std::map<int, std::size_t> widths;
    for (const GridRow* row : sample) {
        tallies.resize(std::max<std::size_t>(tallies.size(), row->cells.size()));
        for (qsizetype column = 0; column < row->cells.size(); ++column) {
            tallies[column].add(row->cells[column]);
        }
        ++widths[row->width];
    }
    // A number in one row, where the others have ended, is a slip and no column.
    const std::size_t few = std::max<std::size_t>(1, sample.size() / 50);
    while (std::cmp_greater(tallies.size(), headings.size()) && sample.size() > 2 &&
           std::cmp_less_equal(tallies.back().filled, few)) {
        tallies.pop_back();
    }
    Tally all;
    for (const Tally& tally : tallies) {
        all.onlyPoint += tally.kind() == CellKind::Number ? tally.onlyPoint : 0;
        all.onlyComma += tally.kind() == CellKind::Number ? tally.onlyComma : 0;
    }
    int lastValue = 0;
    for (int index = 0; const Tally& tally : tallies) {
        const QString heading = headings.value(index++).left(200);
        const auto [name, unit] = readHeading(heading);
        const Tally& evidence = tally.onlyPoint + tally.onlyComma > 0 ? tally : all;
        const std::optional<DecimalMark> mark = markShownBy(evidence.onlyPoint, evidence.onlyComma);
        layout.columns.push_back({.heading = heading,
                                  .name = name.isEmpty() ? Tr::tr("column %1").arg(index) : name,
                                  .unit = unit.isEmpty() ? tally.unit() : Unit(unit),
                                  .kind = tally.kind(),
                                  .unitInCells = tally.unit().known(),
                                  .mark = mark,
                                  .threeDecimals = tally.threeDigitsAfter.at(mark == DecimalMark::Comma ? 1 : 0) >=
                                                   std::max(1, tally.notZero - 1)});
        lastValue = tally.kind() == CellKind::Number || tally.kind() == CellKind::Stamp ? index : lastValue;
    }
    if (widths.empty()) {
        return;
    }
    // Of two widths that are as common, the header's, or else the greater.
    const auto rank = [&](const auto& each) {
        return std::tuple(each.second, each.first == headings.size(), each.first);
    };
    layout.usualWidth = std::ranges::max_element(widths, {}, rank)->first;
    const int least = std::min(layout.usualWidth, lastValue);
    const auto shorter = std::ranges::count_if(sample, [least](const GridRow* row) { return row->width < least; });
    layout.leastWidth = std::cmp_less_equal(shorter, few + (layout.kind == TableKind::Log ? 1 : 0)) ? least : 0;
}

Result<void> applyChoices(const std::vector<ColumnChoice>& choices, TableLayout& layout)
{
    std::vector<ColumnLayout>& columns = layout.columns;
    const std::vector<ColumnRole> offered = rolesOf(layout.kind);
    for (const auto& [wanted, text] : choices) {
        const auto isNamed = [&text = text](const ColumnLayout& column) {
            return column.heading.compare(text, Qt::CaseInsensitive) == 0 ||
                   column.name.compare(text, Qt::CaseInsensitive) == 0;
        };
        // A number is a column's place, even where a heading reads the same.
        const std::ptrdiff_t index =
            text.toInt() > 0 ? text.toInt() - 1 : std::ranges::find_if(columns, isNamed) - columns.begin();
        if (index >= std::ssize(columns)) {
            return fail(ErrorKind::BadInput, Tr::tr("“%1” names no column. Give a heading, or a number from 1 to %2.")
                                                 .arg(text.left(40))
                                                 .arg(columns.size()));
        }
        ColumnLayout& column = columns[index];
        if (std::exchange(column.chosen, true)) {
            return fail(ErrorKind::BadInput, Tr::tr("%1 is chosen twice.").arg(column.name));
        }
        const bool isChannel =
            layout.kind == TableKind::Log && (wanted == ColumnRole::Load || wanted == ColumnRole::Temperature);
        column.role = isChannel ? ColumnRole::Reading : wanted;
        if (column.role != ColumnRole::Ignored && std::ranges::count(offered, column.role) == 0) {
            layout.notes
                << Tr::tr("This job needs no column of “%1”, so %2 is left out.").arg(nameOf(wanted), column.name);
            column.role = ColumnRole::Ignored;
        }
    }
    return {};
}

std::vector<double> numbersIn(const RowSample& sample, const TableLayout& layout, int column)
{
    std::vector<double> numbers;
    for (const GridRow* row : sample) {
        if (const std::optional<double> number =
                readCell(row->cells.value(column)).value(layout.columns.at(column).mark)) {
            numbers.push_back(*number);
        }
    }
    return numbers;
}

bool countsEvenly(const std::vector<double>& numbers, std::optional<double> step)
{
    if (numbers.size() < 3) {
        return false;
    }
    const double each = step.value_or(numbers[1] - numbers[0]);
    const auto uneven = [each](double one, double next) { return std::abs(next - one - each) > 1e-3 * each; };
    return each > 0 && std::ranges::adjacent_find(numbers, uneven) == numbers.end();
}

} // namespace steelyard
