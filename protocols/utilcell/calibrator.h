#pragma once

#include "core/device/calibrator.h"

namespace steelyard::utilcell {

// The cell shows nothing upstream of GAI and ZER, so a calibration is a correction of the weight that it shows now.
class GainCalibrator final : public Calibrator {
public:
    explicit GainCalibrator(Device& device) : device_(device) {}

    [[nodiscard]] QStringList zeroSettings() const override { return {"ZER"}; }
    Result<Rating> rating() override;
    Result<InputScale> inputScale(const QString& stage) override;
    Result<Reading> readInput(const QString& stage) override;
    Result<std::vector<Proposal>> propose(const QString& stage, const StraightLine& line,
                                          const LoadRange& range) override;
    Result<double> displayStep(const PlannedSettings& /*afterChanges*/) override { return 1; }
    Result<double> displayLimit(const PlannedSettings& afterChanges) override;
    Result<StraightLine> presentLine(const QString& /*stage*/) override { return StraightLine{}; }

private:
    Device& device_;
    double scaling_ = 1;
    double gain_ = 1;
    double zero_ = 0;
};

} // namespace steelyard::utilcell
