#pragma once

#include "core/recording/chunks.h"

#include <QCache>
#include <QFile>

#include <atomic>
#include <mutex>

namespace steelyard {

// What one column of a chart shows.
struct Stroke {
    Duration from{};
    Duration to{};
    double first = Summary::none;
    double last = Summary::none;
    double lowest = 0; // above `highest` if no sample is valid
    double highest = 0;
    bool broken = false; // some sample is not valid
    qint64 count = 1;    // of samples
};

// Reads a recording on one thread, in bounded memory.
class RecordingReader {
public:
    // One that was cut off opens up to its last whole part.
    static Result<std::unique_ptr<RecordingReader>> open(const QString& path);
    // For one that is still being written.
    RecordingReader(const QString& path, RecordingIndex index);
    // It shares the open file, so it reads the same one even after that has been renamed.
    [[nodiscard]] std::shared_ptr<RecordingReader> copyForWorker() const;

    [[nodiscard]] QString path() const { return shared_->path; }
    [[nodiscard]] const RecordingIndex& index() const { return index_; }
    void setIndex(RecordingIndex index) { index_ = std::move(index); }
    // An error once any part has turned out to be unreadable. Such a part counts as missing.
    [[nodiscard]] Result<void> soundness() const;

    // At most one a column, and one beyond each end of the range for the lines that leave it.
    std::vector<Stroke> strokes(std::size_t channel, TimeRange range, int columns);
    Summary summary(std::size_t channel, TimeRange range);
    // Visits the samples in order, for as long as `take` returns true.
    void forEach(std::size_t channel, TimeRange range, const std::function<bool(const Sample&)>& take);
    std::optional<Sample> nearest(std::size_t channel, Duration time);
    std::optional<Sample> latest(std::size_t channel);
    // The first sample that has passed the level in that direction.
    std::optional<Duration> crossing(std::size_t channel, TimeRange range, double level, bool rising);

private:
    struct Visitor {
        // False asks for the detail.
        std::function<bool(const Summary&)> settles;
        std::function<void(std::span<const Sample>)> takes;
    };

    struct SharedFile {
        QString path;
        std::mutex mutex;
        QFile file;
        std::atomic<bool> unreadable = false;
    };

    RecordingReader(std::shared_ptr<SharedFile> shared, RecordingIndex index);
    void walk(std::size_t channel, const Visitor& visitor);
    void descend(std::span<const Summary> parts, std::size_t level, qint64 after, qint64 before,
                 const Visitor& visitor);
    template <typename T>
    std::shared_ptr<const std::vector<T>> detail(qint64 offset);

    std::shared_ptr<SharedFile> shared_;
    RecordingIndex index_;
    QCache<qint64, std::shared_ptr<const void>> cache_;
};

} // namespace steelyard
