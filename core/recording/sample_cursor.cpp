#include "core/recording/sample_cursor.h"

namespace steelyard {
namespace {

constexpr std::size_t samplesReadAtOnce = 1024;

} // namespace

SampleCursor::SampleCursor(RecordingReader& reader, std::size_t channel, Duration time, std::stop_token stop)
    : reader_(reader), channel_(channel), stop_(std::move(stop)), readUpTo_(time)
{
    for (std::size_t back = 0; back <= neighboursKept; ++back) {
        const Summary earlier = reader.summary(channel, {.to = readUpTo_ - 1ns});
        if (earlier.count == 0) {
            break;
        }
        readUpTo_ = std::min(readUpTo_, earlier.to);
    }
    readOn();
    while (next() != nullptr && next()->time < time) {
        step();
    }
}

void SampleCursor::step()
{
    ++at_;
    if (!ended_ && at_ + neighboursKept + 2 > held_.size()) {
        const std::size_t dropped = at_ - std::min(at_, neighboursKept);
        held_.erase(held_.begin(), held_.begin() + static_cast<std::ptrdiff_t>(dropped));
        at_ -= dropped;
        readOn();
    }
}

void SampleCursor::readOn()
{
    const std::size_t wanted = held_.size() + samplesReadAtOnce;
    reader_.forEach(channel_, {.from = readUpTo_}, [&, known = readAtThatTime_](const Sample& sample) mutable {
        if (sample.time < readUpTo_ || (sample.time == readUpTo_ && known-- > 0)) {
            return true;
        }
        known = 0;
        readAtThatTime_ = sample.time == readUpTo_ ? readAtThatTime_ + 1 : 1;
        readUpTo_ = sample.time;
        held_.push_back(sample);
        return held_.size() < wanted;
    });
    ended_ = held_.size() < wanted || stop_.stop_requested();
}

Duration SampleCursor::meanStep() const
{
    if (held_.size() < 2) {
        return 0s;
    }
    const std::size_t first = at_ - std::min(at_, neighboursKept);
    const std::size_t last = std::min(at_ + neighboursKept, held_.size() - 1);
    return (held_[last].time - held_[first].time) / static_cast<qint64>(last - first);
}

// Gives the median of the steps between those two samples, or 0 if time stands still there.
Duration SampleCursor::medianStep(std::size_t first, std::size_t last) const
{
    std::array<Duration, neighboursKept> steps{};
    std::size_t count = 0;
    for (std::size_t index = first; index < last; ++index) {
        if (const Duration step = held_[index + 1].time - held_[index].time; step > 0s) {
            steps[count++] = step;
        }
    }
    if (count == 0) {
        return 0s;
    }
    const std::span found(steps.data(), count);
    const auto middle = found.begin() + (std::ssize(found) - 1) / 2;
    std::ranges::nth_element(found, middle);
    return *middle;
}

bool SampleCursor::pausesHere() const
{
    const Duration step = next()->time - current()->time;
    if (step <= shortestPause) {
        return false;
    }
    // The slower side counts, so that a change of pace is no pause.
    const Duration before = medianStep(at_ - std::min(at_, neighboursKept), at_);
    if (step / usualStepsInAPause <= before) {
        return false;
    }
    const Duration after = medianStep(at_ + 1, std::min(at_ + 1 + neighboursKept, held_.size() - 1));
    return before + after > 0s && step / usualStepsInAPause > after;
}

} // namespace steelyard
