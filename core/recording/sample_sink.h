#pragma once

#include "core/recording/chunks.h"

#include <QFile>
#include <QLockFile>

namespace steelyard {

// Where samples go as they arrive.
class SampleSink {
public:
    virtual ~SampleSink() = default;
    // Channels are only ever added at the end.
    virtual void describe(const RecordingNotes& notes) = 0;
    // Times never fall within a channel. `counts` are those of the channel so far.
    virtual void add(std::size_t channel, std::span<const Sample> samples, const SampleCounts& counts) = 0;
    // Hands everything to the operating system, where it outlives this program.
    virtual Result<void> flush() = 0;
    // The same for only as much as it does not pay to keep back.
    virtual Result<void> spill() { return {}; }
    virtual Result<void> close() = 0;
    // Of a sink that can be read back meanwhile.
    [[nodiscard]] virtual const RecordingIndex* index() const { return nullptr; }
};

// A file that one program at a time appends to. A write that fails is taken back whole.
class GrowingFile {
public:
    explicit GrowingFile(const QString& path) : file_(path), lock_(path + ".lock") {}
    // Keeps that much of what is there.
    Result<void> open(qint64 kept);
    Result<void> append(const QByteArray& bytes);
    void overwrite(qint64 offset, const QByteArray& bytes);

private:
    QFile file_;
    QLockFile lock_;
    qint64 size_ = 0;
};

} // namespace steelyard
