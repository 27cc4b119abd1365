#pragma once

#include "core/recording/recording_reader.h"
#include "core/recording/sample_sink.h"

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

private:
    struct Row {
        std::size_t channel;
        Sample sample;
    };

    [[nodiscard]] char separator() const { return style_.decimalComma ? ';' : ','; }
    void appendNumber(QByteArray& text, double number, std::optional<int> decimals = {}) const;
    void appendWideRows(QByteArray& text) const;

    GrowingFile file_;
    CsvStyle style_;
    std::vector<ChannelInfo> channels_;
    std::vector<Row> rows_;
    QByteArrayList headers_; // as of the last flush
};

// Gives the number of samples that the devices gave. A file that is there stays whole until the new one is complete.
Result<qint64> exportCsv(RecordingReader& reader, const QString& path, CsvStyle style, TimeRange range = {},
                         const std::stop_token& stop = {});

} // namespace steelyard
