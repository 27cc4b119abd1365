#pragma once

#include "core/device/device.h"
#include "core/metrology/straight_line.h"
#include "core/metrology/units.h"

namespace steelyard {

// Describes the signal that a stage takes in.
struct InputScale {
    Unit unit; // not known where it depends on a calibration; see WeightFormat
    double resolution = 0;
    double fullScale = 1; // roughly what the cell's capacity gives
    Duration updatePeriod{};
    bool upstream = true; // false where the only reading has already passed through the old calibration
};

struct LoadRange {
    double lowest = 0;
    double highest = 0;
};

// Settings that should make the device show a line.
struct Proposal {
    std::vector<Assignment> assignments;
    std::vector<ActionCall> beforehand; // these store nothing
    QStringList notes;
    double tolerance = 0; // in the load's unit: what rounding to the device's numbers may cost
};

// How a device that calibrates itself more finely than it can be told is led through the loads. Nothing is stored.
struct SelfCalibration {
    std::vector<Assignment> temporarily;
    std::vector<ActionCall> atEachLoad;
    QStringList keep; // the settings that then hold the result
    QStringList notes;
    double tolerance = 0;
};

// This is what a cell's factory adjustment says about it.
struct Rating {
    StraightLine share; // of its capacity, from the default stage's input
    std::optional<double> kilograms;
    bool zeroKnown = true;
};

// What a family knows about its span and zero. It only reads; core/procedures does the writing.
class Calibrator {
public:
    virtual ~Calibrator() = default;

    // Names the settings of the default stage that a new zero changes.
    [[nodiscard]] virtual QStringList zeroSettings() const = 0;
    // Gives the traits of the settings that a calibration changes.
    [[nodiscard]] virtual Traits traits() const { return Trait::Metrological; }
    // Actions that clear what would falsify the input, and store nothing.
    [[nodiscard]] virtual std::vector<ActionCall> preparation() const { return {}; }

    virtual Result<InputScale> inputScale(const QString& stage) = 0;
    // The reading is not valid where the input is saturated.
    virtual Result<Reading> readInput(const QString& stage) = 0;
    // Where the manual leaves the arithmetic open, one for each reading of it, the likeliest first.
    virtual Result<std::vector<Proposal>> propose(const QString& stage, const StraightLine& line,
                                                  const LoadRange& range) = 0;
    // The single load 0 asks for a new zero under the old span. Weights up to `maximum` must be shown too.
    virtual Result<std::optional<SelfCalibration>> selfCalibration(const std::vector<double>& /*loads*/,
                                                                   double /*maximum*/)
    {
        return std::nullopt;
    }

    // The step in which the device gives its weight under those settings; 0 if it has none.
    virtual Result<double> displayStep(const PlannedSettings& /*afterChanges*/) { return 0; }
    // The highest weight that it gives under those settings.
    virtual Result<double> displayLimit(const PlannedSettings& afterChanges) = 0;

    // Gives the line from the stage's input to the weight that is shown now.
    virtual Result<StraightLine> presentLine(const QString& stage) = 0;
    // From the stage's input to mV/V. Unsupported for a cell that does not tell its signal.
    virtual Result<StraightLine> bridgeSignal(const QString& stage);
    // Unsupported for electronics that come without a cell.
    virtual Result<Rating> rating();
};

} // namespace steelyard
