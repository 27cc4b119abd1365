#include "app/cli/lab/take_run.h"

#include "app/cli/job_driver.h"
#include "app/cli/lab/lab.h"
#include "app/cli/output.h"
#include "app/cli/scale/scale_options.h"
#include "app/cli/terminal.h"
#include "app/wiring/environment.h"

#include <QJsonArray>

namespace steelyard::cli {
namespace {

Outcome describeSteps(const LabJob& job)
{
    const TestPlan plan = job.snapshot().plan.value();
    QStringList steps;
    std::ranges::transform(plan.steps(), std::back_inserter(steps),
                           [&](const LabStep& step) { return plan.describe(step); });
    if (const std::optional<TestPlan> check = job.snapshot().checkPlan) {
        std::ranges::transform(check->steps(), std::back_inserter(steps), [&](const LabStep& step) {
            return Tr::tr("Check of the tables, %1").arg(check->describe(step));
        });
    }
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

Result<void> equipLabJob(Context& context, LabJob& job, bool rigIsNew)
{
    const QStringList ports = job.snapshot().run->ports();
    SY_ASSIGN(const OpenBuses buses, context.openBuses(ports));
    job.equip({.buses = buses,
               .rig = context.ports().rigOf(ports.front()),
               .profiles = &app::instrumentProfiles(),
               .rigIsNew = rigIsNew});
    job.attend(surroundings());
    std::ranges::for_each(job.snapshot().briefing, tell);
    return {};
}

Result<void> takeToItsEnd(Context& context, LabJob& job, const QString& step)
{
    JobDriver driver(context, job);
    SY_TRY(driver.takeUntil(step));
    // The consent comes first, since a run that is refused cannot be resumed.
    SY_TRY(context.consent(job.status().find(step)->consequences()));
    tell(Tr::tr("If this is cut off, “lab resume %1” goes on.").arg(job.snapshot().run->id));
    return driver.take(step);
}

} // namespace

Outcome tablesOutcome(const LabJob& job)
{
    const LabJob::Snapshot now = job.snapshot();
    const LabRun& run = *now.run;
    ReportSection section = reviewSection(run, *now.reviews);
    for (std::size_t cell = 0; cell < run.cells.size(); ++cell) {
        if (const QString remark = reviewRemark(run.cells[cell], now.reviews->at(cell)); !remark.isEmpty()) {
            section.notes << Tr::tr("Cell %1: %2").arg(cell + 1).arg(remark);
        }
    }
    return {{{"id", run.id},
             {"simulated", run.simulated},
             {"review", toJson(run, *now.reviews)},
             {"prediction_basis", predictionBasis(run)}},
            sectionText(section),
            std::ranges::any_of(run.cells, [](const LabCell& cell) { return cell.check && !cell.check->confirmed; })};
}

Result<void> takeLabCheck(Context& context, LabJob& job, bool rigIsNew)
{
    if (job.status().finished) {
        return {};
    }
    SY_TRY(equipLabJob(context, job, rigIsNew));
    return takeToItsEnd(context, job, "confirm");
}

Result<Outcome> takeLabRun(Context& context, LabJob& job, const QString& folder)
{
    if (context.common().dryRun) {
        SY_TRY(equipLabJob(context, job, false));
        // This reads the instruments and holds the plan against their limits. A dry run starts no program.
        if (const auto run = job.snapshot().run;
            !run->instruments.empty() && !run->finished.isValid() && run->plan.commands.all().isEmpty()) {
            SY_TRY(JobDriver(context, job).take("check"));
            SY_TRY(context.consent(job.status().find("run")->consequences()));
        }
        return describeSteps(job);
    }
    if (job.status().finished) {
        return fail(ErrorKind::BadInput, Tr::tr("That run has finished."));
    }
    const bool onlyChecks = job.snapshot().run->finished.isValid();
    if (onlyChecks) {
        SY_TRY(takeLabCheck(context, job, true));
    } else {
        SY_TRY(equipLabJob(context, job, false));
        SY_TRY(takeToItsEnd(context, job, "run"));
    }
    const LabJob::Snapshot now = job.snapshot();
    SY_ASSIGN(Outcome outcome, reportRun(context, *now.run, folder));
    if (!now.run->checks.empty()) {
        const Outcome tables = tablesOutcome(job);
        outcome.json.insert("review", tables.json["review"]);
        outcome.text = onlyChecks ? tables.text : outcome.text + "\n\n" + tables.text;
        outcome.answerIsNo = tables.answerIsNo || (outcome.answerIsNo && !onlyChecks);
    } else if (now.reviews) {
        tell(Tr::tr("“lab apply %1 --dry-run” shows what tables would do for these cells.").arg(now.run->id));
    }
    return outcome;
}

} // namespace steelyard::cli
