#pragma once

#include "core/recording/sample_cursor.h"

namespace steelyard {

// This limit counts the values of all channels together.
constexpr qint64 mostResampledValues = 100'000'000;

// Refuses a rate that no recording could be resampled at.
Result<void> checkResamplingRate(double hertz);

// The times k / hertz, for every k from `first` to `last`.
struct TimeBase {
    double hertz = 1;
    qint64 first = 0;
    qint64 last = 0;

    // Makes the times within `range` at which the channels have values. A channel that starts late or ends early does
    // not shorten the time base. One without any time, or with too many, is refused.
    static Result<TimeBase> of(RecordingReader& reader, double hertz, TimeRange range, const std::stop_token& stop);

    [[nodiscard]] Duration time(qint64 row) const;
    // From half way to the row before, up to half way to the row after.
    [[nodiscard]] TimeRange interval(qint64 row) const;
};

// Gives one channel's values on a time base. Where its samples lie closer than the rows, a value is the mean over the
// row's interval; elsewhere it lies on the line between two samples. Flags and codes keep their last value. A value
// that would need a gap, or a sample that is not valid, has that status instead.
class Resampler {
public:
    struct Value {
        Sample sample;
        bool pastAnEnd = false; // it would need a time before the channel's first sample or after its last
    };

    Resampler(RecordingReader& reader, std::size_t channel, const TimeBase& base, const std::stop_token& stop);

    // Gives the value of each row in turn, from the first.
    Value next();

private:
    [[nodiscard]] ReadingStatus statusOfStep() const;
    [[nodiscard]] double onLine(Duration time) const;
    [[nodiscard]] Value at(Duration time) const;

    TimeBase base_;
    qint64 row_;
    bool coded_;
    SampleCursor cursor_;
};

} // namespace steelyard
