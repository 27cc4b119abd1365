#pragma once

#include "core/recording/sample_sink.h"

namespace steelyard {

// Appends samples, and over them a tree of summaries, so that any zoom reads about as little as any other.
class RecordingWriter final : public SampleSink {
public:
    static Result<std::unique_ptr<RecordingWriter>> create(const QString& path);
    // Gives a finished recording other notes and markers.
    static Result<void> annotate(const QString& path, const QString& text, const std::vector<Marker>& markers);

    explicit RecordingWriter(const QString& path) : file_(path) {}

    void describe(const RecordingNotes& notes) override;
    void add(std::size_t channel, std::span<const Sample> samples, const SampleCounts& counts) override;
    Result<void> flush() override;
    Result<void> sync() override { return file_.sync(); }
    Result<void> close() override;
    Result<void> spill() override;
    // It names only what has been spilled or flushed.
    [[nodiscard]] const RecordingIndex* index() const override { return &index_; }

private:
    qint64 queue(const chunks::Chunk& chunk);
    void queueLeaf(std::size_t channel);
    Result<void> checkpoint(chunks::Kind kind);

    GrowingFile file_;
    RecordingIndex index_;
    QByteArray queued_;
    qint64 lastCheckpoint_ = 0;
};

} // namespace steelyard
