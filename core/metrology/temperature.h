#pragma once

#include "core/metrology/straight_line.h"
#include "core/metrology/table_fit.h"

#include <QStringList>

namespace steelyard {

struct ThermalPoint {
    double temperature = 0; // °C
    double load = 0;
    double reading = 0;
};

// compensated = reading × (1 + gain) − offset, with both taken at the temperature. Empty, it changes nothing.
struct TemperatureTable {
    std::vector<Knot> gains;
    std::vector<Knot> offsets;

    [[nodiscard]] double apply(double reading, double temperature) const;
};

// In ppm/°C: the whole swing over the temperatures, divided by their range. The zero's is of the largest load.
struct Drift {
    double zero = 0;
    double span = 0;
};

struct TemperatureFit {
    TemperatureTable table;
    StraightLine atReference; // load = reading × gain − offset there
    double largestBefore = 0; // in the reading's unit
    double largestAfter = 0;
    Drift before;
    Drift after;
    QStringList warnings;
};

// A table that makes every reading what it would be at the reference temperature. Each soak needs two different
// loads; its temperature may wander, and the loads may differ between soaks.
Result<TemperatureFit> fitTemperature(std::span<const ThermalPoint> points, double reference, std::size_t mostKnots,
                                      TableMethod method);

// A cell's published drift, in ppm/°C.
struct ThermalCoefficients {
    Drift drift;
    double fullScale = 2; // the reading's change at capacity, which the zero's drift is a share of
    double lowest = -10;
    double highest = 40;
};

// What such a cell would read, to be fitted like measured points. Loads are shares of its capacity.
Result<std::vector<ThermalPoint>> pointsFrom(const ThermalCoefficients& known, double reference);

} // namespace steelyard
