#include "core/recording/csv_layout.h"

#include "core/base/tr.h"
#include "core/recording/chunks.h"
#include "core/tables/table.h"

#include <QRegularExpression>

namespace steelyard {
namespace {

bool matches(const QString& text, const char* pattern)
{
    return text.contains(QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption));
}

std::optional<Table> tallTable(const QString& head)
{
    for (const QChar separator : QString(",;\t|")) {
        const std::vector<TableRow> rows = splitRows(head, separator);
        const auto header = std::ranges::find_if(rows, [](const TableRow& row) {
            return row.cells.contains("channel", Qt::CaseInsensitive) &&
                   row.cells.contains("value", Qt::CaseInsensitive);
        });
        if (header != rows.end()) {
            return Table{separator, header->cells, {header + 1, rows.end()}};
        }
    }
    return std::nullopt;
}

// One column of numbers, perhaps with one of dates, which is no table to the general reader.
std::optional<Table> narrowTable(const QString& head)
{
    for (const QChar separator : QString("\t;,")) {
        const std::vector<TableRow> rows = splitRows(head, separator);
        const auto first = std::ranges::find_if(rows, [](const TableRow& row) {
            return readCell(row.cells.last()).isNumber() && (row.cells.size() == 1 || readDateTime(row.cells.first()));
        });
        if (first != rows.end()) {
            return Table{separator, first == rows.begin() ? QStringList() : (first - 1)->cells, {first, rows.end()}};
        }
    }
    return std::nullopt;
}

ChannelInfo channelNamed(const Table& table, int column)
{
    static const QRegularExpression withUnit(R"(\A'?(.+?)\s*[(\[（]([^()\[\]]{1,12})[)\]）]\z)");
    const QString header = table.headers.value(column);
    if (const QRegularExpressionMatch match = withUnit.match(header); match.hasMatch()) {
        return {match.captured(1), match.captured(2)};
    }
    return {header.isEmpty() ? table.columnName(column) : header.left(200),
            readCell(table.rows.front().cells.value(column)).unit};
}

void findTime(const Table& table, bool rateGiven, CsvLayout& layout)
{
    const char* const timeWords =
        R"(\A(?:t|time|timestamp|date ?time|elapsed|zeit|temps|seconds|sec|ms|s)(?![\p{L}\d])(?!.*°))";
    for (int column = 0; column < table.columnCount() && !layout.timeColumn; ++column) {
        const QString header = table.headers.value(column);
        layout.timeIsDate = readDateTime(table.rows.front().cells.value(column)).has_value();
        if (layout.timeIsDate || matches(header, timeWords)) {
            layout.timeColumn = column;
            for (const auto& [pattern, seconds] : {std::pair{R"((?<!\p{L})(?:ms|msec|millis\w*)(?!\p{L}))", 1e-3},
                                                   {R"((?<!\p{L})[uµμ]s(?!\p{L}))", 1e-6},
                                                   {R"((?<!\p{L})min)", 60.0},
                                                   {R"((?<!\p{L})(?:h|hours?)(?!\p{L}))", 3600.0}}) {
                layout.timeUnit = matches(header, pattern) ? seconds : layout.timeUnit;
            }
        }
    }
    // Without a header, a first column that only rises is the time.
    if (!layout.timeColumn && !rateGiven && table.headers.isEmpty() && table.columnCount() > 1) {
        const std::vector<double> first = numbersIn(table, 0, layout.mark).value_or(NumberColumn()).values;
        if (first.size() > 1 && std::ranges::adjacent_find(first, std::greater_equal()) == first.end()) {
            layout.timeColumn = 0;
        }
    }
}

std::optional<double> rateInTitles(const QString& head, int firstLine)
{
    static const QRegularExpression stated(R"((\d+(?:[.,]\d+)?)\s*(k?)(?:Hz|S/s|samples/s))",
                                           QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match =
        stated.match(head.split(QRegularExpression("\r\n?|\n")).mid(0, firstLine - 1).join('\n'));
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    return match.captured(1).replace(',', '.').toDouble() * (match.captured(2).isEmpty() ? 1 : 1000);
}

} // namespace

std::optional<QDateTime> readDateTime(const QString& cell)
{
    if (cell.size() < 16 || cell[4] != '-') {
        return std::nullopt;
    }
    // As it stands, and not in this computer's zone, where a change to summer time would bend it.
    const QString text = QString(cell).replace(10, 1, 'T');
    const bool zoned = text.endsWith('Z') || text.lastIndexOf('+') > 10 || text.lastIndexOf('-') > 10;
    const QDateTime time = QDateTime::fromString(zoned ? text : text + 'Z', Qt::ISODate);
    return time.isValid() ? std::optional(time) : std::nullopt;
}

Result<CsvLayout> CsvLayout::of(const QString& head, const ImportOptions& options)
{
    const std::optional<Table> tallOne = tallTable(head);
    Result<Table> table = tallOne ? *tallOne : Table::fromText(head);
    // With decimal commas, one column would pass for two.
    const bool split = table && !tallOne && table->separator == ',' && options.mark == DecimalMark::Comma;
    if (const std::optional<Table> narrow = table && !split ? std::nullopt : narrowTable(head)) {
        table = *narrow;
    }
    if (!table || table->rows.empty()) {
        return fail(table ? Error{ErrorKind::BadInput, Tr::tr("It holds no samples.")} : table.error());
    }
    CsvLayout layout{table->separator, options.mark ? options.mark : markShownBy(*table, {}), table->rows.front().line,
                     table->headers};
    findTime(*table, options.rate.has_value(), layout);
    if (!layout.timeColumn) {
        const std::optional<double> rate = options.rate ? options.rate : rateInTitles(head, layout.firstLine);
        if (!rate || !(*rate >= 1e-4 && *rate <= 1e7)) {
            return fail(
                rate ? ErrorKind::BadInput : ErrorKind::NeedsConsent,
                Tr::tr("It has no column of times, so it needs a sample rate from 0.0001 to 10 million a second."));
        }
        layout.timeUnit = 1 / *rate;
    }
    if (tallOne) {
        const auto named = [&](const char* name) {
            return static_cast<int>(
                table->headers.indexOf(QRegularExpression(name, QRegularExpression::CaseInsensitiveOption)));
        };
        layout.tall = {named("channel"), named("value"), named("unit"), named("status")};
        return layout;
    }
    if (table->columnCount() > static_cast<int>(mostChannels)) {
        return fail(ErrorKind::BadInput, Tr::tr("A recording has at most %1 channels.").arg(mostChannels));
    }
    for (int column = 0; column < table->columnCount(); ++column) {
        const auto holdsNumber = [column](const TableRow& row) { return readCell(row.cells.value(column)).isNumber(); };
        if (column != layout.timeColumn && std::ranges::any_of(table->rows, holdsNumber)) {
            layout.columns.emplace_back(column, channelNamed(*table, column));
        }
    }
    return layout;
}

} // namespace steelyard
