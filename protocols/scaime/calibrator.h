#pragma once

#include "core/device/calibrator.h"

namespace steelyard::scaime {

// Works from converter points, which neither zero tracking nor the old calibration touches.
class PointsCalibrator final : public Calibrator {
public:
    explicit PointsCalibrator(Device& device) : device_(device) {}

    [[nodiscard]] QStringList zeroSettings() const override { return {"user_zero"}; }
    Result<Rating> rating() override;
    [[nodiscard]] Traits traits() const override { return Trait::Metrological | Trait::Counted; }
    Result<InputScale> inputScale(const QString& stage) override;
    Result<Reading> readInput(const QString& stage) override;
    Result<std::vector<Proposal>> propose(const QString& stage, const StraightLine& line,
                                          const LoadRange& range) override;
    Result<double> displayStep(const PlannedSettings& afterChanges) override
    {
        return afterChanges.number("scale_interval");
    }
    Result<double> displayLimit(const PlannedSettings& afterChanges) override
    {
        return afterChanges.number("maximum_capacity");
    }
    Result<StraightLine> presentLine(const QString& stage) override;

private:
    Result<bool> holdsOwnZero();

    Device& device_;
};

} // namespace steelyard::scaime
