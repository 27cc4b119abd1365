#pragma once

#include "core/jobs/scale/connected_scale.h"
#include "core/jobs/support/support_bundle.h"

namespace steelyard {

struct BundleSources {
    const Store& store;
    const TrafficLog& traffic;
};

struct BundleOptions {
    Families families;
    std::optional<int> baud;
    Duration listening = 10s; // for a bus that cannot be asked
    bool listenOnly = false;  // it is not asked even if it is free
    // It is asked before an adapter disturbs a bus, or listens without a promise of silence.
    ScanObserver::Question agreeTo;
    std::function<void(const ScanProgress&)> scanProgress;
    std::function<void(const QString& activity)> progress;
};

// All three block, and change no device.

Result<SupportBundle> gatherBundle(Session& session, const BundleSources& sources, const std::stop_token& stop = {});
// These two ask every device. Where another master has the bus, or nothing answers, they listen instead, and add what
// the records hold of each device. A device that fails is a finding, and only a port that fails is an error.
Result<SupportBundle> gatherBundle(Bus& bus, const BundleSources& sources, const BundleOptions& options,
                                   const std::stop_token& stop = {});
// `buses` holds each of the scale's ports.
Result<SupportBundle> gatherBundle(const Scale& scale, const OpenBuses& buses, const BundleSources& sources,
                                   const BundleOptions& options, const std::stop_token& stop = {});

} // namespace steelyard
