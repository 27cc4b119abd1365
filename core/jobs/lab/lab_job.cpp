#include "core/jobs/lab/lab_job.h"

#include "core/base/tr.h"
#include "core/jobs/lab/outside_programs.h"
#include "core/jobs/lab/stored_fields.h"
#include "core/jobs/lab/table_check.h"

#include <QTemporaryDir>

namespace steelyard {

namespace {

// A simulated rig that was built anew gets the tables that were written to the earlier one. That changes no real
// device, so it stays out of the user's history.
Result<void> restoreSimulatedTables(const LabRun& check, const OpenBuses& buses, const Families& families)
{
    const QTemporaryDir folder;
    SY_ASSIGN(const Store scratch, Store::open(folder.path()));
    for (const LabCell& cell : check.cells) {
        if (!cell.written || cell.written->settings.empty() || !cell.device.port.startsWith("sim:")) {
            continue;
        }
        SY_ASSIGN(const Family* const family, findFamily(families, cell.device.protocol));
        SY_ASSIGN(const std::shared_ptr<Session> session,
                  Session::open(*buses.at(cell.device.port), *family, cell.device.link, cell.device.serial));
        ChangeRequest request;
        for (const CellSetting& setting : cell.written->settings) {
            request.assignments.push_back({setting.key, setting.value.toDouble()});
        }
        SY_TRY(planAndApply(*session, scratch, request, {.agreed = true, .breakSeal = true}));
    }
    return {};
}

} // namespace

struct StoredLabJob {
    QString run; // the id of one that has begun, whose own record tells the rest
    std::optional<TestPlan> plan;
    std::vector<ScaleCell> offered;
    std::optional<LabRun> draft;
    bool fast = true;
    bool equipped = false;
};

// These names are in users' stores, and never change.
void fields(auto& field, StoredLabJob& job)
{
    field("run", job.run);
    field("plan", job.plan);
    field("offered", job.offered);
    field("draft", job.draft);
    field("fast", job.fast);
    field("equipped", job.equipped);
}

void LabJob::adopt(LabRun run)
{
    relocate(run);
    plan_ = run.plan;
    setUp_ = {run.instruments, run.particulars};
    stepNow_ = run.step;
    batch_ = {.thermometer = run.thermometer, .reference = run.reference};
    std::ranges::transform(run.cells, std::back_inserter(batch_.cells), &LabCell::device);
    offer(batch_.cells);
    untrustedPrograms_ = commandsWarning(store(), run.plan.commands);
    outcomes_ = run.step > 0 ? std::make_shared<const std::vector<CellOutcome>>(outcomesOf(run)) : nullptr;
    // The points that the reviews rest on never change once the run has finished.
    if (!reviews_ && run.finished.isValid() && run.plan.checkGivesTables()) {
        reviews_ = std::make_shared<const std::vector<CellReview>>(reviewTables(run, families_));
    }
    run_ = std::make_shared<const LabRun>(std::move(run));
}

void LabJob::relocate(LabRun& run) const
{
    if (!movedPort_.isEmpty()) {
        const QString old = run.cells.front().device.port;
        std::ranges::for_each(run.cells, [this](LabCell& cell) { cell.device.port = movedPort_; });
        for (std::optional<ScaleCell>* const helper : {&run.thermometer, &run.reference}) {
            if (*helper && (*helper)->port == old) {
                (*helper)->port = movedPort_;
            }
        }
    }
    for (const LabInstrument& moved : movedInstruments_) {
        const auto known = std::ranges::find(run.instruments, moved.role, &LabInstrument::role);
        if (known != run.instruments.end()) {
            *known = moved;
        }
    }
}

Result<void> LabJob::moveTo(const QString& port, std::vector<LabInstrument> instruments)
{
    if (!port.isEmpty() && run_->cellPorts().size() > 1) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("The cells of that run are on several ports, so one cannot stand for them."));
    }
    for (LabInstrument& moved : instruments) {
        const auto known = std::ranges::find(run_->instruments, moved.role, &LabInstrument::role);
        if (known == run_->instruments.end() || known->spec.profile != moved.spec.profile) {
            return fail(
                ErrorKind::BadInput,
                Tr::tr("%1: the run had no such instrument. Only an instrument's port and link can be given anew.")
                    .arg(roleText(moved.role)));
        }
        moved.spec.serial = known->spec.serial;
        moved.spec.certificate = known->spec.certificate;
    }
    movedPort_ = port.isEmpty() ? movedPort_ : port;
    std::ranges::move(instruments, std::back_inserter(movedInstruments_)); // the later of two in one role holds
    adopt(*run_);
    return {};
}

// Another program may have gone on with it.
Result<void> LabJob::reload()
{
    if (begun_) {
        SY_ASSIGN(LabRun latest, LabRun::load(store(), run_->id));
        adopt(std::move(latest));
    }
    return {};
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
    if (step.key == "review") {
        return previewTables(control.stop());
    }
    if (step.key == "write") {
        return writePreviewed(step, control);
    }
    if (step.key == "confirm") {
        return takeCheck(control);
    }
    foreseen_.reset();
    if (step.key == "plan") {
        return takePlan();
    }
    if (step.key == "cells") {
        return makeRun();
    }
    if (step.key == "equipment") {
        return takeSetUp();
    }
    if (step.key == "programs") {
        SY_TRY(trustCommands(store(), run_->plan.commands));
        untrustedPrograms_.reset();
        return {};
    }
    SY_TRY(reload());
    return withRunner(*run_, {}, control.stop(), [this](LabRunner& /*runner*/, const Consequences& foreseen) {
        foreseen_ = foreseen;
        return Result<void>();
    });
}

Result<void> LabJob::leaveOut(const JobStep& /*step*/)
{
    writePreview_.reset();
    cellBuses_.clear();
    return {};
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

// The equipment stays as it was stated, but must be taken again, since the plan or the devices may now be in its way.
Result<void> LabJob::makeRun()
{
    run_.reset();
    setUpIsTaken_ = false;
    SY_ASSIGN(LabRun run, LabRun::of(*plan_, batch_.cells, batch_.thermometer, batch_.reference));
    const SetUp stated = setUp_;
    adopt(std::move(run));
    setUp_ = stated;
    return {};
}

Result<void> LabJob::takeSetUp()
{
    LabRun run = *run_;
    run.instruments = setUp_.instruments;
    run.particulars = setUp_.particulars;
    setUpIsTaken_ = false;
    SY_TRY(run.check());
    SY_TRY(checkNumbersAgree(run));
    adopt(std::move(run));
    setUpIsTaken_ = true;
    return {};
}

// A virtual clock belongs to the thread that makes it, so each step has a runner of its own.
Result<void> LabJob::withRunner(const LabRun& run, LabSurroundings around, const std::stop_token& stop,
                                const RunnerWork& work)
{
    Clock clock(Clock::Kind::Virtual);
    TrafficLog traffic;
    const std::unique_ptr<PortsAndRigs> copies = fast_ && equipment_.fastPorts != nullptr
                                                     ? equipment_.fastPorts->onClock(clock)
                                                     : std::unique_ptr<PortsAndRigs>();
    OpenBuses buses = equipment_.buses;
    for (const QString& name : run.ports()) {
        if (copies && copies->rigOf(name) != nullptr) {
            SY_ASSIGN(const Port port, copies->find(name));
            buses[name] = std::make_shared<Bus>(port, clock, traffic);
        } else if (!buses.contains(name)) {
            return fail(ErrorKind::PortMissing, Tr::tr("The port %1 is not open.").arg(name));
        }
    }
    if (!run.checkOf.isEmpty() && (copies || equipment_.rigIsNew)) {
        SY_TRY(restoreSimulatedTables(run, buses, families_));
    }
    around.useMachines(run.plan, copies ? copies->rigOf(run.ports().front()) : equipment_.rig);
    around.profiles = equipment_.profiles;
    LabRunner runner(run, buses, families_, store(), std::move(around));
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
        elapsed_ = now.elapsed;
        around_.progress(now);
    };
    SY_TRY(reload());
    const auto go = [&](LabRunner& runner, const Consequences& foreseen) -> Result<void> {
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
    };
    SY_TRY(withRunner(*run_, around, control.stop(), go));
    return awaitsCheck(*run_) ? save().and_then([&] { return takeCheck(control); }) : Result<void>();
}

std::optional<QJsonObject> LabJob::storedState() const
{
    // A preview is not kept, so it must not leave the job listed as unfinished.
    if (writePreview_) {
        return {};
    }
    if (begun_) {
        return toArchive(StoredLabJob{.run = run_->id, .fast = fast_});
    }
    if (!plan_ || !keepsDraft_) {
        return {};
    }
    return toArchive(StoredLabJob{.plan = plan_,
                                  .offered = offered_,
                                  .draft = run_ ? std::optional(*run_) : std::nullopt,
                                  .fast = fast_,
                                  .equipped = setUpIsTaken_});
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
    setUpIsTaken_ = begun_ || stored.equipped;
    if (stored.draft) {
        adopt(std::move(*stored.draft));
    }
    return {};
}

} // namespace steelyard
