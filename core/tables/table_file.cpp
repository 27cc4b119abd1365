#include "core/tables/table_file.h"

#include "core/base/tr.h"
#include "core/metrology/statistics.h"
#include "core/tables/data_block.h"
#include "core/tables/headings.h"
#include "core/tables/log_roles.h"
#include "core/tables/table_roles.h"
#include "core/tables/text_decoding.h"

#include <QRegularExpression>

#include <set>

namespace steelyard {

namespace {

// The readings of a whole lab run have many columns.
qint64 mostBytesOfTable(TableKind kind)
{
    return kind == TableKind::CellTest ? 4 * mostTableBytes : mostTableBytes;
}

qsizetype numbersInRow(const GridRow& row)
{
    return std::ranges::count_if(row.cells, [](const QString& cell) { return readCell(cell).isNumber(); });
}

// The rows would have names at their starts, or be far longer than they are many.
bool looksLikeRows(const RowSample& sample, const TableLayout& layout)
{
    const auto width = std::ssize(layout.columns);
    const auto height = std::ssize(sample);
    if (!layout.headerLines.empty() || height == 0) {
        return false;
    }
    const auto isHeaded = [](const GridRow* row) {
        return kindOf(row->cells.first()) == CellKind::Text && isTellingHeading(row->cells.first());
    };
    std::set<QString> starts;
    for (const GridRow* row : sample) {
        starts.insert(row->cells.first());
    }
    const bool allNamed = std::ssize(starts) == height && layout.columns.front().kind == CellKind::Text;
    if (layout.kind == TableKind::Log) {
        return (width > 32 && width > 4 * height) ||
               (allNamed && width > height + 1 && std::ranges::any_of(sample, isHeaded));
    }
    const auto rolesInOrder = layout.kind == TableKind::ThermalPoints ? 3 : 2;
    return allNamed ? width > 2 && std::ranges::any_of(sample, isHeaded)
                    : layout.kind != TableKind::Placements && height == rolesInOrder && width > height + 1;
}

// A capture that breaks its lines anywhere: their lengths differ, and all columns read alike.
bool looksLikeOneSeries(const RowSample& sample, const TableLayout& layout)
{
    std::set<qsizetype> widths;
    for (const GridRow* row : sample) {
        widths.insert(row->cells.size());
        if (numbersInRow(*row) != row->cells.size()) {
            return false;
        }
    }
    if (!layout.headerLines.empty() || widths.size() < 3 || layout.usualWidth < 2 ||
        *widths.rbegin() <= layout.usualWidth || *widths.rbegin() % layout.usualWidth == 0) {
        return false;
    }
    const std::vector<double> first = numbersIn(sample, layout, 0);
    const auto [least, most] = std::ranges::minmax(first);
    for (int column = 1; column < std::min<int>(layout.usualWidth, std::ssize(layout.columns)); ++column) {
        if (const double middle = medianOf(numbersIn(sample, layout, column)); middle < least || middle > most) {
            return false;
        }
    }
    return !std::ranges::is_sorted(first);
}

class Proposer {
public:
    Proposer(Grid grid, TableKind kind, const ReadOptions& options)
        : file_{std::move(grid)}, kind_(kind), options_(options)
    {}

    Result<TableFile> propose()
    {
        if (kind_ != TableKind::Log) {
            SY_TRY(file_.grid.readRest(mostBytesOfTable(kind_)));
        }
        SY_TRY(findBlock());
        TableLayout& layout = file_.layout;
        const TableShape shape = options_.shape.value_or(proposeShape());
        const QStringList titles = linesAboveData();
        if (shape == TableShape::OneSeries && kind_ != TableKind::Log) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("Only a log of samples can be read as one long series of numbers."));
        }
        if (shape == TableShape::Rows) {
            SY_TRY(turn());
        }
        layout.shape = shape;
        RowSample sample = sampleOf(file_.grid.rows(), layout);
        if (kind_ != TableKind::Log && sample.size() > mostTableRows) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("The table has more than the limit of %1 rows.").arg(mostTableRows));
        }
        takeOptions();
        SY_TRY(applyChoices(options_.columns, layout));
        if (kind_ == TableKind::Log) {
            proposeLogRoles(sample, titles, !file_.grid.complete() || sample.size() < file_.grid.rows().size() / 2,
                            options_, layout);
        } else {
            proposeTableRoles(sample, options_, layout);
        }
        checkHeaderWidth();
        addNotes();
        return std::move(file_);
    }

private:
    Result<void> findBlock()
    {
        std::optional<TableLayout> found = findDataBlock(file_.grid.rows(), kind_, options_);
        if (!found) {
            return fail(ErrorKind::BadInput, kind_ == TableKind::Log
                                                 ? Tr::tr("It holds no samples.")
                                                 : Tr::tr("There is no table here: no line has two numbers."));
        }
        file_.layout = std::move(*found);
        return {};
    }

    [[nodiscard]] TableShape proposeShape() const
    {
        const RowSample sample = sampleOf(file_.grid.rows(), file_.layout);
        if (looksLikeRows(sample, file_.layout)) {
            return TableShape::Rows;
        }
        return kind_ == TableKind::Log && looksLikeOneSeries(sample, file_.layout) ? TableShape::OneSeries
                                                                                   : TableShape::Columns;
    }

    [[nodiscard]] QStringList linesAboveData() const
    {
        QStringList lines;
        for (const GridRow& row : file_.grid.rows()) {
            if (row.line < file_.layout.firstLine) {
                lines << row.cells.join(
                    file_.grid.splitting().value_or(Splitting()).separator == Separator::Spaces ? ' ' : '\t');
            }
        }
        return lines;
    }

    // Changes rows and columns over. A row's "line" is then the number of the column that it was.
    Result<void> turn()
    {
        SY_TRY(file_.grid.readRest(mostTurnedLogBytes));
        const TableLayout& layout = file_.layout;
        std::vector<const GridRow*> series;
        qsizetype length = 0;
        for (const GridRow& row : file_.grid.rows()) {
            const bool inRange =
                row.line >= options_.firstLine.value_or(0) && row.line <= options_.lastLine.value_or(INT_MAX);
            if (inRange && !isComment(row) && (row.line >= layout.firstLine || numbersInRow(row) >= 2) &&
                row.cells.size() > 2) {
                series.push_back(&row);
                length = std::max(length, row.cells.size());
            } else {
                file_.report.skip(row, Tr::tr("it is not one of the series."));
            }
        }
        std::vector<GridRow> turned;
        for (qsizetype column = 0; column < length; ++column) {
            GridRow row{static_cast<int>(column) + 1};
            for (std::size_t index = 0; index < series.size(); ++index) {
                if (column < series[index]->cells.size() && !series[index]->cells[column].isEmpty()) {
                    row.cells.resize(static_cast<qsizetype>(index));
                    row.cells << series[index]->cells[column];
                }
            }
            if (!row.cells.isEmpty()) {
                turned.push_back(std::move(row));
            }
        }
        file_.grid.setRows(std::move(turned));
        options_.firstLine.reset();
        options_.lastLine.reset();
        return findBlock();
    }

    void takeOptions()
    {
        TableLayout& layout = file_.layout;
        const std::optional<Splitting>& splitting = file_.grid.splitting();
        layout.missing = options_.missing.trimmed();
        layout.pointIsDecimal = !splitting || splitting->separator == Separator::Comma;
        layout.markIsGiven = options_.mark && splitting;
        for (ColumnLayout& column : layout.columns) {
            // A sheet's own numbers say nothing about one that was typed into it as text.
            column.mark = options_.mark || !splitting ? options_.mark : column.mark;
            column.threeDecimals &= !options_.mark;
        }
        layout.pointIsDecimal &= !layout.markIsGiven;
        if (layout.shape == TableShape::OneSeries) {
            layout.columns.resize(1);
        }
    }

    // Decimal commas may have split the numbers, or the names may belong one column further right.
    void checkHeaderWidth()
    {
        TableLayout& layout = file_.layout;
        const std::optional<Splitting>& splitting = file_.grid.splitting();
        if (!splitting || layout.headerLines.empty() || !options_.columns.empty() ||
            (kind_ == TableKind::Log && splitting->separator != Separator::Comma)) {
            return;
        }
        const int named = std::ranges::find(file_.grid.rows(), layout.headerLines.front(), &GridRow::line)->width;
        const auto isNumbers = [&](int column) {
            return column < std::ssize(layout.columns) && layout.columns[column].kind == CellKind::Number;
        };
        if (named > 0 && layout.usualWidth > named && isNumbers(named) && isNumbers(named - 1)) {
            layout.doubts.insert(
                layout.doubts.begin(),
                {Doubt::Option::Columns,
                 Tr::tr("The rows have more values than the header has names. If decimal commas have "
                        "split the numbers, save it with semicolons. If not, say which column is which.")});
        }
    }

    void addNotes()
    {
        TableLayout& layout = file_.layout;
        const Grid& grid = file_.grid;
        if (options_.sheet.isEmpty() && grid.sheets().size() > 1) {
            layout.doubts.insert(
                layout.doubts.begin(),
                {Doubt::Option::Sheet,
                 Tr::tr("Several sheets hold numbers: %1. Say which.").arg(grid.sheets().join(", ").left(300))});
        }
        if (grid.lostLetters()) {
            layout.notes << Tr::tr(
                "Some letters are not in the expected encoding. For a file from an older Windows program, "
                "name the encoding windows-1252.");
        }
        if (layout.time.newestFirst) {
            layout.notes << Tr::tr("The newest row comes first, so the rows are taken from the last to the first.");
        }
        if (layout.shape != TableShape::Columns) {
            layout.notes << (layout.shape == TableShape::Rows
                                 ? Tr::tr("Each row is taken as a series.")
                                 : Tr::tr("All its numbers are taken as one series, line after line."));
        }
        const TimeLayout::Format time = layout.time.format;
        const bool untimed = time == TimeLayout::Format::None || time == TimeLayout::Format::Rate;
        if (options_.timeUnit && untimed) {
            layout.notes << Tr::tr("No column of times is used, so the unit of time that was given is ignored.");
        }
        if (options_.dateOrder && layout.time.dateOrders.empty()) {
            layout.notes << Tr::tr("No dates are used, so the order of day and month that was given is ignored.");
        }
        if (!grid.splitting() && (options_.separator || !options_.encoding.isEmpty())) {
            layout.notes << Tr::tr(
                "A workbook has no separator and no encoding, so those that were given are ignored.");
        }
    }

    TableFile file_;
    TableKind kind_;
    ReadOptions options_;
};

// "3,25" in every line is one number or two. Returns the decimal mark where it is one, and adds a doubt where nothing
// tells.
std::optional<DecimalMark> markOfOneColumn(TableFile& file)
{
    TableLayout& layout = file.layout;
    const RowSample sample = sampleOf(file.grid.rows(), layout);
    static const QRegularExpression pair(R"(\A[-+]?\d+(?:,\d+)?\z)");
    const auto isPair = [](const GridRow* row) { return row->cells.join(',').contains(pair); };
    const auto pairs = std::ranges::count_if(sample, isPair);
    if (layout.kind != TableKind::Log || file.grid.splitting().value_or(Splitting()).separator != Separator::Comma ||
        !layout.headerLines.empty() || pairs == 0 || pairs < std::ssize(sample) - 1 ||
        layout.shape != TableShape::Columns) {
        return std::nullopt;
    }
    const auto showsFraction = [&](const GridRow* row) {
        return isPair(row) && row->cells.value(1).size() > 1 && row->cells[1].startsWith('0');
    };
    const bool titled = file.grid.rows().front().line < layout.firstLine;
    const std::vector<double> first = numbersIn(sample, layout, 0);
    const bool rises = std::ranges::adjacent_find(first, std::greater_equal()) == first.end();
    if (std::ranges::any_of(sample, showsFraction) || (titled && !rises)) {
        return DecimalMark::Comma;
    }
    if (!rises) {
        layout.doubts.insert(
            layout.doubts.begin(),
            {Doubt::Option::DecimalMark, Tr::tr("“%1” could be one number or two. Say which the decimal mark is.")
                                             .arg((*std::ranges::find_if(sample, isPair))->cells.join(','))});
    }
    return std::nullopt;
}

Result<TableFile> proposeFor(const std::function<Result<Grid>(const ReadOptions&)>& gridWith, TableKind kind,
                             ReadOptions options)
{
    SY_ASSIGN(Grid grid, gridWith(options));
    SY_ASSIGN(TableFile file, Proposer(std::move(grid), kind, options).propose());
    if (options.mark || options.separator || !options.columns.empty()) {
        return file;
    }
    options.mark = markOfOneColumn(file);
    return options.mark ? proposeFor(gridWith, kind, options) : std::move(file);
}

} // namespace

Result<TableFile> TableFile::open(const QString& path, TableKind kind, const ReadOptions& options)
{
    const qint64 mostBytes = kind == TableKind::Log ? mostLogBytes : mostBytesOfTable(kind);
    return proposeFor([&](const ReadOptions& given) { return Grid::ofFile(path, mostBytes, kind, given); }, kind,
                      options);
}

Result<TableFile> TableFile::ofText(const QString& text, TableKind kind, const ReadOptions& options)
{
    if (const qint64 most = kind == TableKind::Log ? mostTurnedLogBytes : mostTableBytes; text.size() > most) {
        return largerThanLimit(Tr::tr("The table"), most);
    }
    return proposeFor([&](const ReadOptions& given) { return Grid::ofText(text, kind, given); }, kind, options);
}

Result<void> TableFile::checkSettled() const
{
    return layout.doubts.empty() ? Result<void>() : fail(layout.doubts.front().error());
}

} // namespace steelyard
