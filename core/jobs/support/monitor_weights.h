#pragma once

#include "core/bus/port.h"
#include "core/recording/sample.h"
#include "core/traffic/traffic_history.h"

namespace steelyard {

// The new readings of one kind of weight of one device. The channel's name is unique.
struct OverheardReadings {
    ChannelInfo channel;
    std::vector<Reading> readings;
    qint64 corrupt = 0; // damaged frames; only one channel of a device counts them
};

struct MonitoredDevice {
    HeardDevice heard;             // its last weight is `weight`
    std::optional<Reading> weight; // nothing while it is stale or in doubt
    QString weightText;            // the weight with its status, or why there is none
};

// Turns overheard messages into channels, as a poll would fill them. A weight that is in doubt, or that has stopped
// coming, leaves a gap.
class OverheardWeights {
public:
    explicit OverheardWeights(Port port) : port_(std::move(port)) {}

    // It is passed over unless it is from one of the devices.
    void add(const TrafficMessage& message, const std::vector<HeardDevice>& devices);
    // Every message up to that time has been added.
    void advanceTo(Duration time, const std::vector<HeardDevice>& devices);
    std::vector<OverheardReadings> take();
    [[nodiscard]] MonitoredDevice describe(const HeardDevice& device) const;

private:
    struct Channel {
        OverheardReadings waiting;
        TrafficMessage last;
        std::array<Duration, 2> intervals{}; // between its last three messages
        bool isMain = false;
        bool stale = false;
    };

    // The one that stands for the device: a current one if there is any, and of those the main one.
    [[nodiscard]] std::optional<std::size_t> leadingChannel(const HeardDevice& device) const;

    Port port_;
    std::vector<Channel> channels_;
};

} // namespace steelyard
