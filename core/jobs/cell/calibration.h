#pragma once

#include "core/jobs/cell/procedure.h"
#include "core/jobs/cell/recipes.h"

namespace steelyard {

struct CalibrationOptions {
    Recipe recipe;
    QString stage;                 // the default if empty
    Unit unit;                     // that the weight is to show; if not known, that of the loads
    bool touchNothing = false;     // as in a dry run: the device does no measuring of its own
    Unit loadsUnit;                // in which the user named the loads, if not `unit`; the recipe has them converted
    bool partOfLargerJob = false;  // which it must join before it commits
    std::optional<double> maximum; // in `unit`; both have defaults
    std::optional<double> division;
    Unit readingsUnit; // of points that were taken earlier, if their table names it
};

// Span and zero of one device.
class Calibration final : public Procedure {
public:
    using Procedure::Procedure;

    // It changes nothing, but for putting back what a job that was cut off has left in the device's RAM.
    static Result<std::shared_ptr<Calibration>> begin(std::shared_ptr<Session> session, const Store& store,
                                                      CalibrationOptions options);

    Result<void> capture(std::size_t index, const Consent& consent, const CaptureControl& control) override;
    [[nodiscard]] QString unitsText() const override;
    Result<ProcedurePreview> preview() override;
    Result<ProcedureOutcome> commit(const Consent& consent, const CaptureControl& control) override;
    void resumeJob(std::shared_ptr<JournalJob> job, std::vector<TestPoint> points) override;
    void adoptPoints(std::vector<TestPoint> points) override;
    // A device that calibrates itself must be told its loads beforehand, so the line is written as numbers.
    void expectMeasuredLoads() override { self_.reset(); }

private:
    void cancelled() override;
    [[nodiscard]] QString purpose() const override;

    Result<void> study(Calibrator& calibrator);
    Result<void> settleUnits();
    Result<void> prepare(const Consent& consent);
    Result<void> perform(const std::vector<ActionCall>& actions, const Consent& consent);
    Result<Capture> captureInput(const CaptureControl& control);
    [[nodiscard]] Result<void> checkFelt(const TestPoint& point, const Capture& taken) const;
    Result<std::vector<Proposal>> proposals(Device& device);
    [[nodiscard]] QStringList compareWithLastSpan() const;
    void plot(ProcedurePreview& preview) const;
    Result<DeviceCheck> check(const Proposal& proposal, const Capture& before, const CaptureControl& control);
    Result<DeviceCheck> tryProposals(const Consent& consent, const CaptureControl& control);
    Result<void> record(const ProcedureOutcome& outcome, const WeightFormat& format);

    CalibrationOptions options_;
    Unit unit_; // of the weight afterwards
    StraightLine lineBefore_;
    std::optional<SelfCalibration> self_;
    bool prepared_ = false;
    Curve curve_;
    std::vector<Proposal> proposals_;
    std::vector<Assignment> passed_; // the proposal that the device has shown to be right
};

} // namespace steelyard
