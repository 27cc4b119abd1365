#pragma once

#include "core/device/parameter.h"
#include "core/metrology/units.h"

#include <QJsonObject>

namespace steelyard {

// What a device's weight is in, and how it is shown. No device knows that itself: it comes from its calibration.
struct WeightFormat {
    enum class State {
        Unknown, // the device's scaling, or the records, could not be read
        NotCalibrated,
        Calibrated,
    };

    State state = State::Unknown;
    Unit unit = Unit::counts();
    Unit stageUnit = Unit::counts(); // of what the last stage takes in
    std::optional<double> maximum;
    double division = 1;
    QString remark;        // why the unit is not that of a load, in whole sentences
    bool rescaled = false; // it had a unit, until its scaling was changed

    [[nodiscard]] bool calibrated() const { return state == State::Calibrated; }
    [[nodiscard]] Unit unitOf(const ParameterSpec& spec) const;
    // Rounded to the division, always with the same number of decimals, and in unit.plain().
    [[nodiscard]] QString number(double weight) const;
    // Gives the same number with its unit.
    [[nodiscard]] QString text(double weight) const;
    [[nodiscard]] int decimals() const;
    // By more than nine divisions, beyond which OIML R 76 (4.2.3) allows no indication.
    [[nodiscard]] bool aboveMaximum(double gross) const;
    // "Max 1000 kg, d = 0.1 kg", or "not calibrated".
    [[nodiscard]] QString summary() const;
    // This is the form in which scripts see it.
    [[nodiscard]] QJsonObject toJson() const;

    bool operator==(const WeightFormat&) const = default;
};

// How many of `wanted` make one `given`, for a column of a user's table. A column that names no unit is taken to be in
// `wanted`. `what` names the column in the error, as in "The loads".
Result<double> columnFactor(const QString& what, const Unit& given, const Unit& wanted);

} // namespace steelyard
