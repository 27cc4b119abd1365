#pragma once

#include "core/changes/journal.h"
#include "core/jobs/job.h"
#include "core/jobs/scale/connected_scale.h"

namespace steelyard {

struct ScaleChoice {
    QString scale;   // its id or its name
    OpenBuses buses; // of its ports
    // In place of `scale`: the deck of this simulated rig becomes a new record, with the cells on the one bus.
    const RigControls* rig = nullptr;
};

// A record, still without cells, for the deck of a simulated rig. Nothing if the rig has no deck.
std::optional<Scale> scaleOfRig(const RigControls& rig);

// A job that writes to the cells of one recorded scale. Its steps are "scale", those of the derived job, "write" and
// "result". A write that is cut off waits in the history, and the step "write" then finishes it.
class ScaleWriteJob : public Job {
public:
    // This is the input of the step "scale".
    void chooseScale(ScaleChoice choice) { choice_ = std::move(choice); }
    // It then stores nothing and needs no consent, and it cannot write.
    void makeDryRun() { dryRun_ = true; }

    // Gives the scale as it is recorded now, or nothing before one has been chosen.
    [[nodiscard]] const std::optional<Scale>& scale() const { return scale_; }
    // This is null while the cells are not connected.
    [[nodiscard]] const std::shared_ptr<ConnectedScale>& connected() const { return connected_; }
    // Why the step "write" has no preview, although all before it are done.
    [[nodiscard]] const std::optional<Error>& previewError() const { return previewError_; }
    [[nodiscard]] bool wasCutOff() const { return cutOff_.has_value(); }

    Result<void> leave() override;

protected:
    ScaleWriteJob(QString kind, Store store, const Families& families)
        : Job(std::move(kind), std::move(store)), families_(families)
    {}

    [[nodiscard]] bool isDryRun() const { return dryRun_; }
    [[nodiscard]] bool finished() const final { return written_.has_value(); }
    // This is called when the job is reopened. The cells are not connected yet.
    void restoreScale(Scale scale, bool written);
    void updatePreview();

    // Called once every cell has answered.
    virtual Result<void> study(const JobControl& control) = 0;
    [[nodiscard]] virtual std::vector<JobStep> ownSteps() const = 0;
    // Also for the step "result", if describeResult() has given it an action.
    virtual Result<void> performOwn(const JobStep& step, const JobControl& control) = 0;
    // Called once those steps are done.
    virtual Result<GroupPreview> makePreview() = 0;
    // Gives the changes as they were read back.
    virtual Result<GroupPreview> write(const JobControl& control) = 0;
    // Whether it is for this job to finish that entry of the history.
    [[nodiscard]] virtual bool continues(const JournalEntry& entry) const = 0;
    // This is called after the write, however it came to its end.
    virtual Result<void> conclude() { return {}; }
    // Give those two steps their words.
    virtual void describeWrite(JobStep& step) const = 0;
    virtual void describeResult(JobStep& step) const = 0;

private:
    [[nodiscard]] std::vector<JobStep> steps() const final;
    Result<void> perform(const JobStep& step, const JobControl& control) final;

    [[nodiscard]] bool ownStepsAreDone() const;
    [[nodiscard]] JobStep writeStep() const;
    [[nodiscard]] Result<Scale> recordRig(const RigControls& rig, const JobControl& control) const;
    Result<void> connect(const JobControl& control);
    Result<void> findCutOffWrite();
    Result<void> previewRest();
    Result<GroupPreview> finishCutOffWrite(const JobControl& control);
    Result<void> performWrite(const JobControl& control);

    const Families& families_;
    bool dryRun_ = false;
    std::optional<ScaleChoice> choice_;
    std::optional<Scale> scale_;
    OpenBuses buses_;
    std::shared_ptr<ConnectedScale> connected_;
    std::optional<GroupPreview> preview_;
    std::optional<Error> previewError_;
    std::optional<JournalEntry> cutOff_;
    std::optional<GroupPreview> written_;
};

} // namespace steelyard
