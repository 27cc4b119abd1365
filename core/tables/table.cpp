#include "core/tables/table.h"

#include "core/base/tr.h"
#include "core/tables/headings.h"
#include "core/tables/time_reader.h"

#include <QRegularExpression>

#include <span>

namespace steelyard {

namespace {

using Problem = CellValue::Problem;

// The columns of one series of points.
struct Run {
    int reading = 0;
    std::optional<int> load;
    std::optional<int> temperature;
};

class TableReader {
public:
    explicit TableReader(const TableFile& file) : layout_(file.layout), all_(file.grid.rows()), labels_(file.layout)
    {
        table_.report = file.report;
    }

    Result<Table> read()
    {
        findRows();
        for (const GridRow* row : rows_) {
            if (const QString misfit = misfitOf(layout_, *row); !misfit.isEmpty()) {
                return fail(ErrorKind::BadInput,
                            QString("%1: %2").arg(layout_.placeName(row->line), misfit) +
                                (row->width > layout_.usualWidth ? ' ' + splitAdvice() : QString()));
            }
        }
        if (layout_.kind == TableKind::Placements) {
            SY_TRY(readPlacements());
        } else {
            SY_TRY(readRuns());
        }
        if (table_.points.empty()) {
            return fail(ErrorKind::BadInput, Tr::tr("There is no table here: no line has two numbers."));
        }
        describe();
        return std::move(table_);
    }

private:
    static QString splitAdvice()
    {
        return Tr::tr("Decimal commas or thousands marks may have split a number: save it with semicolons.");
    }

    [[nodiscard]] int valuesIn(const GridRow& row) const
    {
        int count = 0;
        for (int column = 0; column < std::ssize(layout_.columns); ++column) {
            const ColumnRole role = layout_.columns[column].role;
            const bool needed =
                role == ColumnRole::Load || role == ColumnRole::Reading || role == ColumnRole::Temperature;
            count += needed && readCell(row.cells.value(column)).isNumber() ? 1 : 0;
        }
        return count;
    }

    // Why a line that is no row of values may stand beside the data; empty if it may not.
    [[nodiscard]] QString excuseFor(std::size_t index, bool below, bool afterRemark) const
    {
        static const QRegularExpression sentence(R"(\p{L}{2}[^\t]*[\s:][^\t]*[\p{L}\d]|\p{L}{3}.*:\z)");
        static const QRegularExpression word(R"(\A\W*\p{L}{3})");
        static const QRegularExpression extreme(R"(\A(?:min|max)\w*\.?:?\z)",
                                                QRegularExpression::CaseInsensitiveOption);
        const GridRow& row = all_[index];
        const auto first = std::ranges::find_if(row.cells, [](const QString& cell) { return !cell.isEmpty(); });
        const bool apart = afterRemark || index == 0 || row.line > all_[index - 1].line + 1;
        const auto labelColumn = static_cast<std::size_t>(first - row.cells.begin());
        const bool labelsAreUsual =
            labelColumn < layout_.columns.size() && layout_.columns[labelColumn].kind == CellKind::Text;
        if (below && (namesDerived(*first) || (first->contains(extreme) && afterRemark))) {
            return Tr::tr("a summary under the data.");
        }
        if (valuesIn(row) >= 2 && (labelsAreUsual || !first->contains(word))) {
            return {};
        }
        const bool prose =
            valuesIn(row) == 0 && row.cells.join(' ').contains(sentence) && first->contains(word) &&
            (row.cells.size() == 1 || layout_.columns.size() != static_cast<std::size_t>(row.cells.size()) ||
             first->endsWith(':'));
        if (below && (prose || (first->contains(word) && (apart || first->endsWith(':'))))) {
            return Tr::tr("a remark under the data.");
        }
        const bool headsRun =
            index + 1 < all_.size() && std::ranges::count(layout_.headerCells, all_[index + 1].cells) > 0;
        if (!below && valuesIn(row) == 0 && first->contains(word) &&
            (headsRun || (row.cells.size() == 1 && namesRun(*first)))) {
            return Tr::tr("the title of a run.");
        }
        return {};
    }

    void findRows()
    {
        std::vector<std::size_t> inData;
        for (std::size_t index = 0; index < all_.size(); ++index) {
            if (isInData(layout_, all_[index], table_.report)) {
                inData.push_back(index);
            }
        }
        // What follows the last row that has no excuse is under the data.
        std::size_t end = inData.size();
        while (end > 0 && !excuseFor(inData[end - 1], true, true).isEmpty()) {
            --end;
        }
        bool afterRemark = false;
        for (std::size_t place = 0; place < inData.size(); ++place) {
            const GridRow& row = all_[inData[place]];
            const bool whole = place < end && valuesIn(row) >= 2;
            const QString excuse = whole ? QString() : excuseFor(inData[place], place >= end, afterRemark);
            afterRemark = !excuse.isEmpty();
            if (afterRemark) {
                table_.report.skip(row, excuse);
            } else if (hasMissingMark(row)) {
                table_.report.skip(row, Tr::tr("a value is marked as missing."));
            } else {
                rows_.push_back(&row);
            }
        }
        std::ranges::sort(table_.report.skipped, {}, &SkippedLine::line);
    }

    // Among several runs, it costs only its own point.
    [[nodiscard]] bool hasMissingMark(const GridRow& row) const
    {
        const bool severalRuns =
            layout_.kind != TableKind::Placements && layout_.columnsWith(ColumnRole::Reading).size() > 1;
        for (int column = 0; column < std::ssize(layout_.columns) && !layout_.missing.isEmpty(); ++column) {
            const ColumnRole role = layout_.columns[column].role;
            if (role != ColumnRole::Ignored && !(severalRuns && role == ColumnRole::Reading) &&
                readValue(layout_, row, column).problem == Problem::MarkedMissing) {
                return true;
            }
        }
        return false;
    }

    // Gives the number in `unit`, which is set by the first column that has one.
    Result<double> number(const GridRow& row, int column, Unit& unit) const
    {
        const CellValue cell = readValue(layout_, row, column);
        if (cell.problem != Problem::None) {
            const QString text = describeProblem(layout_, row, column, cell.problem);
            const bool atEnd = &row == rows_.front() || &row == rows_.back();
            if (cell.problem == Problem::Ambiguous || (atEnd && cell.problem == Problem::NoNumber)) {
                return fail(
                    Doubt{cell.problem == Problem::Ambiguous ? Doubt::Option::DecimalMark : Doubt::Option::Lines, text}
                        .error());
            }
            return fail(ErrorKind::BadInput, text);
        }
        return inUnit({cell.value, layout_.columns[column].unit}, unit);
    }

    static Result<double> inUnit(const Quantity& quantity, Unit& unit)
    {
        unit = unit.known() ? unit : quantity.unit;
        return quantity.unit.known() ? quantity.in(unit) : quantity.value;
    }

    Result<void> readPlacements()
    {
        std::vector<int> cells = layout_.columnsWith(ColumnRole::Reading);
        std::ranges::stable_sort(
            cells, {}, [this](int column) { return cellNumberIn(layout_.columns[column].heading).value_or(0); });
        for (const GridRow* row : rows_) {
            TablePoint& point = table_.points.emplace_back(TablePoint{row->line});
            SY_ASSIGN(point.load, number(*row, layout_.columnsWith(ColumnRole::Load).front(), table_.loadUnit));
            for (const int column : cells) {
                SY_ASSIGN(point.cells.emplace_back(), number(*row, column, table_.readingUnit));
            }
        }
        return {};
    }

    // As many columns of a role as there are runs go together in their order. Otherwise a run takes the nearest on its
    // left.
    [[nodiscard]] std::vector<Run> runs() const
    {
        const std::vector<int> readings = layout_.columnsWith(ColumnRole::Reading);
        const auto partner = [&](ColumnRole role, std::size_t run) -> std::optional<int> {
            const std::vector<int> found = layout_.columnsWith(role);
            if (found.empty() || found.size() == readings.size()) {
                return found.empty() ? std::nullopt : std::optional(found[run]);
            }
            const auto after = std::ranges::upper_bound(found, readings[run]);
            return after == found.begin() ? found.front() : *std::prev(after);
        };
        std::vector<Run> all;
        all.reserve(readings.size());
        for (std::size_t run = 0; run < readings.size(); ++run) {
            all.push_back({readings[run], partner(ColumnRole::Load, run), partner(ColumnRole::Temperature, run)});
        }
        return all;
    }

    Result<TablePoint> readPoint(const GridRow& row, const Run& run, std::optional<TimeReader>& times)
    {
        TablePoint point{row.line};
        Unit celsius("°C");
        const std::optional<Quantity>& level = layout_.columns[run.reading].level;
        SY_ASSIGN(point.load,
                  run.load ? number(row, *run.load, table_.loadUnit) : inUnit(level.value(), table_.loadUnit));
        SY_ASSIGN(point.reading, number(row, run.reading, table_.readingUnit));
        if (run.temperature || (level && run.load)) {
            SY_ASSIGN(point.temperature,
                      run.temperature ? number(row, *run.temperature, celsius) : inUnit(*level, celsius));
        }
        for (const int column : layout_.columnsWith(ColumnRole::Added)) {
            if (readValue(layout_, row, column).problem != Problem::Empty) {
                SY_ASSIGN(point.added, number(row, column, table_.addedUnit));
            }
        }
        for (const int column : layout_.columnsWith(ColumnRole::Test)) {
            point.test = row.cells.value(column);
        }
        SY_ASSIGN(point.labels, labels_.read(row));
        if (times) {
            SY_ASSIGN(const std::optional<Duration> time, times->read(row));
            if (!time) {
                return fail(ErrorKind::BadInput,
                            Tr::tr("%1: the time cannot be read.").arg(layout_.placeName(row.line)));
            }
            point.seconds = toSeconds(*time);
        }
        return point;
    }

    Result<void> readRuns()
    {
        const std::vector<Run> all = runs();
        for (const Run& run : all) {
            std::optional<TimeReader> times;
            if (const std::vector<int> columns = layout_.columnsWith(ColumnRole::Time); !columns.empty()) {
                times.emplace(layout_, columns.front());
            }
            // One run may be shorter than the others, but has no holes.
            std::span<const GridRow* const> own(rows_);
            const auto isBlank = [&](const GridRow* row) {
                return all.size() > 1 && row->cells.value(run.reading).isEmpty() && valuesIn(*row) >= 2;
            };
            while (!own.empty() && (isBlank(own.front()) || isBlank(own.back()))) {
                own = isBlank(own.front()) ? own.subspan(1) : own.first(own.size() - 1);
            }
            if (own.size() < rows_.size()) {
                table_.report.notes << Tr::tr("%1 has a value in only %2 of %3 rows.")
                                           .arg(layout_.columns[run.reading].name)
                                           .arg(own.size())
                                           .arg(rows_.size());
            }
            const auto start = std::ssize(table_.points);
            for (const GridRow* row : own) {
                if (readValue(layout_, *row, run.reading).problem != Problem::MarkedMissing) {
                    SY_ASSIGN(table_.points.emplace_back(), readPoint(*row, run, times));
                }
            }
            if (namesFalling(layout_.columns[run.reading].heading)) {
                std::stable_sort(table_.points.begin() + start, table_.points.end(),
                                 [](const TablePoint& one, const TablePoint& next) { return one.load > next.load; });
            }
        }
        // Where each column is a load, each row is a run.
        if (!all.front().load) {
            std::ranges::stable_sort(table_.points, {}, &TablePoint::line);
        }
        return {};
    }

    void describe()
    {
        ReadReport& report = table_.report;
        report.summary
            << Tr::tr("%1 rows, with %2.").arg(rows_.size()).arg(layout_.describeColumns().join(", ").left(400));
        report.summary << layout_.describeTime();
        report.summary.removeAll(QString());
        report.notes = layout_.notes + report.notes;
        const GridRow& last = *rows_.back();
        if (last.cutOff && rows_.size() > 1 &&
            last.cells.last().size() < rows_[rows_.size() - 2]->cells.last().size()) {
            report.notes << Tr::tr("The file ends in the middle of a line, so its last value may be cut short.");
        }
    }

    const TableLayout& layout_;
    const std::vector<GridRow>& all_;
    LabelReader labels_;
    std::vector<const GridRow*> rows_;
    Table table_;
};

} // namespace

Result<Table> readTable(const TableFile& file)
{
    SY_TRY(file.checkSettled());
    return TableReader(file).read();
}

Result<Table> readTableFile(const QString& path, TableKind kind, const ReadOptions& options)
{
    SY_ASSIGN(const TableFile file, TableFile::open(path, kind, options));
    return readTable(file);
}

Result<Table> readTableText(const QString& text, TableKind kind, const ReadOptions& options)
{
    SY_ASSIGN(const TableFile file, TableFile::ofText(text, kind, options));
    return readTable(file);
}

} // namespace steelyard
