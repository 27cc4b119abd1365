#pragma once

#include "core/changes/apply.h"
#include "core/procedures/points.h"

namespace steelyard {

struct CalibrationPreview {
    StraightLine line;
    LoadRange range;
    std::vector<Change> changes;
    Consequences consequences; // its notes include the advice
};

// What the device showed afterwards, against what the new line makes of the load that was on it.
struct CalibrationCheck {
    double expected = 0;
    double shown = 0;
    double tolerance = 0;

    [[nodiscard]] bool passed() const;
    [[nodiscard]] QString describe() const;
};

struct CalibrationOutcome {
    std::vector<Change> changes;
    CalibrationCheck check;
    Seal seal;
};

// Span and zero of one device: capture, preview, commit, check. Its methods block, so it runs on a worker.
// Nothing is stored before commit(), and cancel() puts back whatever was changed on the way.
class Calibration final : public PointTaker {
public:
    // An empty stage means the default. Sends nothing that changes the device.
    static Result<std::unique_ptr<Calibration>> begin(std::shared_ptr<Session> session, const Store& store,
                                                      const QString& stage, std::stop_token stop = {});
    Calibration(std::shared_ptr<Session> session, Store store) : session_(std::move(session)), store_(std::move(store))
    {}

    // What committing will mean for the seal, so that the user can be asked before any weight is moved.
    [[nodiscard]] const Consequences& foreseen() const { return foreseen_; }
    [[nodiscard]] const StraightLine& lineBefore() const { return lineBefore_; }
    // With `touchNothing`, as for a dry run, the device does no measuring of its own.
    Result<void> setLoads(const std::vector<double>& loads, bool touchNothing = false);
    Result<void> capture(std::size_t index, const Consent& consent, const CaptureControl& control) override;

    Result<CalibrationPreview> preview();
    // If the check fails, the old calibration is back and the error says so.
    Result<CalibrationOutcome> commit(const Consent& consent, const CaptureControl& control);
    Result<void> cancel();

private:
    template <typename Function>
    auto ask(Function question)
    {
        return session_->run([&](Connection& connection) { return question(*connection.device().calibrator()); });
    }

    Result<void> prepare(const Consent& consent);
    Result<Capture> captureInput(const CaptureControl& control);
    Result<Applied> change(ChangeRequest request, const Consent& consent);
    Result<void> perform(const std::vector<ActionCall>& actions, const Consent& consent);
    Result<StraightLine> fit() const;
    Result<std::vector<Proposal>> proposals(const StraightLine& line, const LoadRange& range);
    Result<CalibrationCheck> check(const Proposal& proposal, const Capture& before, const CaptureControl& control);
    Result<CalibrationCheck> tryProposals(const Consent& consent, const CaptureControl& control);
    Result<void> record(const CalibrationOutcome& outcome);

    std::shared_ptr<Session> session_;
    Store store_;
    QString stage_;

    StraightLine lineBefore_;
    Consequences foreseen_;

    std::optional<SelfCalibration> self_;
    bool touchNothing_ = false;
    bool prepared_ = false;
    std::optional<CalibrationPreview> preview_;
    std::vector<Proposal> proposals_;
    std::vector<Assignment> passed_; // the proposal that the device has shown to be right
    std::vector<Change> touched_;    // all that differs from when it began
};

} // namespace steelyard
