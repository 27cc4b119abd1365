#pragma once

#include "core/metrology/units.h"

#include <optional>
#include <vector>

namespace steelyard {

// One reading of a cell under test.
struct CellRow {
    double temperature = 20; // °C
    double load = 0;
    double reading = 0;
    std::optional<double> seconds; // on any clock; only creep needs it
    std::optional<int> soak;       // otherwise a step in temperature begins the next
};

struct CellReadings {
    std::vector<CellRow> rows; // in the order taken
    Unit loadUnit;
    Unit readingUnit;
};

// The runs' mean at one load in one direction. Errors here are shares of the span, which is the reference line's
// rise from the least load to the greatest.
struct LoadError {
    double share = 0; // of the range of loads
    bool falling = false;
    double error = 0;
    double range = 0; // largest less smallest
    int readings = 0;
    int runs = 0;         // readings that follow each other at one load are of one run
    double deviation = 0; // the readings' standard deviation
};

struct CreepTest {
    double share = 1;                               // of the range of loads
    std::vector<std::pair<double, double>> changes; // minutes after the first reading, and the change since
    std::optional<double> zeroReturn;

    [[nodiscard]] double largest() const; // within 30 minutes
    // Gives the creep between minutes 20 and 30, if the test lasted so long.
    [[nodiscard]] std::optional<double> late() const;
    // It lasted 30 minutes, and was read near minutes 20 and 30.
    [[nodiscard]] bool isWhole() const;
};

struct SoakResult {
    double temperature = 0;
    double zero = 0; // against the reference soak
    double temperatureSpread = 0;
    std::vector<LoadError> errors;
    std::vector<CreepTest> creeps;
};

// The figures are shares of the span, unless stated. Each is the worst over the test, and is absent where it was not
// measured.
struct CellFigures {
    std::optional<double> sensitivity; // reading for one unit of load
    std::optional<double> zeroBalance;
    std::optional<double> nonLinearity; // rising, from the line through the ends, at the reference temperature
    std::optional<double> hysteresis;
    std::optional<double> repeatability;
    std::optional<double> creep;
    std::optional<double> zeroReturn;
    std::optional<double> zeroDrift; // for 1 °C
    std::optional<double> spanDrift;
};

struct Characterisation {
    double leastLoad = 0;
    double greatestLoad = 0;
    std::vector<SoakResult> soaks;
    std::size_t reference = 0; // the first soak near 20 °C
    CellFigures figures;

    // The rows are in the order taken. `nominalSpan` stands in where there is only one load.
    static Result<Characterisation> of(const std::vector<CellRow>& rows, std::optional<double> nominalSpan = {});
    [[nodiscard]] double loadAt(double share) const;
};

} // namespace steelyard
