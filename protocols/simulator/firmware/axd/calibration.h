#pragma once

#include "protocols/simulator/firmware/axd/axd.h"
#include "protocols/simulator/firmware/axd/weigher.h"

namespace steelyard::sim::axd {

// The calibration commands of 3.1. Each step acts at once in RAM, and none waits for stability.
class Calibration {
public:
    Calibration(Memory& memory, Weigher& weigher, AxdOptions::CalibrationStoredBy storedBy)
        : memory_(memory), weigher_(weigher), storedBy_(storedBy)
    {}

    bool adjustZero();
    bool adjustSpanToCapacity();
    bool adjustSpanToLoad();
    // DE.
    void save();
    // D1, which may leave out a calibration that DE has not yet ended.
    void storeAllSettings();
    void abort();
    // Ends the procedure and leaves the settings as they are.
    void leave();

private:
    struct Line {
        double zero;
        double scale;
    };

    bool change(Setting setting, double value);
    [[nodiscard]] Line line() const;
    void setLine(Line line);

    Memory& memory_;
    Weigher& weigher_;
    AxdOptions::CalibrationStoredBy storedBy_;
    std::optional<Line> before_;
    bool zeroAdjusted_ = false;
};

} // namespace steelyard::sim::axd
