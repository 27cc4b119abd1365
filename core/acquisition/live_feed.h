#pragma once

#include "core/acquisition/sample_tap.h"
#include "core/acquisition/sampler.h"

namespace steelyard {

// Keeps reading a device on its bus's thread, between other jobs. A device that fails gives Missing readings, and is
// tried again every second.
class LiveFeed {
public:
    // With `taps`, its readings go only to taps, and take() gives none. With `records`, it follows the device's unit,
    // and passes it on with the readings.
    LiveFeed(Session& session, const ParameterSpec& channel, Pace pace = {},
             const std::vector<std::shared_ptr<SampleTap>>& taps = {}, std::optional<Result<Store>> records = {});
    LiveFeed(const LiveFeed&) = delete;
    LiveFeed& operator=(const LiveFeed&) = delete;
    ~LiveFeed();

    void setPace(Pace pace);
    [[nodiscard]] bool streaming() const;
    // It is fed for as long as somebody else holds it.
    void addTap(const std::shared_ptr<SampleTap>& tap);

    // What has arrived since the last call.
    std::vector<Reading> take();
    // Why it does not keep the pace, or that the device has gone or come back.
    QStringList takeNotices();
    [[nodiscard]] SampleCounts counts() const;
    [[nodiscard]] LineCounters counters() const;

private:
    struct Shared;
    std::shared_ptr<Shared> shared_;
};

// Whether a feed can take it.
bool isChannel(const ParameterSpec& spec);
ChannelInfo channelInfo(const Session& session, const ParameterSpec& spec, const QString& name,
                        const WeightFormat& format);

} // namespace steelyard
