#pragma once

#include "core/recording/recording_reader.h"

#include <stop_token>

namespace steelyard {

// Steps through one channel in bounded memory, and knows how closely the samples follow each other where it stands.
class SampleCursor {
public:
    static constexpr std::size_t neighboursKept = 15; // on each side
    static constexpr Duration shortestPause = 100ms;  // a busy computer delays a poll by less
    static constexpr int usualStepsInAPause = 4;

    // Starts at the last sample before `time`, or at the first of all. Once stopped, it acts as if the channel ended.
    SampleCursor(RecordingReader& reader, std::size_t channel, Duration time, std::stop_token stop);

    // Both are null where there is no such sample, and last until the next step.
    [[nodiscard]] const Sample* current() const { return at_ < held_.size() ? &held_[at_] : nullptr; }
    [[nodiscard]] const Sample* next() const { return at_ + 1 < held_.size() ? &held_[at_ + 1] : nullptr; }
    void step();

    // The mean time from one sample to the next, around here.
    [[nodiscard]] Duration meanStep() const;
    // Whether the next sample comes so late that some must be missing, although nothing marks a gap.
    [[nodiscard]] bool pausesHere() const;

private:
    void readOn();
    [[nodiscard]] Duration medianStep(std::size_t first, std::size_t last) const;

    RecordingReader& reader_;
    std::size_t channel_;
    std::stop_token stop_;
    std::vector<Sample> held_;
    std::size_t at_ = 0;
    Duration readUpTo_;
    qint64 readAtThatTime_ = 0; // several samples can share one time
    bool ended_ = false;
};

} // namespace steelyard
