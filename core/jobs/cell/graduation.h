#pragma once

#include "core/jobs/cell/calibration.h"

// The unit, Max and division that a calibration gives a device.
namespace steelyard {

// A Max beyond this multiple of the estimated capacity is taken to be a slip.
constexpr double furthestMaximum = 2;

// Refuses a Max or a division that cannot be right. It needs no device.
Result<void> checkGraduation(const CalibrationOptions& options);

// What the device can show under its new calibration, in the weight's unit.
struct DeviceReach {
    double capacity = 0; // roughly the cell's
    double limit = 0;
    double step = 0;
};

struct Graduation {
    WeightFormat format;
    QStringList sentences; // what it is, and how what was not given was chosen
    QStringList warnings;
};

// `unit` is that of the weight afterwards, and `before` the format that the device had.
Graduation chooseGraduation(const CalibrationOptions& options, const Unit& unit, const WeightFormat& before,
                            const Curve& curve, const DeviceReach& reach);

} // namespace steelyard
