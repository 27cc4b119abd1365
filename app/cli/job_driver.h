#pragma once

#include "app/cli/context.h"
#include "core/jobs/job.h"

namespace steelyard::cli {

// Takes the steps of a job at a terminal or for a script. It prompts for each load, asks for each consent, and names
// each doubt.
class JobDriver {
public:
    // A simulated `rig` sets up each load, in place of a prompt.
    JobDriver(Context& context, Job& job, RigControls* rig = nullptr) : context_(context), job_(job), rig_(rig) {}

    // Shows the progress of the scans that its steps make on that bus.
    void showScansOf(const Bus& bus) { scanned_ = &bus; }

    // One step, with no prompt.
    Result<void> take(const QString& key);
    // The job's next steps, until that step, or one of that kind, is next, or the job is finished.
    Result<void> takeUntil(const QString& keyOrKind);
    // The job's next steps, for as long as they are of that kind. It is for captures that the job stores one by one and
    // judges later, so a script is only told of a doubt, and goes on.
    Result<void> takeAll(const QString& kind);

private:
    enum class Answer { Take, Back, Skip };

    Result<void> takeWhile(const std::function<bool(const JobStep&)>& wanted);
    Result<Answer> prompt(const JobStep& step);
    Result<void> capture(const QString& key);

    Context& context_;
    Job& job_;
    RigControls* rig_;
    const Bus* scanned_ = nullptr;
    bool explained_ = false;
    bool judgedLater_ = false;
};

} // namespace steelyard::cli
