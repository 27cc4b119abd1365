#pragma once

#include "core/device/calibrator.h"

namespace steelyard::em100 {

// Two loads from zero are left to the module's own CZ and CG. Any other line is typed in as AZ and AG, which are
// coarser.
class SignalCalibrator final : public Calibrator {
public:
    explicit SignalCalibrator(Device& device) : device_(device) {}

    [[nodiscard]] QStringList zeroSettings() const override { return {"AZ"}; }
    Result<StraightLine> bridgeSignal(const QString& /*stage*/) override { return StraightLine{}; }
    [[nodiscard]] Traits traits() const override { return Trait::Metrological | Trait::Counted; }
    [[nodiscard]] std::vector<ActionCall> preparation() const override { return {{"RMV"}}; }
    Result<InputScale> inputScale(const QString& stage) override;
    Result<Reading> readInput(const QString& stage) override;
    Result<std::vector<Proposal>> propose(const QString& stage, const StraightLine& line,
                                          const LoadRange& range) override;
    Result<std::optional<SelfCalibration>> selfCalibration(const std::vector<double>& loads, double maximum) override;
    Result<double> displayStep(const PlannedSettings& afterChanges) override;
    Result<double> displayLimit(const PlannedSettings& afterChanges) override;
    Result<StraightLine> presentLine(const QString& stage) override;

private:
    // A decimal point and limits with which the loads can be shown.
    struct Display {
        std::vector<Assignment> assignments;
        QStringList notes;
        double countsPerUnit = 1;
        double maximum = 0; // in counts
        double step = 1;    // in the load's unit
    };
    Result<Display> displayFor(const LoadRange& range);

    Device& device_;
};

} // namespace steelyard::em100
