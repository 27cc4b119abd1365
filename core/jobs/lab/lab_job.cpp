#include "core/jobs/lab/lab_job.h"

#include "core/base/tr.h"
#include "core/jobs/lab/outside_programs.h"
#include "core/jobs/lab/stored_fields.h"

namespace steelyard {

struct StoredLabJob {
    QString run; // the id of one that has begun, whose own record tells the rest
    std::optional<TestPlan> plan;
    std::vector<ScaleCell> offered;
    std::optional<LabRun> draft;
    bool fast = true;
};

// These names are in users' stores, and never change.
void fields(auto& field, StoredLabJob& job)
{
    field("run", job.run);
    field("plan", job.plan);
    field("offered", job.offered);
    field("draft", job.draft);
    field("fast", job.fast);
}

void LabJob::adopt(LabRun run)
{
    plan_ = run.plan;
    stepNow_ = run.step;
    batch_ = {.thermometer = run.thermometer, .reference = run.reference};
    std::ranges::transform(run.cells, std::back_inserter(batch_.cells), &LabCell::device);
    offer(batch_.cells);
    untrustedPrograms_ = commandsWarning(store(), run.plan.commands);
    outcomes_ = run.step > 0 ? std::make_shared<const std::vector<CellOutcome>>(outcomesOf(run)) : nullptr;
    run_ = std::make_shared<const LabRun>(std::move(run));
}

Result<void> LabJob::openRun(const QString& runId)
{
    SY_ASSIGN(const std::vector<SavedJob> jobs, savedJobs(store()));
    for (const SavedJob& job : jobs) {
        if (job.kind == "characterise" && stateOfJob(store(), job.id).value_or(QJsonObject()).value("run") == runId) {
            return reopen(job.id, {});
        }
    }
    return restore(toArchive(StoredLabJob{.run = runId}), {});
}

void LabJob::offer(const std::vector<ScaleCell>& devices)
{
    for (const ScaleCell& device : devices) {
        const auto known = std::ranges::find_if(offered_, [&](const ScaleCell& each) {
            return each.port == device.port && each.link == device.link && each.protocol == device.protocol;
        });
        if (known == offered_.end()) {
            offered_.push_back(device);
        } else {
            *known = device;
        }
    }
}

Result<void> LabJob::offerThoseOn(Bus& bus, const Families& families, const ScanOptions& options,
                                  const JobControl& control)
{
    SY_ASSIGN(const std::vector<ScaleCell> found, cellsOn(bus, families, options, control.scan, control.stop()));
    offer(found);
    return save();
}

void LabJob::equip(Equipment equipment)
{
    fast_ = equipment.fastPorts != nullptr;
    equipment_ = std::move(equipment);
}

Result<void> LabJob::perform(const JobStep& step, const JobControl& control)
{
    if (step.key == "run") {
        return takeRun(control);
    }
    foreseen_.reset();
    if (step.key == "plan") {
        return takePlan();
    }
    if (step.key == "cells") {
        return makeRun();
    }
    if (step.key == "programs") {
        SY_TRY(trustCommands(store(), run_->plan.commands));
        untrustedPrograms_.reset();
        return {};
    }
    return withRunner({}, control.stop(), [this](LabRunner& /*runner*/, const Consequences& foreseen) {
        foreseen_ = foreseen;
        return Result<void>();
    });
}

// Cells that have been chosen stay chosen.
Result<void> LabJob::takePlan()
{
    if (!chosenPlan_) {
        return fail(ErrorKind::BadInput, Tr::tr("Choose a test plan."));
    }
    SY_TRY(chosenPlan_->check());
    plan_ = chosenPlan_;
    return run_ ? makeRun() : Result<void>();
}

Result<void> LabJob::makeRun()
{
    run_.reset();
    SY_ASSIGN(LabRun run, LabRun::of(*plan_, batch_.cells, batch_.thermometer, batch_.reference));
    adopt(std::move(run));
    return {};
}

// A virtual clock belongs to the thread that makes it, so each step has a runner of its own.
Result<void> LabJob::withRunner(LabSurroundings around, const std::stop_token& stop, const RunnerWork& work)
{
    if (begun_) {
        SY_ASSIGN(LabRun latest, LabRun::load(store(), run_->id)); // another program may have gone on with it
        adopt(std::move(latest));
    }
    Clock clock(Clock::Kind::Virtual);
    TrafficLog traffic;
    const std::unique_ptr<PortsAndRigs> copies = fast_ && equipment_.fastPorts != nullptr
                                                     ? equipment_.fastPorts->onClock(clock)
                                                     : std::unique_ptr<PortsAndRigs>();
    OpenBuses buses = equipment_.buses;
    for (const QString& name : run_->ports()) {
        if (copies && copies->rigOf(name) != nullptr) {
            SY_ASSIGN(const Port port, copies->find(name));
            buses[name] = std::make_shared<Bus>(port, clock, traffic);
        } else if (!buses.contains(name)) {
            return fail(ErrorKind::PortMissing, Tr::tr("The port %1 is not open.").arg(name));
        }
    }
    around.useMachines(run_->plan, copies ? copies->rigOf(run_->ports().front()) : equipment_.rig);
    LabRunner runner(*run_, buses, families_, store(), std::move(around));
    SY_ASSIGN(const Consequences foreseen, runner.prepare(stop));
    return work(runner, foreseen);
}

Result<void> LabJob::takeRun(const JobControl& control)
{
    LabSurroundings around = around_;
    around.progress = [this](const LabProgress& now) {
        if (std::exchange(stepNow_, now.step) != now.step) {
            save().or_else([this](const Error& error) { around_.notice(error.message); });
        }
        around_.progress(now);
    };
    return withRunner(around, control.stop(), [&](LabRunner& runner, const Consequences& foreseen) -> Result<void> {
        if (std::exchange(*foreseen_, foreseen).notes != foreseen.notes) {
            return fail(ErrorKind::NeedsConsent,
                        Tr::tr("Something has changed since the cells were checked. Read what the run will do again."));
        }
        // Both are stored before anything is measured, so that a run that is killed is listed as unfinished.
        if (!begun_) {
            SY_TRY(runner.run().save(store()));
            begun_ = true;
        }
        run_ = std::make_shared<const LabRun>(runner.run());
        SY_TRY(save());
        Result<void> taken = runner.go(control.consent, control.stop());
        adopt(runner.run());
        return taken;
    });
}

std::optional<QJsonObject> LabJob::storedState() const
{
    if (begun_) {
        return toArchive(StoredLabJob{.run = run_->id, .fast = fast_});
    }
    if (!plan_ || !keepsDraft_) {
        return {};
    }
    return toArchive(StoredLabJob{
        .plan = plan_, .offered = offered_, .draft = run_ ? std::optional(*run_) : std::nullopt, .fast = fast_});
}

Result<void> LabJob::restore(const QJsonObject& state, const JobControl& /*control*/)
{
    SY_ASSIGN(StoredLabJob stored, fromArchive<StoredLabJob>(state));
    if (!stored.run.isEmpty()) {
        SY_ASSIGN(stored.draft, LabRun::load(store(), stored.run));
    }
    if (stored.draft) {
        SY_TRY(stored.draft->check());
    }
    plan_ = stored.plan;
    offered_ = stored.offered;
    fast_ = stored.fast;
    begun_ = !stored.run.isEmpty();
    if (stored.draft) {
        adopt(std::move(*stored.draft));
    }
    return {};
}

} // namespace steelyard
