// What a LabJob shows of itself.

#include "core/base/tr.h"
#include "core/jobs/lab/lab_job.h"

#include <numeric>

namespace steelyard {

QString tallyOfVerdicts(const std::vector<CellOutcome>& outcomes)
{
    QStringList parts;
    for (const Verdict verdict : {Verdict::Passed, Verdict::Failed, Verdict::Incomplete}) {
        if (const auto count = std::ranges::count(outcomes, verdict, &CellOutcome::verdict); count > 0) {
            parts << QString("%1: %2").arg(verdictText(verdict)).arg(count);
        }
    }
    return parts.join(", ");
}

LabJob::Snapshot LabJob::snapshot() const
{
    const auto isSimulated = [](const QString& port) { return port.startsWith("sim:"); };
    return {.plan = plan_,
            .offered = offered_,
            .run = run_,
            .begun = begun_,
            .canRunFast = run_ && std::ranges::all_of(run_->ports(), isSimulated),
            .fast = fast_,
            .briefing = briefing(),
            .outcomes = outcomes_};
}

QStringList LabJob::personsTasks() const
{
    const bool unattended = !run_ || equipment_.rig != nullptr || equipment_.fastPorts != nullptr;
    return unattended ? QStringList() : run_->plan.personsTasks();
}

QStringList LabJob::briefing() const
{
    if (!run_) {
        return {};
    }
    const TestPlan& plan = run_->plan;
    const std::vector<LabStep> all = plan.steps();
    const Duration length = std::transform_reduce(all.begin() + run_->step, all.end(), Duration(), std::plus(),
                                                  [&plan](const LabStep& step) { return plan.lengthOf(step); });
    QStringList lines{Tr::tr("%1. It will take about %2.").arg(run_->title(), hoursText(length))};
    if (const double greatest = plan.loads.back(); greatest > 0) {
        constexpr double usualLastStep = 3;
        const bool jumps = plan.loads.size() > 2 && greatest > usualLastStep * plan.loads[plan.loads.size() - 2];
        lines << (jumps ? Tr::tr("⚠ The greatest load, %1, is far above the others. If it is mistyped, it can destroy "
                                 "the cells.")
                        : Tr::tr("The greatest load is %1, which every cell must be able to bear."))
                     .arg(Quantity{greatest, plan.unit}.text());
    }
    const QStringList tasks = personsTasks();
    lines << (tasks.isEmpty() ? QStringList{Tr::tr("No step needs a person.")} : tasks);
    if (plan.tables != TableChoice::None) {
        lines << Tr::tr("During the run, temperature and linearity tables are written to the cells without asking "
                        "again. That changes how they weigh.");
    } else {
        lines << Tr::tr("No table is written to the cells.");
    }
    if (const std::optional<QString> doomed = plan.ratingWarning()) {
        lines << *doomed;
    }
    return lines;
}

QString LabJob::title() const
{
    return run_ ? run_->title() : Tr::tr("Characterise cells");
}

JobStep LabJob::checkStep() const
{
    using enum JobStep::State;
    JobStep step{.key = "check",
                 .title = Tr::tr("Check the cells"),
                 .instruction = Tr::tr("Give the cells power. They are checked, and nothing is changed yet."),
                 .action = Tr::tr("Check"),
                 .state = run_ && !untrustedPrograms_ ? Open : Locked,
                 .repeatable = !finished()};
    if (foreseen_ || finished()) {
        step.state = Done;
    } else if (begun_) {
        step.instruction =
            Tr::tr("This run was interrupted %1. Check the cells, and it can go on from there.").arg(run_->stateText());
    }
    return step;
}

JobStep LabJob::runStep() const
{
    using enum JobStep::State;
    JobStep step{.key = "run",
                 .title = Tr::tr("Run"),
                 .instruction = Tr::tr("Read what the run will do, and start it."),
                 .action = begun_ ? Tr::tr("Resume") : Tr::tr("Start"),
                 .state = foreseen_ ? Open : Locked,
                 .repeatable = false};
    if (finished()) {
        step.state = Done;
        step.instruction = Tr::tr("The run has finished.");
        return step;
    }
    step.warning = foreseen_.value_or(Consequences());
    if (begun_) {
        step.title = Tr::tr("Run, step %1 of %2").arg(stepNow_ + 1).arg(run_->plan.steps().size());
        step.instruction = Tr::tr("The run is stopped. It goes on with a new soak at its present step.");
    }
    return step;
}

JobStep LabJob::resultStep() const
{
    JobStep step{.key = "result", .title = Tr::tr("Results")};
    if (outcomes_) {
        step.state = finished() ? JobStep::State::Done : JobStep::State::Open;
        step.result = tallyOfVerdicts(*outcomes_);
        step.instruction = finished() ? Tr::tr("The run has finished. Choose a cell to see its report.")
                                      : Tr::tr("The run has not finished. These are the results so far.");
    }
    return step;
}

std::vector<JobStep> LabJob::steps() const
{
    using enum JobStep::State;
    const QString fixed = Tr::tr("This cannot be changed, because the run has begun.");
    std::vector<JobStep> all{
        {.key = "plan",
         .title = Tr::tr("Test plan"),
         .instruction = begun_ ? fixed : Tr::tr("Take a template or a saved plan, and adapt it to the cells."),
         .action = Tr::tr("Go on"),
         .state = plan_ ? Done : Open,
         .repeatable = !begun_},
        {.key = "cells",
         .title = Tr::tr("Cells"),
         .instruction = begun_ ? fixed : Tr::tr("Add the cells of each port, and untick any that is not under test."),
         .action = Tr::tr("Go on"),
         .state = plan_ ? Open : Locked,
         .repeatable = !begun_}};
    if (run_) {
        all.back().state = Done;
    }
    if (run_ && untrustedPrograms_ && !finished()) {
        all.push_back({.key = "programs",
                       .title = Tr::tr("Programs"),
                       .instruction = Tr::tr("Allow these programs only if you know what they do."),
                       .action = Tr::tr("Allow"),
                       .state = Open,
                       .warning = {.unchecked = true, .notes = {*untrustedPrograms_}}});
    }
    all.insert(all.end(), {checkStep(), runStep(), resultStep()});
    return all;
}

} // namespace steelyard
