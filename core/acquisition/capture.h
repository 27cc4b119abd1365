#pragma once

#include "core/device/calibrator.h"
#include "core/device/session.h"

namespace steelyard {

struct Capture {
    double mean = 0;
    double deviation = 0;
    int count = 0;
    std::optional<double> temperature;
};

struct CaptureProgress {
    Reading latest;
    double fraction = 0;               // of the averaging time; it falls back while the reading moves
    std::optional<double> temperature; // while a soak is awaited
    Unit unit;                         // of the reading
};

struct CaptureControl {
    std::stop_token stop;
    std::function<void(const CaptureProgress&)> progress; // called on the capturing thread
};

// Describes the device's weight under its present calibration. Its resolution is the device's own step, where it has
// one.
Result<InputScale> weightScale(Device& device);

using ReadingSource = std::function<Result<Reading>(Device&)>;

// Waits until the source has been still for two seconds, and averages over them. BadInput if it is saturated, or
// still moving after 30 seconds.
Result<Capture> captureStable(Session& session, const ReadingSource& source, const InputScale& scale,
                              const CaptureControl& control);

} // namespace steelyard
