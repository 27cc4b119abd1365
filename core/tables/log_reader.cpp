#include "core/tables/log_reader.h"

#include "core/base/tr.h"
#include "core/tables/data_block.h"
#include "core/tables/time_reader.h"
#include "core/tables/timeline.h"

#include <QRegularExpression>

#include <cmath>
#include <deque>
#include <map>

namespace steelyard {

namespace {

using Values = std::vector<Timeline::Value>;

// The channels that share one column of times, or the sample rate.
struct LogRun {
    Timeline timeline;
    std::optional<TimeReader> times;
    int timeColumn = 0;
    std::vector<std::pair<int, std::size_t>> channels; // by column
    qint64 rows = 0;
    qint64 unreadRows = 0; // since the last that could be read; at the end of the file they are no gap
};

class LogReader {
public:
    LogReader(const TableFile& file, LogSink& sink)
        : layout_(file.layout), sink_(sink), report_(file.report),
          statusColumns_(layout_.columnsWith(ColumnRole::Status)),
          nameColumns_(layout_.columnsWith(ColumnRole::ChannelName))
    {}

    Result<void> begin()
    {
        const std::vector<int> timeColumns = layout_.columnsWith(ColumnRole::Time);
        for (const int column : timeColumns) {
            runs_.push_back({{layout_.time, sink_}, TimeReader(layout_, column), column});
        }
        if (runs_.empty()) {
            runs_.push_back({{layout_.time, sink_}});
        }
        std::map<QString, int> names;
        for (const int column : layout_.columnsWith(ColumnRole::Reading)) {
            const auto run =
                std::max<std::ptrdiff_t>(0, std::ranges::upper_bound(timeColumns, column) - timeColumns.begin() - 1);
            runs_[run].channels.emplace_back(column, channelCount_);
            if (nameColumns_.empty()) {
                const ColumnLayout& own = layout_.columns[column];
                const int twins = ++names[own.unit.heading(own.name)];
                SY_TRY(addChannel(twins > 1 ? QString("%1 %2").arg(own.name).arg(twins) : own.name, own.unit));
            }
        }
        return {};
    }

    Result<void> take(const GridRow& row)
    {
        if (!isInData(layout_, row, report_)) {
            return {};
        }
        ++linesInData_;
        if (layout_.shape != TableShape::OneSeries) {
            return takeRow(row, misfitIn(row));
        }
        for (qsizetype index = 0; index < row.cells.size(); ++index) {
            const GridRow one{row.line, {row.cells[index]}, 0, row.cutOff && index + 1 == row.cells.size()};
            SY_TRY(takeRow(one, cutShort(one)));
        }
        return {};
    }

    Result<LogReport> finish()
    {
        LogReport log{.started = runs_.front().times ? runs_.front().times->start() : QDateTime()};
        QStringList notes;
        for (LogRun& run : runs_) {
            run.timeline.finish();
            log.duration = std::max(log.duration, run.timeline.duration());
            notes << run.timeline.notes();
        }
        if (samples_ == 0 || 2 * unreadLines_ > linesInData_ + 20) {
            const QString first = firstUnread_.isEmpty() ? QString() : ' ' + firstUnread_;
            return fail(ErrorKind::BadInput,
                        (samples_ == 0 ? Tr::tr("It holds no samples.") : Tr::tr("Most of its lines cannot be read.")) +
                            first);
        }
        if (gaps_ > 0) {
            notes << Tr::tr("%n row(s) could not be read, and are gaps.", nullptr, static_cast<int>(gaps_));
        }
        if (unstable_ > 0) {
            notes << Tr::tr("%n sample(s) are marked as unstable.", nullptr, static_cast<int>(unstable_));
        }
        if (layout_.time.dateOrders.size() > 1 && !log.started.isValid()) {
            notes << Tr::tr("Its dates could be in more than one order, so its start is not known. The times between "
                            "its rows are not affected.");
        }
        notes.removeDuplicates();
        report_.notes = layout_.notes + report_.notes + notes;
        report_.summary = {Tr::tr("%1 samples over %2 s, with %3.")
                               .arg(QString::number(samples_), localSignificant(toSeconds(log.duration), 9),
                                    layout_.describeColumns().join(", ").left(400)),
                           layout_.describeTime()};
        std::ranges::stable_sort(report_.skipped, {}, &SkippedLine::line);
        log.read = std::move(report_);
        return log;
    }

private:
    Result<void> addChannel(QString name, const Unit& unit)
    {
        // Steelyard's own CSV puts an apostrophe before a name that a spreadsheet would run.
        static const QRegularExpression guard(R"(\A'(?=[=+\-@]))");
        ++channelCount_;
        return sink_.addChannel(name.remove(guard).left(200), unit);
    }

    // A last line without an end is kept only if its last value is no shorter than those before it.
    QString cutShort(const GridRow& row)
    {
        constexpr std::size_t remembered = 20;
        const qsizetype length = row.cells.last().size();
        if (!row.cutOff) {
            lastLengths_.push_back(length);
            if (lastLengths_.size() > remembered) {
                lastLengths_.pop_front();
            }
            return {};
        }
        if (lastLengths_.empty() || length >= std::ranges::max(lastLengths_) ||
            !readCell(row.cells.last()).isNumber()) {
            return {};
        }
        if (length + 1 < std::ranges::min(lastLengths_) && lastLengths_.size() > 2) {
            return Tr::tr("the file ends in the middle of this line, and its value is cut short.");
        }
        report_.notes << Tr::tr("The file ends in the middle of a line, so its last value may be cut short.");
        return {};
    }

    QString misfitIn(const GridRow& row)
    {
        const QString cut = cutShort(row);
        return cut.isEmpty() ? misfitOf(layout_, row) : cut;
    }

    // Gives nothing if a word in the row's status is not known.
    [[nodiscard]] std::optional<ReadingStatus> statusOf(const GridRow& row) const
    {
        ReadingStatus status = ReadingStatus::Valid;
        for (const int column : statusColumns_) {
            const QString word = row.cells.value(column);
            const std::optional<ReadingStatus> own =
                word.isEmpty() || word == u"ok" ? ReadingStatus::Valid : statusInCell(word);
            if (!own) {
                return nameColumns_.empty() ? std::nullopt : std::optional(ReadingStatus::Fault);
            }
            status = own != ReadingStatus::Valid ? *own : status;
        }
        return status;
    }

    Result<std::size_t> channelNamedIn(const GridRow& row, int column)
    {
        const QString name = row.cells.value(nameColumns_.front());
        const auto [known, isNew] = namedChannels_.try_emplace(std::pair(name, column), channelCount_);
        if (isNew) {
            const std::vector<int> units = layout_.columnsWith(ColumnRole::UnitName);
            const QString inCell = readCell(row.cells.value(column)).unit;
            const Unit own =
                inCell.isEmpty() && !layout_.columns[column].unitInCells ? layout_.columns[column].unit : Unit(inCell);
            SY_TRY(addChannel(name.endsWith(':') || name.endsWith('=') ? name.chopped(1) : name,
                              units.empty() ? own : Unit(unitAsMeant(row.cells.value(units.front()).left(40)))));
        }
        return known->second;
    }

    // Fills `values_`, and gives the reason why one of them is a gap.
    Result<QString> readValues(const GridRow& row, const LogRun& run, ReadingStatus rowStatus, bool& anyRead)
    {
        using Problem = CellValue::Problem;
        QString reason;
        values_.clear();
        for (auto [column, channel] : run.channels) {
            CellValue cell = readValue(layout_, row, column);
            if (!nameColumns_.empty() && (cell.problem == Problem::OtherUnit || cell.problem == Problem::NoUnit)) {
                cell = {Problem::None, readCell(row.cells[column]).value(layout_.columns[column].mark).value()};
            }
            const bool hasValue = rowStatus == ReadingStatus::Valid || rowStatus == ReadingStatus::Unstable;
            std::optional<ReadingStatus> status = cell.unstable ? ReadingStatus::Unstable : rowStatus;
            if (hasValue && cell.problem == Problem::Ambiguous) {
                return fail(
                    Doubt{Doubt::Option::DecimalMark, describeProblem(layout_, row, column, cell.problem)}.error());
            }
            if (hasValue && cell.problem == Problem::Empty && nameColumns_.empty()) {
                continue;
            }
            if (hasValue && cell.problem != Problem::None) {
                const bool marked = cell.problem == Problem::MarkedMissing || cell.problem == Problem::Empty;
                status = marked ? ReadingStatus::Missing : statusInCell(row.cells[column]);
            }
            const bool unread = cell.problem != Problem::None &&
                                (!status || status == ReadingStatus::Valid || status == ReadingStatus::Unstable);
            if (unread) {
                reason = problemText(layout_, row, column, cell.problem);
            } else if (!nameColumns_.empty()) {
                SY_ASSIGN(channel, channelNamedIn(row, column));
            }
            anyRead |= !unread;
            if (!unread || nameColumns_.empty()) {
                values_.push_back(
                    {channel, hasValue && !unread ? cell.value : 0, unread ? ReadingStatus::Missing : *status});
            }
        }
        return reason;
    }

    [[nodiscard]] Duration timeOfRow(qint64 row) const
    {
        return Duration(std::llround(static_cast<double>(row) * 1e9 / layout_.time.rate));
    }

    void addGaps(LogRun& run, int line)
    {
        Values gap;
        for (const auto& [column, channel] : nameColumns_.empty() ? run.channels : decltype(run.channels)()) {
            gap.push_back({channel, 0, ReadingStatus::Missing});
        }
        for (; run.unreadRows > 0; --run.unreadRows) {
            ++gaps_;
            if (run.times) {
                run.timeline.addAfterLast(gap);
            } else if (nameColumns_.empty()) {
                run.timeline.add(line, timeOfRow(run.rows++), gap);
            }
        }
    }

    // Returns why the run's part of the row, or one of its values, could not be read.
    Result<QString> takeInRun(const GridRow& row, LogRun& run, const QString& misfit)
    {
        const std::optional<ReadingStatus> status = statusOf(row);
        QString reason = misfit.isEmpty() && !status ? Tr::tr("its status is not known.") : misfit;
        bool anyRead = false;
        std::optional<Duration> time;
        if (reason.isEmpty()) {
            SY_ASSIGN(reason, readValues(row, run, *status, anyRead));
        }
        if (run.times && misfit.isEmpty()) {
            if (values_.empty() && status && row.cells.value(run.timeColumn).isEmpty() && runs_.size() > 1) {
                return QString(); // this run has ended before the others
            }
            SY_ASSIGN(time, run.times->read(row).map_error([&](const Error& error) {
                return Doubt{run.times->unsettled(), error.message}.error();
            }));
            reason = time ? reason : Tr::tr("“%1” is no time.").arg(row.cells.value(run.timeColumn).left(40));
        }
        if (reason.isEmpty() && values_.empty() && runs_.size() == 1 && row.cells.size() <= run.timeColumn + 1) {
            ++run.unreadRows;
            return Tr::tr("the value is missing.");
        }
        if (!reason.isEmpty() && (run.times ? !time || !status : !anyRead)) {
            ++run.unreadRows;
            return reason;
        }
        addGaps(run, row.line);
        gaps_ += reason.isEmpty() ? 0 : 1;
        for (const Timeline::Value& value : values_) {
            samples_ += value.status != ReadingStatus::Missing ? 1 : 0;
            unstable_ += value.status == ReadingStatus::Unstable ? 1 : 0;
        }
        // Where each line names its channel, the rate is that of each channel.
        if (!run.times && !nameColumns_.empty()) {
            for (const Timeline::Value& value : values_) {
                run.timeline.add(row.line, timeOfRow(std::max(rowsByChannel_[value.channel]++, run.rows - 1)), {value});
                run.rows = std::max(run.rows, rowsByChannel_[value.channel]);
            }
        } else {
            run.timeline.add(row.line, time ? *time : timeOfRow(run.rows++), values_);
        }
        return reason;
    }

    Result<void> takeRow(const GridRow& row, const QString& misfit)
    {
        QString reason;
        for (LogRun& run : runs_) {
            SY_ASSIGN(const QString own, takeInRun(row, run, misfit));
            reason = own.isEmpty() ? reason : own;
        }
        if (reason.isEmpty()) {
            if (!otherHeader_.isEmpty()) {
                return fail(Doubt{Doubt::Option::Lines, otherHeader_}.error());
            }
            return {};
        }
        if (otherHeader_.isEmpty() && isTellingHeader(row.cells, layout_.columns)) {
            otherHeader_ = Tr::tr("%1 begins another table. Say which lines to take.").arg(layout_.placeName(row.line));
        }
        ++unreadLines_;
        if (firstUnread_.isEmpty()) {
            firstUnread_ = QString("%1: %2").arg(layout_.placeName(row.line), reason);
        }
        report_.skip(row, reason);
        return {};
    }

    const TableLayout& layout_;
    LogSink& sink_;
    ReadReport report_;
    const std::vector<int> statusColumns_;
    const std::vector<int> nameColumns_;
    std::deque<LogRun> runs_;
    std::size_t channelCount_ = 0;
    std::map<std::pair<QString, int>, std::size_t> namedChannels_;
    std::map<std::size_t, qint64> rowsByChannel_;
    Values values_;
    std::deque<qsizetype> lastLengths_;
    QString firstUnread_;
    QString otherHeader_; // an error once a row follows it
    qint64 linesInData_ = 0;
    qint64 unreadLines_ = 0;
    qint64 samples_ = 0;
    qint64 unstable_ = 0;
    qint64 gaps_ = 0;
};

} // namespace

Result<LogReport> readLog(TableFile& file, LogSink& sink, LogExtent extent, const std::stop_token& stop)
{
    SY_TRY(file.checkSettled());
    Grid& grid = file.grid;
    LogReader reader(file, sink);
    SY_TRY(reader.begin());
    const bool backwards = file.layout.time.newestFirst;
    if (backwards && extent == LogExtent::Whole) {
        SY_TRY(grid.readRest(mostTurnedLogBytes));
    }
    while (true) {
        const std::vector<GridRow>& rows = grid.rows();
        for (std::size_t index = 0; index < rows.size(); ++index) {
            SY_TRY(reader.take(rows[backwards ? rows.size() - 1 - index : index]));
        }
        SY_TRY(sink.pause());
        if (stop.stop_requested()) {
            return cancelled();
        }
        if (grid.complete() || extent == LogExtent::FirstLines) {
            return reader.finish();
        }
        SY_TRY(grid.readNext());
    }
}

} // namespace steelyard
