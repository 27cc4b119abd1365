#pragma once

#include "core/acquisition/capture.h"
#include "core/bus/rig_controls.h"
#include "core/changes/plan.h"
#include "core/jobs/cell/reference.h"

namespace steelyard {

struct MeasuredLoad {
    double planned = 0;
    ReferenceReading reading;
};

// One load, and what was read at it.
struct TestPoint {
    enum class Kind {
        Known,
        Substitute,   // material in place of the weights; its load is worked out from the reading
        OnSubstitute, // the weights again, on top of that material
    };

    double load = 0;
    Kind kind = Kind::Known;
    std::optional<double> soak; // the temperature to take it at, in °C
    std::optional<Capture> capture;
    bool used = true;
    Unit unit;                            // of the load, if it is known
    Unit namedUnit;                       // the one on the user's weights, in which they are asked for
    std::optional<MeasuredLoad> measured; // where `load` is what a reference instrument read
    std::optional<InstrumentLabel> thermometer;

    [[nodiscard]] double plannedLoad() const { return measured ? measured->planned : load; }
    void measureAs(const ReferenceReading& reading);
    [[nodiscard]] QString name() const;
    // What a person must do before it is taken, as a sentence without its full stop.
    [[nodiscard]] QString instruction(bool severalCells = false) const;
    // The same, done to a simulated rig, whose loads are in kg.
    [[nodiscard]] RigState setUp(RigState rig) const;
};

// A procedure that takes points from a device. Its methods block, so it runs on a worker.
class PointTaker {
public:
    virtual ~PointTaker() = default;

    [[nodiscard]] const std::vector<TestPoint>& points() const { return points_; }
    [[nodiscard]] const InputScale& input() const { return input_; }
    void setUsed(std::size_t index, bool used) { points_.at(index).used = used; }
    // Makes it a point that is in use, and has yet to be taken.
    void forget(std::size_t index);
    void measure(std::size_t index, const ReferenceReading& reading) { points_.at(index).measureAs(reading); }
    void noteThermometer(std::size_t index, const InstrumentLabel& label) { points_.at(index).thermometer = label; }
    // By size, as planned.
    [[nodiscard]] double largestLoad() const;

    // Says that each load will be known only once it has been captured.
    virtual void expectMeasuredLoads() {}
    // Waits for whatever capture() would wait for before it begins to average.
    virtual Result<void> settle(std::size_t /*index*/, const CaptureControl& /*control*/) { return {}; }
    // Takes that point, or takes it again.
    virtual Result<void> capture(std::size_t index, const Consent& consent, const CaptureControl& control) = 0;

protected:
    // Gives the points in use, or an error if one of them has not been taken.
    [[nodiscard]] Result<std::vector<TestPoint>> takenPoints() const;

    std::vector<TestPoint> points_;
    InputScale input_;
};

// Refuses loads that cannot give a line.
Result<void> checkLoads(const std::vector<double>& loads);

} // namespace steelyard
