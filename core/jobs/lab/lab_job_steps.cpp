// What a LabJob shows of itself.

#include "core/base/tr.h"
#include "core/jobs/lab/lab_job.h"
#include "core/jobs/lab/table_check.h"

#include <numeric>

namespace steelyard {

namespace {

QString instrumentLine(const LabInstrument& instrument, const TestPlan& plan, const InstrumentProfiles* profiles)
{
    const EquipmentRole role = instrument.role;
    QString name = instrument.spec.profile;
    if (profiles != nullptr) {
        profiles->check(instrument.spec, useOf(role)).map([&name](const InstrumentInfo& info) {
            name = info.caution().isEmpty() ? info.title : QString("%1 (%2)").arg(info.title, info.caution());
        });
    }
    QString line = Tr::tr("%1: %2 on %3.").arg(roleText(role), name, instrument.spec.port);
    if (role == EquipmentRole::Chamber) {
        const auto [lowest, highest] = plan.limitsOf(role);
        line += ' ' + Tr::tr("The run ends below %1 °C or above %2 °C.").arg(localNumber(lowest), localNumber(highest));
    }
    return line;
}

QStringList equipmentLines(const LabRun& run, const InstrumentProfiles* profiles)
{
    QStringList lines;
    for (const LabInstrument& instrument : run.instruments) {
        lines << instrumentLine(instrument, run.plan, profiles);
    }
    for (const LabEquipment& each : run.particulars.equipment) {
        if (each.due.isValid() && each.due < QDate::currentDate()) {
            lines << Tr::tr("⚠ The calibration of “%1” was due on %2.")
                         .arg(each.description, each.due.toString(Qt::ISODate));
        }
    }
    return lines;
}

} // namespace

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

bool LabJob::canRunFast() const
{
    return run_ && std::ranges::all_of(run_->ports(), [](const QString& port) { return port.startsWith("sim:"); });
}

std::optional<TestPlan> LabJob::checkPlan() const
{
    if (!run_ || (run_->plan.tables == TableChoice::None && run_->checks.empty() && !awaitsCheck(*run_))) {
        return std::nullopt;
    }
    return checkPlanFor(run_->plan);
}

bool LabJob::finished() const
{
    return runHasFinished() && !writePreview_ && !awaitsCheck(*run_);
}

// Nobody has to write tables, so a finished job rests at its results, or at the outcome of tables written afterwards.
QString LabJob::nextStep(const std::vector<JobStep>& all) const
{
    if (!finished()) {
        return Job::nextStep(all);
    }
    return run_->plan.tables == TableChoice::None && !run_->checks.empty() && reviews_ ? "outcome" : "result";
}

LabJob::Snapshot LabJob::snapshot() const
{
    return {.plan = plan_,
            .offered = offered_,
            .run = run_,
            .begun = begun_,
            .canRunFast = canRunFast(),
            .fast = fast_,
            .briefing = briefing(),
            .outcomes = outcomes_,
            .reviews = reviews_,
            .checkPlan = checkPlan(),
            .changes = changes_};
}

QStringList LabJob::personsTasks() const
{
    if (!run_ || equipment_.rig != nullptr || (fast_ && canRunFast())) {
        return {};
    }
    const auto tasksOf = [this](const TestPlan& plan) {
        return plan.personsTasks(run_->hasMachine(EquipmentRole::Chamber), run_->hasMachine(EquipmentRole::Loader));
    };
    QStringList tasks = runHasFinished() ? QStringList() : tasksOf(run_->plan);
    if (const std::optional<TestPlan> check = checkPlan()) {
        for (const QString& task : tasksOf(*check)) {
            tasks << Tr::tr("In the check of the tables: %1").arg(task);
        }
    }
    return tasks;
}

QStringList LabJob::briefing() const
{
    if (!run_) {
        return {};
    }
    const TestPlan& plan = run_->plan;
    const auto lengthOf = [](const TestPlan& whole, int from) {
        const std::vector<LabStep> all = whole.steps();
        return std::transform_reduce(all.begin() + from, all.end(), Duration(), std::plus(),
                                     [&whole](const LabStep& step) { return whole.lengthOf(step); });
    };
    const std::optional<TestPlan> check = checkPlan();
    const Duration length = lengthOf(plan, run_->step) + (check ? lengthOf(*check, 0) : Duration());
    const QString what = check && runHasFinished() ? check->name : run_->title();
    QStringList lines{Tr::tr("%1. It will take about %2.").arg(what, hoursText(length))};
    if (const double greatest = plan.loads.back(); greatest > 0) {
        constexpr double usualLastStep = 3;
        const bool jumps = plan.loads.size() > 2 && greatest > usualLastStep * plan.loads[plan.loads.size() - 2];
        lines << (jumps ? Tr::tr("⚠ The greatest load, %1, is far above the others. If it is mistyped, it can destroy "
                                 "the cells.")
                        : Tr::tr("The greatest load is %1, which every cell must be able to bear."))
                     .arg(Quantity{greatest, plan.unit}.text());
    }
    lines << equipmentLines(*run_, equipment_.profiles);
    const QStringList tasks = personsTasks();
    lines << (tasks.isEmpty() ? QStringList{Tr::tr("No step needs a person.")} : tasks);
    if (check) {
        lines << Tr::tr("The tables are checked at %1.").arg(pointsText(*check));
    }
    if (runHasFinished()) {
        return lines;
    }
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
                 .instruction =
                     Tr::tr("Give the cells and instruments power. They are checked, and nothing is changed yet."),
                 .action = Tr::tr("Check"),
                 .state = run_ && setUpIsTaken_ && !untrustedPrograms_ ? Open : Locked,
                 .repeatable = !runHasFinished()};
    if (foreseen_ || runHasFinished()) {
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
    if (runHasFinished()) {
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
        step.state = runHasFinished() ? JobStep::State::Done : JobStep::State::Open;
        step.result = tallyOfVerdicts(*outcomes_);
        step.instruction = runHasFinished() ? Tr::tr("The run has finished. Choose a cell to see its report.")
                                            : Tr::tr("The run has not finished. These are the results so far.");
        if (reviews_ && run_->plan.tables == TableChoice::None) {
            step.instruction += ' ' + Tr::tr("Next shows what tables would do.");
        }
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
    all.push_back(
        {.key = "equipment",
         .title = Tr::tr("Equipment"),
         .instruction =
             begun_ ? fixed : Tr::tr("Name the instruments, and say who tests and with what. All of it is optional."),
         .action = Tr::tr("Go on"),
         .state = run_ ? Open : Locked,
         .repeatable = !begun_});
    if (run_ && setUpIsTaken_) {
        all.back().state = Done;
    }
    if (run_ && untrustedPrograms_ && (!runHasFinished() || awaitsCheck(*run_))) {
        all.push_back({.key = "programs",
                       .title = Tr::tr("Programs"),
                       .instruction = Tr::tr("Allow these programs only if you know what they do."),
                       .action = Tr::tr("Allow"),
                       .state = Open,
                       .warning = {.unchecked = true, .notes = {*untrustedPrograms_}}});
    }
    all.insert(all.end(), {checkStep(), runStep(), resultStep()});
    if (reviews_) {
        std::ranges::move(tableSteps(), std::back_inserter(all));
    }
    return all;
}

} // namespace steelyard
