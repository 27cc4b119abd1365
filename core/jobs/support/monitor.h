#pragma once

#include "core/bus/bus.h"
#include "core/jobs/support/monitor_weights.h"
#include "core/traffic/traffic_decoder.h"

namespace steelyard {

struct MonitorOptions {
    const Family* family = nullptr; // null to tell the protocols from the traffic
    std::optional<int> baud;        // nothing to find it by listening
    std::optional<Duration> length; // with the search for the rate; nothing to go on until stopped
    Bus* masterPair = nullptr;      // a second adapter, on the pair of a four-wire line on which the master sends
    bool agreed = false;            // to what listeningRisk() has said
};

struct MonitorStatus {
    QString activity;           // what it is doing, in a sentence
    std::optional<int> baud;    // once it is known
    std::optional<double> load; // as a share of what the bus can carry
    std::vector<MonitoredDevice> devices;
    std::vector<Finding> findings; // the worst first
    std::optional<Error> lost;     // while the adapter is gone
};

// What has been heard since the last update.
struct MonitorUpdate {
    MonitorStatus status;
    std::vector<TrafficEntry> entries;
    std::vector<OverheardReadings> weights;
    const TrafficDecoder* traffic = nullptr; // null until the rate is known; it is valid only during the call
};

// It is called on the bus's thread, five times a second and at the end. An error ends the listening.
using MonitorObserver = std::function<Result<void>(const MonitorUpdate&)>;

struct MonitorResult {
    static constexpr std::size_t mostMessages = 200'000; // the latest; counts and findings cover all

    TrafficDecoder traffic; // its times are those of the bus's clock
    MonitorStatus status;
};

// Both block, and have the port to themselves meanwhile. Neither sends anything on the bus.

// Refuses options that cannot work, and says why the adapter cannot promise silence. The text is empty if it can.
Result<QString> listeningRisk(Bus& bus, const MonitorOptions& options);
// Fails as NeedsConsent, with that text, before it joins the bus. A stop ends it with its result. An adapter that is
// unplugged is awaited.
Result<MonitorResult> monitorBus(Bus& bus, const Families& families, const MonitorOptions& options,
                                 const MonitorObserver& observer = {}, const std::stop_token& stop = {});

} // namespace steelyard
