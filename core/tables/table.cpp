#include "core/tables/table.h"

#include "core/base/tr.h"
#include "core/tables/text_decoding.h"

#include <QRegularExpression>

#include <map>

namespace steelyard {

namespace {

qsizetype numbersInRow(const TableRow& row)
{
    return std::ranges::count_if(row.cells, [](const QString& cell) { return readCell(cell).isNumber(); });
}

bool isComment(const TableRow& row)
{
    static const QRegularExpression marks(R"(\A(?:#|%|//|[-=_+:| ]+\z))");
    // A spreadsheet's #DIV/0! or #### stands for a value that is missing, which must not pass unnoticed.
    static const QRegularExpression sheetError(R"(\A#[#A-Z/0!?.]{2,}\z)");
    const bool failedCell =
        sheetError.match(row.cells.first()).hasMatch() && row.cells.size() > 1 && numbersInRow(row) > 0;
    return !failedCell && marks.match(row.cells.join(QString())).hasMatch();
}

// The one that gives the most rows of nothing but numbers; then the most rows with two numbers; then the rarest.
QChar findSeparator(const QString& text)
{
    constexpr qsizetype sampleLength = 40'000;
    QChar best;
    std::pair<int, int> bestScore{-1, -1};
    for (const QChar candidate : QString("\t;|, ")) {
        std::pair<int, int> score;
        for (const TableRow& row : splitRows(QStringView(text).left(sampleLength), candidate)) {
            const qsizetype numbers = numbersInRow(row);
            score.first += numbers >= 2 && numbers == row.cells.size() - row.cells.count(QString()) ? 1 : 0;
            score.second += numbers >= 2 ? 1 : 0;
        }
        // A few such rows may be a title's, and must not outweigh a table with a column of text.
        score.first = 2 * score.first > bestScore.second ? score.first : 0;
        if (score > bestScore) {
            bestScore = score;
            best = candidate;
        }
    }
    return best;
}

// The table begins at the first row that has numbers where most rows have them.
std::optional<std::size_t> findFirstRow(const std::vector<TableRow>& rows)
{
    constexpr std::size_t sampleRows = 1000;
    std::vector<std::vector<bool>> patterns;
    std::map<std::vector<bool>, int> counts;
    for (std::size_t index = 0; index < std::min(rows.size(), sampleRows); ++index) {
        std::vector<bool>& pattern = patterns.emplace_back();
        for (const QString& cell : isComment(rows[index]) ? QStringList() : rows[index].cells) {
            pattern.push_back(readCell(cell).isNumber());
        }
        while (!pattern.empty() && !pattern.back()) {
            pattern.pop_back();
        }
        if (std::ranges::count(pattern, true) >= 2) {
            ++counts[pattern];
        }
    }
    if (counts.empty()) {
        return std::nullopt;
    }
    const std::vector<bool>& usual =
        std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; })->first;
    auto first = static_cast<std::size_t>(std::ranges::find(patterns, usual) - patterns.begin());
    // A damaged first row must give an error, and not pass for a title.
    const auto leading = static_cast<std::size_t>(std::ranges::find(usual, true) - usual.begin());
    const auto damaged = [&](std::size_t index) {
        const bool startsAlike =
            patterns[index].size() > leading && patterns[index][leading] && rows[index].cells.size() > 1;
        const bool belowHeader =
            index > 0 && patterns[index - 1].empty() && rows[index - 1].cells.size() >= std::ssize(usual);
        return startsAlike || (belowHeader && patterns[index].size() == usual.size());
    };
    while (first > 0 && damaged(first - 1)) {
        --first;
    }
    return first;
}

// Times are not among the units that a cell may carry, where "20 ms" would pass for 20 seconds.
bool fitsRowOfUnits(const QString& cell)
{
    static const QRegularExpression time(R"(\A[(\[]?(?:[muµμ]?s|m?sec|min|h)[)\]]?\z)",
                                         QRegularExpression::CaseInsensitiveOption);
    return cell.isEmpty() || isUnit(cell) || time.match(cell).hasMatch();
}

// The nearest row above that names every column, with the row of units under it, if there is one.
QStringList findHeaders(const std::vector<TableRow>& rows, std::size_t first)
{
    static const QRegularExpression commentMark(R"(\A(?:#|%|//)+\s*)");
    const QStringList& values = rows[first].cells;
    const qsizetype wanted = numbersInRow(rows[first]);
    QStringList units;
    for (std::size_t above = first; above > 0 && first - above < 4; --above) {
        QStringList cells = rows[above - 1].cells;
        cells.first().remove(commentMark);
        if (cells.first().isEmpty() && cells.size() > values.size()) {
            cells.removeFirst();
        }
        const qsizetype named = std::ranges::count_if(
            cells, [](const QString& cell) { return cell.contains(QRegularExpression("\\p{L}")); });
        cells.replaceInStrings(QRegularExpression(R"(\A[-–]\z)"), QString());
        if (units.isEmpty() && named > 0 && std::ranges::all_of(cells, fitsRowOfUnits)) {
            units = cells;
        } else if (named >= 2 || (named >= wanted && named > 0)) {
            for (qsizetype column = 0; column < std::min(units.size(), cells.size()); ++column) {
                const QString unit = units[column].remove(QRegularExpression(R"([()\[\]])"));
                cells[column] += unit.isEmpty() ? QString() : " (" + unit + ')';
            }
            return cells;
        }
    }
    return units;
}

QString unitInHeader(const QString& header)
{
    static const QRegularExpression breaks(R"([\s_()\[\],]+)");
    const QStringList words = header.split(breaks, Qt::SkipEmptyParts);
    QString last = words.isEmpty() ? QString() : words.last();
    const QString afterSlash = last.section('/', 1);
    if (isUnit(last) && (words.size() > 1 || last.size() > 1)) {
        return last;
    }
    return isUnit(afterSlash) ? afterSlash : QString();
}

} // namespace

std::optional<DecimalMark> markShownBy(const Table& table, std::optional<int> onlyColumn)
{
    bool point = false;
    bool comma = false;
    for (const TableRow& row : table.rows) {
        for (const QString& cell : onlyColumn ? row.cells.mid(*onlyColumn, 1) : row.cells) {
            const CellNumber number = readCell(cell);
            point |= number.withPoint && !number.withComma;
            comma |= number.withComma && !number.withPoint;
        }
    }
    if (point == comma) {
        return std::nullopt;
    }
    return point ? DecimalMark::Point : DecimalMark::Comma;
}

Result<Table> Table::fromText(const QString& text)
{
    if (text.size() > mostBytes) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("The table is larger than the limit of %1 MB.").arg(mostBytes / 1'000'000));
    }
    Table table{findSeparator(text)};
    const std::vector<TableRow> rows = splitRows(text, table.separator);
    const std::optional<std::size_t> first = findFirstRow(rows);
    if (!first) {
        return fail(ErrorKind::BadInput, Tr::tr("There is no table here: no line has two numbers."));
    }
    if (rows.size() - *first > mostRows) {
        return fail(ErrorKind::BadInput, Tr::tr("The table has more than the limit of %1 rows.").arg(mostRows));
    }
    table.headers = findHeaders(rows, *first);
    std::copy_if(rows.begin() + static_cast<std::ptrdiff_t>(*first), rows.end(), std::back_inserter(table.rows),
                 [&](const TableRow& row) { return !isComment(row) && row.cells != table.headers; });
    while (numbersInRow(table.rows.back()) == 0 && table.rows.back().cells.size() == 1) {
        table.rows.pop_back(); // a footnote
    }
    const qsizetype width = table.headers.isEmpty() ? table.rows.front().cells.size() : table.headers.size();
    for (const TableRow& row : table.rows) {
        const bool splitNumber = table.separator == ',' || table.separator == ' ';
        const bool tooMany = row.cells.size() > width && readCell(row.cells.last()).isNumber();
        if (splitNumber && (tooMany || (table.headers.isEmpty() && row.cells.size() != width))) {
            return fail(ErrorKind::BadInput, Tr::tr("Line %1 has %2 values where %3 are expected. Decimal commas or "
                                                    "thousands marks may have split a number: save it with semicolons.")
                                                 .arg(row.line)
                                                 .arg(row.cells.size())
                                                 .arg(width));
        }
    }
    return table;
}

Result<Table> Table::fromFile(const QString& path)
{
    return readLimitedFile(path, mostBytes).and_then(decodeText).and_then(fromText);
}

int Table::columnCount() const
{
    return static_cast<int>(
        std::ranges::max(rows, {}, [](const TableRow& row) { return row.cells.size(); }).cells.size());
}

QString Table::columnName(int column) const
{
    return headers.value(column).isEmpty() ? Tr::tr("column %1").arg(column + 1) : headers[column].left(40);
}

Result<NumberColumn> numbersIn(const Table& table, int column, std::optional<DecimalMark> mark)
{
    const bool given = mark.has_value();
    NumberColumn numbers{.unit = unitInHeader(table.headers.value(column))};
    bool searched = given;
    for (const TableRow& row : table.rows) {
        const QString cell = row.cells.value(column);
        const CellNumber number = readCell(cell);
        const auto refuse = [&](const QString& cause) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("Line %1, %2: %3").arg(QString::number(row.line), table.columnName(column), cause));
        };
        if (number.ambiguous() && !std::exchange(searched, true)) {
            mark = markShownBy(table, column);
            mark = mark ? mark : markShownBy(table, {});
        }
        // Between commas, a point can only be the decimal mark.
        const bool point = mark ? mark == DecimalMark::Point : table.separator == ',' && cell.contains('.');
        if (number.ambiguous() && !mark && !point) {
            return refuse(Tr::tr("“%1” could be %2 or %3. Say which the decimal mark is.")
                              .arg(cell, plainNumber(*number.withPoint), plainNumber(*number.withComma)));
        }
        std::optional<double> value = point ? number.withPoint : number.withComma;
        if (!value && !given) {
            value = point ? number.withComma : number.withPoint;
        }
        if (!value) {
            return refuse(cell.isEmpty() ? Tr::tr("the value is missing.")
                                         : Tr::tr("“%1” is not a number.").arg(cell.left(40)));
        }
        if (!number.unit.isEmpty() && !numbers.unit.isEmpty() &&
            number.unit.compare(numbers.unit, Qt::CaseInsensitive) != 0) {
            return refuse(Tr::tr("it is in %1, and the rest in %2.").arg(number.unit, numbers.unit));
        }
        numbers.unit = number.unit.isEmpty() ? numbers.unit : number.unit;
        numbers.values.push_back(*value);
    }
    return numbers;
}

} // namespace steelyard
