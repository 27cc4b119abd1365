#pragma once

#include "core/acquisition/sample_tap.h"

namespace steelyard {

// A live channel that no feed polls: its owner pushes the readings, as of a weight that was overheard, or of an
// instrument. Any thread may use it.
class PushedChannel {
public:
    explicit PushedChannel(ChannelInfo info) : info_(std::move(info)) {}

    // The unit is that of the latest readings.
    [[nodiscard]] ChannelInfo info() const;
    // The readings' times are those of the program's clock, in order. A value that should have come and did not is
    // pushed as Missing: it leaves a gap, and counts as lost. `unit` is needed only where it can change.
    void push(std::span<const Reading> readings, const Unit& unit = {}, qint64 corrupt = 0);
    void push(const Reading& reading, const Unit& unit = {}) { push({&reading, 1}, unit); }
    // It is fed for as long as somebody else holds it.
    void addTap(const std::shared_ptr<SampleTap>& tap);

private:
    mutable std::mutex mutex_;
    ChannelInfo info_;
    std::vector<std::weak_ptr<SampleTap>> taps_;
};

} // namespace steelyard
