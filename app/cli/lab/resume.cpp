#include "app/cli/lab/lab.h"
#include "app/cli/lab/take_run.h"
#include "app/cli/output.h"
#include "protocols/registry/families.h"

namespace steelyard::cli {
namespace {

class LabResumeCommand final : public Command {
    [[nodiscard]] QString name() const override { return "lab resume"; }
    [[nodiscard]] QString summary() const override { return Tr::tr("Go on with a run that was stopped or cut off"); }

    void declare(Options& options) override
    {
        options.text("RUN", id_, Tr::tr("Its id; the latest if not given"));
        declareReportFolder(options, folder_);
    }

    Result<Outcome> run(Context& context) override
    {
        SY_ASSIGN(const LabRun found, storedRun(context, id_));
        LabJob job(allFamilies(), **context.store());
        SY_TRY(job.openRun(found.id));
        return takeLabRun(context, job, folder_);
    }

    QString id_;
    QString folder_;
};

} // namespace

CommandPointer labResumeCommand()
{
    return std::make_unique<LabResumeCommand>();
}

} // namespace steelyard::cli
