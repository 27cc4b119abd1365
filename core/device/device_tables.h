#pragma once

#include "core/device/device.h"
#include "core/metrology/temperature.h"

namespace steelyard {

// The readings on both sides of a table, by key.
struct TableEnds {
    QString input;
    QString output;
    std::size_t mostKnots = 0;
};

// A family has this if its devices hold a linearity and a temperature table themselves.
class DeviceTables {
public:
    virtual ~DeviceTables() = default;

    [[nodiscard]] virtual TableEnds linearityEnds() const = 0;
    [[nodiscard]] virtual TableEnds temperatureEnds() const = 0;
    [[nodiscard]] virtual std::vector<Assignment> settingsFor(const std::vector<Knot>& corrections) const = 0;
    [[nodiscard]] virtual std::vector<Assignment> settingsFor(const TemperatureTable& table) const = 0;

    // Refuses settings under which the device would ignore its tables.
    virtual Result<void> checkUsable(Device& device) const = 0;
    // The calibration stages that begin after the temperature table, and after the linearity table.
    [[nodiscard]] virtual QString stageAfterTemperature() const = 0;
    [[nodiscard]] virtual QString stageAfterLinearity() const = 0;
};

} // namespace steelyard
