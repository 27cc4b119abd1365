#pragma once

#include "core/recording/chunks.h"

#include <QFile>
#include <QLockFile>

namespace steelyard {

// Takes samples as they arrive.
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
    // Returns once what the operating system has is on the disk, where it outlives a power cut.
    virtual Result<void> sync() = 0;
    virtual Result<void> close() = 0;
    // This is null unless the sink can be read back while it is written.
    [[nodiscard]] virtual const RecordingIndex* index() const { return nullptr; }
};

// A file that one program at a time appends to. A write that fails is taken back whole.
class GrowingFile {
public:
    explicit GrowingFile(const QString& path);
    // Refuses a file that another program is writing.
    Result<void> lock();
    // Keeps that much of what is there.
    Result<void> open(qint64 kept);
    Result<void> append(const QByteArray& bytes);
    void overwrite(qint64 offset, const QByteArray& bytes);
    Result<void> sync();

private:
    [[nodiscard]] tl::unexpected<Error> cannotGoOn(const QString& cause) const;

    QFile file_;
    QLockFile lock_;
    qint64 size_ = 0;
    qint64 synced_ = 0;
};

} // namespace steelyard
