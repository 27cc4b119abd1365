#include "app/cli/table_options.h"

#include "app/cli/output.h"
#include "core/base/enums.h"

#include <QJsonArray>

namespace steelyard::cli {
namespace {

template <typename Enum>
Result<std::optional<Enum>> enumIfGiven(const QString& name)
{
    if (name.isEmpty()) {
        return std::nullopt;
    }
    return enumNamed<Enum>(name);
}

} // namespace

void LayoutOptions::declare(Options& options, TableKind kind)
{
    options.text("--sheet", sheet_, Tr::tr("Which sheet of a workbook"));
    options.text("--encoding", encoding_, Tr::tr("Of a text that is not UTF-8, as windows-1252"));
    options.text("--separator", separator_, enumNames(Separator()).join(", "));
    options.text("--shape", shape_, Tr::tr("Where the series are: %1").arg(enumNames(TableShape()).join(", ")));
    options.whole("--first-line", firstLine_, Tr::tr("The line at which the data begin"));
    options.whole("--last-line", lastLine_, Tr::tr("The line at which they end"));
    options.text("--columns", columns_,
                 Tr::tr("Where the header does not say, as %1")
                     .arg(kind == TableKind::Log ? "time=1,reading=3" : "load=2,reading=1"));
    options.text("--decimal", decimal_, Tr::tr("point or comma, where the table does not show which"));
    options.text("--time-unit", timeUnit_, enumNames(TimeUnit()).join(", "));
    options.text("--date-order", dateOrder_, enumNames(DateOrder()).join(", "));
    options.text("--missing", missing_, Tr::tr("What stands for no value, as -9999"));
    if (kind == TableKind::Log) {
        options.number("--rate", rate_, Tr::tr("Rows a second, in place of any column of times"));
    }
}

Result<ReadOptions> LayoutOptions::parse() const
{
    ReadOptions read{.sheet = sheet_,
                     .encoding = encoding_,
                     .firstLine = firstLine_,
                     .lastLine = lastLine_,
                     .rate = rate_,
                     .missing = missing_};
    if (firstLine_.value_or(1) < 1 || lastLine_.value_or(INT_MAX) < firstLine_.value_or(1)) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("Lines are counted from 1, and the last cannot come before the first."));
    }
    SY_ASSIGN(read.separator, enumIfGiven<Separator>(separator_));
    SY_ASSIGN(read.shape, enumIfGiven<TableShape>(shape_));
    SY_ASSIGN(read.columns, parseColumnChoices(columns_));
    SY_ASSIGN(read.mark, enumIfGiven<DecimalMark>(decimal_));
    SY_ASSIGN(read.timeUnit, enumIfGiven<TimeUnit>(timeUnit_));
    SY_ASSIGN(read.dateOrder, enumIfGiven<DateOrder>(dateOrder_));
    return read;
}

bool LayoutOptions::anyGiven() const
{
    const QStringList texts{sheet_, encoding_, separator_, shape_, columns_, decimal_, timeUnit_, dateOrder_, missing_};
    return !texts.join(QString()).isEmpty() || firstLine_ || lastLine_ || rate_;
}

void reportReading(Context& context, const ReadReport& report)
{
    std::ranges::for_each(report.sentences(), tell);
    QJsonArray skipped;
    for (const auto& [line, reason] : report.skipped) {
        skipped.append(QJsonObject{{"line", line}, {"reason", reason}});
    }
    context.addToJson("skipped", skipped);
    context.addToJson("file_layout", QJsonObject{{"taken", QJsonArray::fromStringList(report.summary)},
                                                 {"notes", QJsonArray::fromStringList(report.notes)},
                                                 {"skipped_unlisted", report.unlisted}});
}

void TableOptions::declare(Options& options, const char* name, Need need)
{
    options.input(name, path, Tr::tr("A table, as text, .xlsx or .ods"), need);
    layout.declare(options, TableKind::Points);
}

Result<Table> TableOptions::read(Context& context, TableKind kind) const
{
    SY_ASSIGN(const ReadOptions options, layout.parse());
    SY_ASSIGN(Table table, readTableFile(path, kind, options));
    reportReading(context, table.report);
    return table;
}

Result<TestData> TableOptions::testData(Context& context, TableKind kind) const
{
    return read(context, kind).map(testDataOf);
}

void TableOptions::noteIfUnused() const
{
    if (path.isEmpty() && layout.anyGiven()) {
        tell(Tr::tr("No table is read, so the options for one have nothing to act on."));
    }
}

} // namespace steelyard::cli
