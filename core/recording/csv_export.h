#pragma once

#include "core/recording/recording_reader.h"
#include "core/recording/sample_sink.h"
#include "core/recording/wall_clock.h"

#include <stop_token>

namespace steelyard {

struct CsvStyle {
    bool wide = false;         // one column a channel, in place of one row a sample
    bool decimalComma = false; // and semicolons between the cells
};

// A value that is not valid is left empty.
class CsvSink final : public SampleSink {
public:
    static Result<std::unique_ptr<CsvSink>> create(const QString& path, CsvStyle style);
    CsvSink(const QString& path, CsvStyle style) : file_(path), style_(style) {}

    void describe(const RecordingNotes& notes) override;
    void add(std::size_t channel, std::span<const Sample> samples, const SampleCounts& counts) override;
    // What was added since the last time goes out in order of time.
    Result<void> flush() override;
    Result<void> sync() override { return file_.sync(); }
    Result<void> close() override { return flush(); }

    // This must be called before the first flush.
    void addClockTime(const QDateTime& started) { clock_.emplace(started); }
    // Below the header, so far.
    [[nodiscard]] qint64 rowsWritten() const { return rowsWritten_; }
    [[nodiscard]] qint64 rowsWithEmptyCells() const { return rowsWithEmptyCells_; }

private:
    struct Row {
        std::size_t channel;
        Sample sample;
    };

    [[nodiscard]] char separator() const { return style_.decimalComma ? ';' : ','; }
    void appendNumber(QByteArray& text, double number, std::optional<int> decimals = {}) const;
    void appendTime(QByteArray& text, Duration time);
    void appendWideRows(QByteArray& text);

    GrowingFile file_;
    CsvStyle style_;
    std::vector<ChannelInfo> channels_;
    std::vector<Row> rows_;
    QByteArrayList headers_; // as of the last flush
    std::optional<WallClock> clock_;
    qint64 rowsWritten_ = 0;
    qint64 rowsWithEmptyCells_ = 0;
};

// Which times get a row, and how they are shown.
struct ExportTimes {
    TimeRange range;
    std::optional<double> hertz; // of a time base for all channels, in place of the samples' own times
    bool clockTime = false;      // adds the local date and time, and its offset from UTC
};

struct ExportedCsv {
    qint64 samples = 0;     // valid or not, but without the missing ones
    qint64 rows = 0;        // with the header
    bool staggered = false; // most rows have empty cells, because the channels share no times

    [[nodiscard]] QStringList warnings() const;
};

// A file that is there stays whole until the new one is complete.
Result<ExportedCsv> exportCsv(RecordingReader& reader, const QString& path, CsvStyle style,
                              const ExportTimes& times = {}, const std::stop_token& stop = {});

} // namespace steelyard
