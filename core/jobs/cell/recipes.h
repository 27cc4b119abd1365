#pragma once

#include "core/jobs/cell/points.h"

#include <variant>

namespace steelyard {

// The ways to a calibration. All loads are in the unit that the weight is to show.

struct WithWeights {
    std::vector<double> loads;
};

// Taken earlier. Their readings are the stage's input.
struct FromPoints {
    std::vector<LoadPoint> points;
};

// This suits a silo: the weights, material in their place, the weights again, and so on.
struct BySubstitution {
    double weights = 0;
    int substitutions = 1;
};

struct ZeroOnly {};

struct FromDataSheet {
    std::vector<double> outputs;    // in mV/V at capacity: of each cell that is wired in parallel
    double zeroBalance = 0;         // in mV/V
    double capacity = 0;            // of one cell
    std::optional<double> deadLoad; // if not given, the empty scale is measured
};

// This suits cells that the factory has adjusted.
struct FromRating {
    std::optional<double> capacity; // where the cell does not know its own
    double unitsPerKilogram = 1;
    std::optional<double> deadLoad;
};

// From where it was calibrated to where it is used, in m/s².
struct ForGravity {
    double calibrated = 0;
    double used = 0;
};

// Multiplies the span, and keeps the load at which the device shows 0.
struct ByFactor {
    double factor = 1;
};

using Recipe =
    std::variant<WithWeights, FromPoints, BySubstitution, ZeroOnly, FromDataSheet, FromRating, ForGravity, ByFactor>;

// Whether it only trims a calibration, and so leaves the unit as it is.
bool keepsUnit(const Recipe& recipe);
QString recipeName(const Recipe& recipe); // for records

// The points that it needs taken. Refuses a recipe that cannot give a line.
Result<std::vector<TestPoint>> pointsFor(const Recipe& recipe);
// Works out the loads of material from the readings so far.
void weighSubstitutes(const BySubstitution& recipe, std::vector<TestPoint>& points);

struct Curve {
    StraightLine line;
    LoadRange range;               // empty where the span is only kept or trimmed
    std::vector<LoadPoint> fitted; // where the line comes from points
};

// This must run on the bus's thread.
Result<Curve> curveFor(const Recipe& recipe, const std::vector<TestPoint>& taken, Calibrator& calibrator,
                       const QString& stage);

} // namespace steelyard
