#pragma once

#include "core/base/time.h"

#include <cstdint>
#include <optional>

namespace steelyard::sim {

// A load cell and its mounting. The defaults are an ideal cell with very little noise.
struct CellModel {
    double capacity = 1000; // kg
    double ratedOutput = 2; // mV/V at capacity
    double zeroOffset = 0;  // mV/V
    double deadLoad = 0;    // kg that always rest on this cell

    // Largest errors, as fractions of capacity.
    double bow = 0;        // at half capacity
    double sShape = 0;     // at 21 % of capacity, and with the other sign at 79 %
    double hysteresis = 0; // at half capacity, on the way down from capacity

    double creep = 0; // the fraction of a load that is added in the end
    Duration creepTime = 10min;
    std::optional<Duration> recoveryTime; // where it goes back faster than it came

    // Per °C and per °C² from 20 °C: of the zero as a fraction of capacity, of the span as a fraction of the load.
    double zeroDrift = 0;
    double zeroDriftQuadratic = 0;
    double spanDrift = 0;
    double spanDriftQuadratic = 0;
    Duration gaugeLag = 5min; // time constants behind the air
    Duration thermometerLag = 2min;

    double noiseDensity = 2e-7; // mV/V: the deviation of a conversion of one second
    double vibration = 0;       // kg, peak
    double vibrationHertz = 10;

    // With a period, the load rides over the cell on a belt, once in each.
    Duration beltPeriod{};

    double mountingGain = 1; // the part of a force that the cell feels, as when it stands askew
    std::uint64_t seed = 1;
};

} // namespace steelyard::sim
