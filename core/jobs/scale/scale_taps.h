#pragma once

#include "core/acquisition/recorder.h"
#include "core/jobs/scale/connected_scale.h"

namespace steelyard {

// Passes a scale's readings on to recorders, as the cells gave them. Channel 0 is the total, and each cell follows.
class ScaleTaps {
public:
    explicit ScaleTaps(const Scale& scale) : scale_(scale) {}

    [[nodiscard]] std::size_t channelCount() const { return scale_.cells.size() + 1; }
    // "Total", or "Cell 3".
    [[nodiscard]] static QString channelName(std::size_t channel);
    // Feeds it for as long as the recorder lives. Gives its number there.
    std::size_t feed(std::size_t channel, Recorder& recorder);
    void push(Instant time, const ScaleReading& reading);

private:
    Scale scale_;
    Unit unit_ = scale_.readingUnit();
    std::vector<std::pair<std::size_t, std::weak_ptr<SampleTap>>> taps_;
};

} // namespace steelyard
