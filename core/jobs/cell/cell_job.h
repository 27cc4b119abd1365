#pragma once

#include "core/jobs/cell/cell_set_up.h"
#include "core/jobs/job.h"

#include <set>

namespace steelyard {

// Calibrates, linearises or compensates one device. Its steps are "setUp", "seal" where there is something to agree
// to, "point.N" for each load, "write" and "result".
class CellJob final : public Job {
public:
    enum class Kind { Calibrate, Linearise, Compensate }; // in the order of CellSetUp

    struct Snapshot {
        std::optional<CellSetUp> setUp;
        QString unitsText;
        std::vector<TestPoint> points;
        Unit inputUnit;
        std::optional<ProcedurePreview> preview;
        std::optional<ProcedureOutcome> outcome;
    };

    CellJob(Kind kind, std::shared_ptr<Session> session, Store store);

    // For the step "setUp". When that step is taken again, points that still apply are kept.
    void choose(CellSetUp setUp) { chosen_ = std::move(setUp); }
    // It then stores no state and needs no consent, and it cannot write.
    void makeDryRun() { dryRun_ = true; }
    [[nodiscard]] Snapshot snapshot() const;
    // Why the step "write" has no preview, although every point is taken.
    [[nodiscard]] const std::optional<Error>& previewError() const { return previewError_; }
    // This is null before the set-up.
    [[nodiscard]] const Procedure* procedure() const { return procedure_.get(); }

    Result<void> leave() override;

private:
    [[nodiscard]] QString title() const override;
    [[nodiscard]] std::vector<JobStep> steps() const override;
    [[nodiscard]] bool finished() const override { return outcome_.has_value(); }
    Result<void> perform(const JobStep& step, const JobControl& control) override;
    Result<void> leaveOut(const JobStep& step) override;
    Result<void> acceptDoubt(const JobStep& step) override;
    [[nodiscard]] std::optional<QJsonObject> storedState() const override;
    Result<void> restore(const QJsonObject& state, const JobControl& control) override;
    [[nodiscard]] std::optional<DevicePlace> device() const override;

    [[nodiscard]] JobStep pointStep(std::size_t index) const;
    [[nodiscard]] JobStep writeStep() const;
    [[nodiscard]] JobStep resultStep() const;
    [[nodiscard]] bool awaitsConsent() const;
    [[nodiscard]] bool pointsAreComplete() const;

    Result<void> begin();
    void carryOver(const std::vector<TestPoint>& earlier, const QStringList& earlierDoubts);
    Result<void> capture(std::size_t index, const JobControl& control);
    void judgePoint(std::size_t index);
    Result<void> write(const JobControl& control);
    void updatePreview();

    Kind kind_;
    std::shared_ptr<Session> session_;
    std::shared_ptr<Session> held_; // keeps other edits off the device from the set-up until the job ends
    bool dryRun_ = false;
    std::optional<CellSetUp> chosen_;
    std::optional<CellSetUp> begun_;
    std::shared_ptr<Procedure> procedure_;
    QJsonObject scaling_;           // the device's when the points were taken
    std::vector<TestPoint> spare_;  // points that wait for a set-up that can use them
    QStringList doubts_;            // one for each point; empty where there is none
    std::set<std::size_t> offLine_; // the points whose doubt comes from the other points
    QString setUpRemark_;
    std::optional<Consent> consent_;
    std::optional<ProcedurePreview> preview_;
    std::optional<Error> previewError_;
    std::optional<ProcedureOutcome> outcome_;
};

} // namespace steelyard
