#include "core/recording/csv_import.h"

#include "core/base/files.h"
#include "core/base/tr.h"
#include "core/recording/recording_writer.h"
#include "core/tables/log_reader.h"

namespace steelyard {
namespace {

class LogRecorder final : public LogSink {
public:
    explicit LogRecorder(RecordingWriter& writer) : writer_(writer) {}

    Result<void> addChannel(const QString& name, const Unit& unit) override
    {
        if (counts_.size() >= mostChannels) {
            return fail(ErrorKind::BadInput, Tr::tr("A recording has at most %1 channels.").arg(mostChannels));
        }
        notes_.channels.push_back({name, unit.symbol()});
        counts_.emplace_back();
        writer_.describe(notes_);
        return {};
    }

    void add(std::size_t channel, Duration time, double value, ReadingStatus status) override
    {
        const Sample sample{time, value, status};
        ++(status == ReadingStatus::Missing ? counts_[channel].lost : counts_[channel].samples);
        writer_.add(channel, {&sample, 1}, counts_[channel]);
    }

    Result<void> pause() override { return writer_.spill(); }

    Result<void> close(const QDateTime& started)
    {
        notes_.started = started;
        writer_.describe(notes_);
        return writer_.close();
    }

private:
    RecordingWriter& writer_;
    RecordingNotes notes_;
    std::vector<SampleCounts> counts_;
};

Result<ReadReport> recordLog(const QString& log, RecordingWriter& writer, const ReadOptions& options,
                             const std::stop_token& stop)
{
    SY_ASSIGN(TableFile file, TableFile::open(log, TableKind::Log, options));
    LogRecorder recorder(writer);
    SY_ASSIGN(LogReport report, readLog(file, recorder, LogExtent::Whole, stop));
    SY_TRY(recorder.close(report.started));
    return std::move(report.read);
}

} // namespace

Result<ReadReport> importLog(const QString& log, const QString& recording, const ReadOptions& options,
                             const std::stop_token& stop)
{
    SY_TRY(checkDistinct(recording, log));
    ReadReport report;
    SY_TRY(replaceFile(recording, [&](const QString& draft) -> Result<void> {
        SY_ASSIGN(const std::unique_ptr<RecordingWriter> writer, RecordingWriter::create(draft));
        SY_ASSIGN(report, recordLog(log, *writer, options, stop).map_error([&](const Error& error) {
            return Error{error.kind, error.message.contains(log) ? error.message : log + ": " + error.message};
        }));
        return {};
    }));
    return report;
}

Result<OpenedRecording> OpenedRecording::open(const QString& path, const ReadOptions& options,
                                              const std::stop_token& stop)
{
    OpenedRecording opened;
    QString recording = path;
    if (!isRecordingFile(path)) {
        opened.scratch = std::make_shared<QTemporaryDir>();
        if (!opened.scratch->isValid()) {
            return fail(ErrorKind::Storage, opened.scratch->errorString());
        }
        recording = opened.scratch->filePath("imported.syrec");
        SY_ASSIGN(opened.report, importLog(path, recording, options, stop));
    }
    SY_ASSIGN(opened.reader, RecordingReader::open(recording));
    return opened;
}

} // namespace steelyard
