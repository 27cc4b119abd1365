#pragma once

#include "core/device/device_tables.h"

namespace steelyard::mantracan {

// Chapters 5 and 6.
class Compensation final : public DeviceTables {
public:
    [[nodiscard]] TableEnds linearityEnds() const override;
    [[nodiscard]] TableEnds temperatureEnds() const override;
    [[nodiscard]] std::vector<Assignment> settingsFor(const std::vector<Knot>& corrections) const override;
    [[nodiscard]] std::vector<Assignment> settingsFor(const TemperatureTable& table) const override;
    Result<void> checkUsable(Device& device) const override;
    [[nodiscard]] QString stageAfterTemperature() const override { return "cell"; }
    [[nodiscard]] QString stageAfterLinearity() const override { return "system"; }
};

} // namespace steelyard::mantracan
