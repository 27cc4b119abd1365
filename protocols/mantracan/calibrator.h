#pragma once

#include "core/device/calibrator.h"
#include "core/metrology/knots.h"

namespace steelyard::mantracan {

class Driver;

// Both stages are read from CMVV, which no limit clamps. For the System stage, the Cell stage is worked out here.
class StageCalibrator final : public Calibrator {
public:
    explicit StageCalibrator(Driver& driver) : driver_(driver) {}

    [[nodiscard]] QStringList zeroSettings() const override { return {"SOFS", "SZ"}; }
    [[nodiscard]] std::vector<ActionCall> preparation() const override { return {{"SCOF"}}; }
    Result<InputScale> inputScale(const QString& stage) override;
    Result<Reading> readInput(const QString& stage) override;
    Result<std::vector<Proposal>> propose(const QString& stage, const StraightLine& line,
                                          const LoadRange& range) override;
    Result<double> displayLimit(const PlannedSettings& afterChanges) override { return afterChanges.number("SMAX"); }
    Result<StraightLine> presentLine(const QString& stage) override;
    Result<StraightLine> bridgeSignal(const QString& stage) override;

private:
    Result<void> readCellStage();
    Result<void> lift(const QString& lower, const QString& upper, LoadRange needed, LoadRange possible,
                      Proposal& proposal);

    Driver& driver_;
    StraightLine cell_;
    std::vector<Knot> linearity_;
};

} // namespace steelyard::mantracan
