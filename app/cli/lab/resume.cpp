#include "app/cli/lab/lab.h"
#include "app/cli/lab/run_options.h"
#include "app/cli/lab/take_run.h"
#include "app/cli/output.h"

namespace steelyard::cli {
namespace {

class LabResumeCommand final : public Command {
    [[nodiscard]] QString name() const override { return "lab resume"; }
    [[nodiscard]] QString summary() const override
    {
        return Tr::tr("Go on with a run that was stopped or cut off, or check its tables");
    }

    void declare(Options& options) override
    {
        stored_.declare(options);
        declareReportFolder(options, folder_);
    }

    Result<Outcome> run(Context& context) override
    {
        SY_ASSIGN(const std::unique_ptr<LabJob> job, stored_.openJob(context));
        return takeLabRun(context, *job, folder_);
    }

    StoredRunOptions stored_;
    QString folder_;
};

} // namespace

CommandPointer labResumeCommand()
{
    return std::make_unique<LabResumeCommand>();
}

} // namespace steelyard::cli
