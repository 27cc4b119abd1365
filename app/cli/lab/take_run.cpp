#include "app/cli/lab/take_run.h"
#include "app/cli/job_driver.h"
#include "app/cli/lab/lab.h"
#include "app/cli/output.h"
#include "app/cli/posix_console.h"
#include <QJsonArray>

namespace steelyard::cli {
namespace {

Outcome describeSteps(const LabJob& job)
{
    const TestPlan plan = job.snapshot().plan.value();
    QStringList steps;
    std::ranges::transform(plan.steps(), std::back_inserter(steps),
                           [&](const LabStep& step) { return plan.describe(step); });
    const JobStatus status = job.status();
    if (const JobStep* const programs = status.find("programs")) {
        std::ranges::for_each(programs->warning.notes, tell);
    }
    return {{{"dry_run", true},
             {"steps", QJsonArray::fromStringList(steps)},
             {"tasks", QJsonArray::fromStringList(job.personsTasks())}},
            steps.join('\n')};
}

LabSurroundings surroundings()
{
    LabSurroundings around{.notice = tell};
    around.confirm = [](const QString& instruction, const std::stop_token& stop) -> Result<void> {
        tell(Tr::tr("%1, then press Enter.").arg(instruction));
        if (readInputLine(stop)) {
            return {};
        }
        return stop.stop_requested()
                   ? cancelled()
                   : fail(ErrorKind::BadInput, Tr::tr("The input ended before the last load. No cell was changed."));
    };
    around.progress = [last = LabProgress()](const LabProgress& now) mutable {
        if (now.activity != last.activity) {
            tell(Tr::tr("%1 (about %2 left)").arg(now.activity, hoursText(now.left)));
        }
        if (now.prompt != last.prompt && !now.prompt.isEmpty()) {
            tell(now.prompt + '.');
        }
        last = now;
    };
    return around;
}

} // namespace

Result<Outcome> takeLabRun(Context& context, LabJob& job, const QString& folder)
{
    const std::shared_ptr<const LabRun> chosen = job.snapshot().run;
    SY_ASSIGN(const OpenBuses buses, context.openBuses(chosen->ports()));
    job.equip({buses, context.ports().rigOf(chosen->ports().front())});
    job.attend(surroundings());
    std::ranges::for_each(job.snapshot().briefing, tell);
    if (context.common().dryRun) {
        return describeSteps(job);
    }
    if (job.status().finished) {
        return fail(ErrorKind::BadInput, Tr::tr("That run has finished."));
    }
    JobDriver driver(context, job);
    SY_TRY(driver.takeUntil("run"));
    // The consent comes first, since a run that is refused cannot be resumed.
    SY_TRY(context.consent(job.status().find("run")->consequences()));
    tell(Tr::tr("If this is cut off, “lab resume %1” goes on.").arg(chosen->id));
    SY_TRY(driver.take("run"));
    return reportRun(context, *job.snapshot().run, folder);
}

} // namespace steelyard::cli
