#pragma once

#include "protocols/simulator/firmware/axd/weigher.h"

namespace steelyard::sim::axd {

// The calibration commands of 3.1. Each step acts at once in RAM, and none waits for stability.
class Calibration {
public:
    Calibration(Memory& memory, Weigher& weigher) : memory_(memory), weigher_(weigher) {}

    bool adjustZero();
    bool adjustSpanToCapacity();
    bool adjustSpanToLoad();
    void save();
    void abort();
    // Ends the procedure and leaves the settings as they are.
    void leave();

private:
    struct Line {
        double zero;
        double scale;
    };

    bool change(Setting setting, double value);

    Memory& memory_;
    Weigher& weigher_;
    std::optional<Line> before_;
    bool zeroAdjusted_ = false;
};

} // namespace steelyard::sim::axd
