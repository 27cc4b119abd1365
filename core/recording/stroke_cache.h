#pragma once

#include "core/recording/recording_reader.h"

namespace steelyard {

// Whether a line leads to that stroke from the one before it. None does across a sample that is not valid, or across a
// pause as SampleCursor knows it.
bool joinsPrevious(std::span<const Stroke> strokes, std::size_t index);

// The strokes of one channel of one recording. Its columns lie at fixed times, so that a view that scrolls, or a
// recording that grows, has only its new columns read.
class StrokeCache {
public:
    // Whether update() has little to read.
    [[nodiscard]] bool isNearlyCurrent(const RecordingReader& reader, std::size_t channel, TimeRange range,
                                       int columns) const;
    // Makes at least that many columns, and at most an eighth more.
    void update(RecordingReader& reader, std::size_t channel, TimeRange range, int columns);
    [[nodiscard]] const std::vector<Stroke>& strokes() const { return strokes_; }

private:
    struct Grid {
        Duration width{};
        Duration from{};
        Duration settled{}; // no sample can be added before this
        Duration to{};
        qint64 samples = 0; // of the whole channel

        static Grid of(const RecordingReader& reader, std::size_t channel, TimeRange range, int columns);
        bool operator==(const Grid&) const = default;
    };

    // The columns that need not be read again. It is empty, or runs backwards, if there are none.
    [[nodiscard]] TimeRange kept(const Grid& wanted) const;

    Grid grid_;
    std::vector<Stroke> strokes_;
};

} // namespace steelyard
