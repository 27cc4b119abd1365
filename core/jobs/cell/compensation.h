#pragma once

#include "core/jobs/cell/table_procedure.h"

namespace steelyard {

QStringList figuresOf(const TemperatureFit& fit);

// These loads at each of these temperatures.
struct Soaks {
    std::vector<double> temperatures;
    std::vector<double> loads;
    Duration settling = 5min; // temperature and reading must both stay still for so long
};

struct CompensationOptions {
    std::variant<Soaks, std::vector<ThermalPoint>, ThermalCoefficients> source;
    double reference = 20;
    // It serves a device without a table of its own. With none, each soak is taken to be at its stated temperature.
    Thermometer thermometer;
    ColumnUnits units; // of points that were taken earlier
};

class Compensation final : public TableProcedure {
public:
    using TableProcedure::TableProcedure;

    // Refuses a device that has a table but no sensor.
    static Result<std::shared_ptr<Compensation>> begin(const std::shared_ptr<Session>& session, const Store& store,
                                                       CompensationOptions options,
                                                       TableMethod method = TableMethod::Best);

    Result<void> capture(std::size_t index, const Consent& consent, const CaptureControl& control) override;
    Result<void> settle(std::size_t index, const CaptureControl& control) override;

private:
    [[nodiscard]] Unit loadsUnit() const override;
    Result<Fitted> fit() override;
    Result<double> expectedOutput(double input, const std::stop_token& stop) override;
    [[nodiscard]] QString recordKind() const override { return "temperature"; }
    [[nodiscard]] QString purpose() const override;

    Result<void> plan(const Soaks& soaks);
    Result<double> temperatureAt(const TestPoint& point, const std::stop_token& stop) const;
    Result<void> awaitSettled(const TestPoint& point, const CaptureControl& control);

    CompensationOptions options_;
    std::vector<ThermalPoint> given_;
    std::optional<std::pair<double, Instant>> lastSettled_; // its temperature, and when it was last seen to hold
    TemperatureFit fit_;
};

} // namespace steelyard
