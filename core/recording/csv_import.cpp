#include "core/recording/csv_import.h"

#include "core/base/files.h"
#include "core/base/tr.h"
#include "core/recording/recording_writer.h"
#include "core/tables/text_decoding.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <cmath>

namespace steelyard {
namespace {

class RowImporter {
public:
    RowImporter(CsvLayout layout, RecordingWriter& writer) : layout_(std::move(layout)), writer_(writer)
    {
        for (const auto& [column, channel] : layout_.columns) {
            notes_.channels.push_back(channel);
        }
        describe();
    }

    Result<void> take(const TableRow& row)
    {
        const QString& start = row.cells.first();
        if (row.line < layout_.firstLine || row.cells == layout_.headers || start.startsWith('%') ||
            start.startsWith("//") || start.startsWith("# ")) {
            return {};
        }
        const auto isWords = [&] {
            return row.cells.size() == 1 && !readCell(start).isNumber() && start.contains(' ');
        };
        return isWords() ? Result<void>() : takeSamples(row).map_error([&](const Error& error) {
            return Error{error.kind, Tr::tr("Line %1: %2").arg(QString::number(row.line), error.message)};
        });
    }

    [[nodiscard]] bool empty() const { return rows_ == 0; }
    [[nodiscard]] QChar separator() const { return layout_.separator; }

private:
    void describe()
    {
        counts_.resize(notes_.channels.size());
        latest_.resize(notes_.channels.size(), Duration::min());
        writer_.describe(notes_);
    }

    Result<double> number(const QString& cell)
    {
        const bool comma = layout_.mark == DecimalMark::Comma;
        bool plain = layout_.mark && !cell.contains(comma ? '.' : ',');
        const double quick = plain ? (comma ? QString(cell).replace(',', '.') : cell).toDouble(&plain) : 0;
        if (plain && std::isfinite(quick)) {
            return quick;
        }
        const CellNumber read = readCell(cell);
        if (!layout_.mark && read.ambiguous() && !(layout_.separator == ',' && cell.contains('.'))) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("“%1” could be %2 or %3. Say which the decimal mark is.")
                            .arg(cell, plainNumber(*read.withPoint), plainNumber(*read.withComma)));
        }
        if (!read.isNumber()) {
            return fail(ErrorKind::BadInput, Tr::tr("“%1” is not a number.").arg(cell.left(40)));
        }
        return read.withPoint && (!comma || !read.withComma) ? *read.withPoint : *read.withComma;
    }

    Result<Duration> timeOf(const TableRow& row)
    {
        constexpr double epochLike = 1e8; // seconds
        double seconds = static_cast<double>(rows_) * layout_.timeUnit;
        const QString cell = row.cells.value(layout_.timeColumn.value_or(-1));
        if (layout_.timeIsDate) {
            const std::optional<QDateTime> time = readDateTime(cell);
            if (!time) {
                return fail(ErrorKind::BadInput, Tr::tr("“%1” is no date and time.").arg(cell.left(40)));
            }
            seconds = static_cast<double>(time->toMSecsSinceEpoch()) / 1000;
        } else if (layout_.timeColumn) {
            SY_ASSIGN(seconds, number(cell));
            seconds *= layout_.timeUnit;
        }
        origin_ = rows_++ == 0 && seconds > epochLike ? seconds : origin_;
        if (!(std::abs(seconds - origin_) < 1e9)) {
            return fail(ErrorKind::BadInput, Tr::tr("“%1” is too far from the start.").arg(cell.left(40)));
        }
        return Duration(std::llround((seconds - origin_) * (origin_ == 0 ? 1e9 : 1e6)) * (origin_ == 0 ? 1 : 1000));
    }

    static std::optional<ReadingStatus> statusNamed(const QString& cell)
    {
        static const QStringList missing{"nan", "-nan", "na", "n/a", "#n/a", "null"};
        for (int status = 0;
             status <= static_cast<int>(ReadingStatus::Missing) && !cell.isEmpty() && !cell.back().isDigit();
             ++status) {
            if (cell.compare(statusName(static_cast<ReadingStatus>(status)), Qt::CaseInsensitive) == 0) {
                return static_cast<ReadingStatus>(status);
            }
        }
        return missing.contains(cell, Qt::CaseInsensitive) ? std::optional(ReadingStatus::Missing) : std::nullopt;
    }

    Result<void> put(std::size_t channel, Duration time, const QString& cell, ReadingStatus status)
    {
        Sample sample{time, 0, status};
        if (sample.valid()) {
            const std::optional<ReadingStatus> word = cell.isEmpty() ? ReadingStatus::Missing : statusNamed(cell);
            if (word && word != ReadingStatus::Valid) {
                sample.status = *word;
            } else {
                SY_ASSIGN(sample.value, number(cell));
            }
        }
        if (time < std::exchange(latest_[channel], time)) {
            return fail(ErrorKind::BadInput, Tr::tr("The time runs backwards."));
        }
        counts_[channel].samples += sample.status != ReadingStatus::Missing ? 1 : 0;
        writer_.add(channel, {&sample, 1}, counts_[channel]);
        return {};
    }

    Result<void> takeSamples(const TableRow& row)
    {
        SY_ASSIGN(const Duration time, timeOf(row));
        if (!layout_.tall) {
            if (layout_.separator == ',' && !layout_.headers.isEmpty() && row.cells.size() > layout_.headers.size()) {
                return fail(ErrorKind::BadInput, Tr::tr("It has more values than the header has names."));
            }
            for (std::size_t channel = 0; channel < layout_.columns.size(); ++channel) {
                const QString cell = row.cells.value(layout_.columns[channel].first);
                SY_TRY(cell.isEmpty() ? Result<void>() : put(channel, time, cell, ReadingStatus::Valid));
            }
            return {};
        }
        static const QRegularExpression guard(R"(\A'(?=[=+\-@]))");
        const QString name = row.cells.value(layout_.tall->channel);
        const std::size_t channel = known_.try_emplace(name, known_.size()).first->second;
        if (channel >= mostChannels) {
            return fail(ErrorKind::BadInput, Tr::tr("A recording has at most %1 channels.").arg(mostChannels));
        }
        if (channel == notes_.channels.size()) {
            notes_.channels.push_back({name.left(200).remove(guard), row.cells.value(layout_.tall->unit).left(40)});
            describe();
        }
        const QString status = row.cells.value(layout_.tall->status);
        return put(channel, time, row.cells.value(layout_.tall->value),
                   status.isEmpty() || status == u"ok" ? ReadingStatus::Valid
                                                       : statusNamed(status).value_or(ReadingStatus::Fault));
    }

    CsvLayout layout_;
    RecordingWriter& writer_;
    RecordingNotes notes_;
    std::map<QString, std::size_t> known_;
    std::vector<SampleCounts> counts_;
    std::vector<Duration> latest_;
    qint64 rows_ = 0;
    double origin_ = 0;
};

Result<void> importInto(RecordingWriter& writer, TextBlocks& blocks, const ImportOptions& options,
                        const std::stop_token& stop)
{
    constexpr qsizetype headLength = 40'000;
    std::optional<RowImporter> importer;
    for (int linesBefore = 0; !blocks.atEnd();) {
        SY_ASSIGN(const QString text, blocks.next());
        if (!importer) {
            const qsizetype end =
                text.size() > headLength ? text.indexOf(QRegularExpression("[\r\n]"), headLength) : -1;
            SY_ASSIGN(CsvLayout layout, CsvLayout::of(text.left(end), options));
            importer.emplace(std::move(layout), writer);
        }
        for (TableRow& row : splitRows(text, importer->separator())) {
            row.line += linesBefore;
            SY_TRY(importer->take(row));
        }
        linesBefore += static_cast<int>(std::max(text.count('\n'), text.count('\r')));
        SY_TRY(stop.stop_requested() ? cancelled() : writer.spill());
    }
    return importer && !importer->empty() ? writer.close() : fail(ErrorKind::BadInput, Tr::tr("It holds no samples."));
}

} // namespace

Result<void> importCsv(const QString& table, const QString& recording, const ImportOptions& options,
                       const std::stop_token& stop)
{
    SY_TRY(checkDistinct(recording, table));
    TextBlocks blocks(table);
    SY_TRY(blocks.open(mostImportBytes));
    return replaceFile(recording, [&](const QString& draft) -> Result<void> {
        SY_ASSIGN(const std::unique_ptr<RecordingWriter> writer, RecordingWriter::create(draft));
        return importInto(*writer, blocks, options, stop).map_error([&](const Error& error) {
            return Error{error.kind, table + ": " + error.message};
        });
    });
}

Result<OpenedRecording> OpenedRecording::open(const QString& path, const ImportOptions& options,
                                              const std::stop_token& stop)
{
    OpenedRecording opened;
    QString recording = path;
    if (QFile file(path); file.open(QIODevice::ReadOnly) && !chunks::isRecording(file.read(chunks::headSize))) {
        opened.scratch = std::make_shared<QTemporaryDir>();
        recording = opened.scratch->filePath("imported.syrec");
        SY_TRY(opened.scratch->isValid() ? importCsv(path, recording, options, stop)
                                         : fail(ErrorKind::Storage, opened.scratch->errorString()));
    }
    SY_ASSIGN(opened.reader, RecordingReader::open(recording));
    return opened;
}

} // namespace steelyard
