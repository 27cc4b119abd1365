#include "core/tables/row_reader.h"

#include "core/base/tr.h"
#include "core/tables/data_block.h"

namespace steelyard {

void ReadReport::skip(const GridRow& row, const QString& reason)
{
    const auto hasDigit = [](const QString& cell) {
        return std::ranges::any_of(cell, [](QChar letter) { return letter.isDigit(); });
    };
    if (!std::ranges::any_of(row.cells, hasDigit)) {
        return;
    }
    if (skipped.size() < mostListed) {
        skipped.push_back({row.line, reason});
    } else {
        ++unlisted;
    }
}

QStringList ReadReport::sentences() const
{
    constexpr qsizetype mostRuns = 8;
    QStringList lines;
    qint64 left = std::ssize(skipped) + unlisted;
    for (auto first = skipped.begin(); first != skipped.end() && lines.size() < mostRuns;) {
        const auto end =
            std::find_if(first, skipped.end(), [&](const SkippedLine& next) { return next.reason != first->reason; });
        lines << (end - first == 1 ? Tr::tr("Line %1 is skipped: %2").arg(QString::number(first->line), first->reason)
                                   : Tr::tr("%1 lines from %2 to %3 are skipped: %4")
                                         .arg(QString::number(end - first), QString::number(first->line),
                                              QString::number(std::prev(end)->line), first->reason));
        left -= end - first;
        first = end;
    }
    if (left > 0) {
        lines << Tr::tr("%1 more lines are skipped.").arg(left);
    }
    return summary + notes + lines;
}

bool isInData(const TableLayout& layout, const GridRow& row, ReadReport& report)
{
    const QString& start = row.cells.first();
    const bool plain = !start.isEmpty() && start.front().isDigit() && start.back().isDigit();
    if (std::ranges::count(layout.headerLines, row.line) > 0 ||
        (!plain && std::ranges::count(layout.headerCells, row.cells) > 0)) {
        return false;
    }
    if (row.line < layout.firstLine || row.line > layout.lastLine) {
        report.skip(row, row.line < layout.firstLine ? Tr::tr("above the data.") : Tr::tr("below the data."));
        return false;
    }
    if (plain) {
        return true;
    }
    if (isComment(row) || layout.titleStarts.contains(start)) {
        report.skip(row, isComment(row) ? Tr::tr("a comment.") : Tr::tr("a title that is repeated."));
        return false;
    }
    return !isRule(row);
}

QString misfitOf(const TableLayout& layout, const GridRow& row)
{
    bool slipped = row.width > 0 && row.width < layout.leastWidth;
    for (int column = 1; row.width > layout.usualWidth && column < row.cells.size() && !slipped; ++column) {
        // A remark may follow the values, and a side calculation may stand apart from them.
        const bool known = column < std::ssize(layout.columns) &&
                           (column < layout.usualWidth || !layout.columns[column].heading.isEmpty());
        const bool unexpected =
            known ? layout.columns[column].kind != CellKind::Number : !row.cells[column - 1].isEmpty();
        slipped = unexpected && readCell(row.cells[column]).isNumber() &&
                  (known || readCell(row.cells[column - 1]).isNumber());
    }
    if (slipped) {
        return Tr::tr("it has %n value(s), and the others have %1.", nullptr, row.width).arg(layout.usualWidth);
    }
    for (int column = 0; column < std::ssize(layout.columns); ++column) {
        const QString& label = layout.columns[column].label;
        if (!label.isEmpty() && row.cells.value(column) != label) {
            return Tr::tr("it has “%1” where the others have “%2”.").arg(row.cells.value(column).left(40), label);
        }
    }
    return {};
}

CellValue readValue(const TableLayout& layout, const GridRow& row, int column)
{
    using enum CellValue::Problem;
    if (column >= row.cells.size() || row.cells[column].isEmpty()) {
        return {Empty};
    }
    const QString& cell = row.cells[column];
    const ColumnLayout& own = layout.columns[column];
    const CellNumber number = readCell(cell);
    std::optional<double> value = number.value(own.mark);
    if (!layout.missing.isEmpty() &&
        (cell == layout.missing || (value && value == readCell(layout.missing).value(own.mark)))) {
        return {MarkedMissing};
    }
    if (layout.markIsGiven) {
        value = own.mark == DecimalMark::Point ? number.withPoint : number.withComma;
    } else if (number.ambiguous()) {
        const bool grouped = cell.contains(own.mark == DecimalMark::Point ? ',' : '.');
        if (layout.pointIsDecimal && cell.contains('.') && own.mark != DecimalMark::Comma) {
            value = number.withPoint;
        } else if (!own.mark || (grouped && own.threeDecimals)) {
            return {Ambiguous};
        }
    }
    if (!value) {
        return {NoNumber};
    }
    if (!number.unit.isEmpty() && number.unit != own.unit.symbol() && Unit(number.unit) != own.unit &&
        own.role != ColumnRole::Time) {
        return {OtherUnit};
    }
    // A balance's line that has lost its unit may have lost digits with it.
    if (number.unit.isEmpty() && own.unitInCells && layout.kind == TableKind::Log) {
        return {NoUnit};
    }
    return {None, *value, number.unstable};
}

QString problemText(const TableLayout& layout, const GridRow& row, int column, CellValue::Problem problem)
{
    const QString cell = row.cells.value(column).left(40);
    const CellNumber number = readCell(cell);
    const Unit& unit = layout.columns.at(column).unit;
    switch (problem) {
    case CellValue::Problem::None: return {};
    case CellValue::Problem::Empty: return Tr::tr("the value is missing.");
    case CellValue::Problem::MarkedMissing: return Tr::tr("a value is marked as missing.");
    case CellValue::Problem::Ambiguous:
        return Tr::tr("“%1” could be %2 or %3. Say which the decimal mark is.")
            .arg(cell, plainNumber(number.withPoint.value_or(0)), plainNumber(number.withComma.value_or(0)));
    case CellValue::Problem::NoUnit: return Tr::tr("“%1” lacks the unit that the others have.").arg(cell);
    case CellValue::Problem::OtherUnit:
        if (unit.known()) {
            return Tr::tr("it is in %1, and the rest in %2.").arg(number.unit, unit.symbol());
        }
        break;
    case CellValue::Problem::NoNumber: break;
    }
    return Tr::tr("“%1” is not a number.").arg(cell);
}

QString describeProblem(const TableLayout& layout, const GridRow& row, int column, CellValue::Problem problem)
{
    return QString("%1, %2: %3")
        .arg(layout.placeName(row.line), layout.columns.at(column).name.left(40),
             problemText(layout, row, column, problem));
}

} // namespace steelyard
