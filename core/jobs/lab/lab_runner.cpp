#include "core/jobs/lab/lab_runner.h"

#include "core/base/system.h"
#include "core/base/tr.h"
#include "core/jobs/cell/linearisation.h"
#include "core/jobs/lab/analysis.h"
#include "core/jobs/lab/lab_tables.h"
#include "core/jobs/lab/outside_programs.h"
#include "core/jobs/lab/soak_watch.h"
#include "core/metrology/units.h"

namespace steelyard {

namespace {

constexpr int mostDisagreement = 10; // °C

bool chamberDisagrees(LabCells& cells, const std::stop_token& stop)
{
    if (!cells.bench().has(EquipmentRole::Chamber)) {
        return false;
    }
    const std::optional<double> measured = cells.glance(stop).at(cells.active().front()).temperature;
    const std::optional<double> shown = cells.chamberTemperature();
    return measured && shown && std::abs(*measured - *shown) > mostDisagreement;
}

} // namespace

void LabSurroundings::useMachines(const TestPlan& plan, RigControls* rig)
{
    const auto machine = [rig](const QString& command, double RigState::*part, double factor) -> decltype(setLoad) {
        if (!command.trimmed().isEmpty()) {
            return [command](double value, const std::stop_token& stop) {
                return runProgram(command, value, stop).map([](const QString&) {});
            };
        }
        if (rig == nullptr) {
            return {};
        }
        return [=](double value, const std::stop_token&) {
            RigState state = rig->state();
            state.*part = factor * value;
            rig->setState(state);
            return Result<void>();
        };
    };
    setTemperature = machine(plan.commands.chamber, &RigState::temperature, 1);
    setLoad = machine(plan.commands.loader, &RigState::load,
                      Quantity{1, plan.unit}.in(Unit("kg"), plan.gravity.value_or(standardGravity)).value_or(1));
}

Result<std::unique_ptr<QLockFile>> lockRun(const Store& store, const QString& id)
{
    auto lock =
        std::make_unique<QLockFile>(QString("%1/run-%2.lock").arg(store.folder(), QString(id.toUtf8().toHex())));
    lock->setStaleLockTime(0);
    if (!lock->tryLock()) {
        return fail(ErrorKind::PortBusy, Tr::tr("Another program is taking that run."));
    }
    return lock;
}

LabRunner::LabRunner(LabRun run, OpenBuses buses, const Families& families, Store store, LabSurroundings around)
    : run_(std::move(run)), steps_(run_.plan.steps()), cells_(run_, buses, families, store), store_(std::move(store)),
      around_(std::move(around))
{
    run_.simulated |= std::ranges::any_of(buses, [](const auto& bus) { return bus.second->port().simulated; });
}

Result<Consequences> LabRunner::prepare(const std::stop_token& stop)
{
    if (run_.finished.isValid()) {
        return fail(ErrorKind::BadInput, Tr::tr("That run has finished."));
    }
    if (const std::optional<QString> warning = commandsWarning(store_, run_.plan.commands)) {
        return fail(ErrorKind::NeedsConsent, *warning);
    }
    const std::vector<std::size_t> expected = cells_.active();
    SY_TRY(cells_.connect(around_.profiles, stop));
    SY_ASSIGN(Consequences foreseen, foreseeTables(run_, cells_, store_));
    for (const std::size_t index : expected) {
        if (const LabCell& cell = run_.cells[index]; !cell.failure.isEmpty()) {
            foreseen.notes << Tr::tr("%1 will be left out: %2").arg(cell.device.describe(), cell.failure);
        }
    }
    if (run_.checkOf.isEmpty() && run_.course.samples.empty() && chamberDisagrees(cells_, stop)) {
        foreseen.unchecked = true;
        foreseen.notes << Tr::tr("The chamber's controller shows a temperature that is more than %1 °C from that of "
                                 "the cells. If its decimals or its unit are not those of its profile, every set point "
                                 "will be wrong, and may be far beyond the plan's limits.")
                              .arg(mostDisagreement);
    }
    return foreseen;
}

Result<void> LabRunner::go(const Consent& consent, const std::stop_token& stop)
{
    SY_ASSIGN(const std::unique_ptr<QLockFile> lock, lockRun(store_, run_.checkOf.isEmpty() ? run_.id : run_.checkOf));
    const std::unique_ptr<StayAwake> awake = run_.simulated ? nullptr : StayAwake::request();
    if (!run_.simulated && !awake) {
        around_.notice(Tr::tr("Steelyard cannot keep this computer awake. Switch off its sleep for the run."));
    }
    stop_ = stop;
    beginSession();
    SY_TRY(run_.save(store_));
    Result<void> taken = takeSteps(consent);
    const QStringList unsafe = makeSafe();
    if (taken) {
        run_.finished = utcAt(cells_.clock().now());
        for (std::size_t cell = 0; const CellOutcome& outcome : outcomesOf(run_)) {
            run_.cells[cell++].verdict = outcome.verdict();
        }
    } else {
        taken.error().message = (QStringList{taken.error().message} + unsafe).join(' ');
        run_.ending = taken.error().message;
        noteInterruption(run_.ending);
    }
    const Result<void> saved = run_.save(store_).and_then([this] { return run_.saveCourse(store_); });
    return taken ? saved : taken;
}

bool LabRunner::drives(EquipmentRole role) const
{
    return cells_.bench().has(role) || (role == EquipmentRole::Chamber ? around_.setTemperature : around_.setLoad);
}

Result<void> LabRunner::order(EquipmentRole role, double value, const std::stop_token& stop)
{
    SY_TRY(run_.plan.checkSetPoint(role, value));
    if (!cells_.bench().has(role)) {
        return (role == EquipmentRole::Chamber ? around_.setTemperature : around_.setLoad)(value, stop);
    }
    return cells_.bench().set(role, value, stop).or_else([this](const Error& error) {
        interrupted_ = error.kind != ErrorKind::BadInput && error.kind != ErrorKind::Cancelled;
    });
}

QStringList LabRunner::makeSafe()
{
    QStringList failures;
    const auto secure = [&](EquipmentRole role, const QString& instruction) {
        if (!drives(role)) {
            around_.notice(instruction + '.');
        } else if (const Result<void> done = order(role, run_.plan.safeSetPoint(role), {}); !done) {
            around_.notice(done.error().message + ' ' + instruction + '.');
            failures << Tr::tr("%1 by hand, since the machine did not take that order.").arg(instruction);
        }
    };
    secure(EquipmentRole::Loader, Tr::tr("Take the load off"));
    secure(EquipmentRole::Chamber, Tr::tr("Set the chamber to %1 °C").arg(localNumber(run_.plan.safeTemperature)));
    return failures;
}

Result<void> LabRunner::takeSteps(const Consent& consent)
{
    constexpr int mostAttempts = 6;
    bool behind = run_.step > 0;

    for (int attempts = 0; run_.step < std::ssize(steps_);) {
        const LabStep& step = steps_[run_.step];
        interrupted_ = false;
        stepBegun_ = cells_.clock().now();
        Result<void> taken =
            (behind ? catchUp(step, consent) : Result<void>()).and_then([&] { return take(step, consent); });
        behind = !taken;
        if (!taken && (!interrupted_ || stop_.stop_requested() || ++attempts == mostAttempts)) {
            return taken;
        }
        if (!taken) {
            SY_TRY(awaitRecovery(taken.error().message));
            continue;
        }
        attempts = 0;
        ++run_.step;
        SY_TRY(run_.save(store_));
    }
    return {};
}

// A step counts on what came before it: the tables, the temperature and the preloads.
Result<void> LabRunner::catchUp(const LabStep& step, const Consent& consent)
{
    using enum LabStep::Kind;
    load_.reset();
    if (step.pass > 0 && step.kind != WriteTables) {
        SY_TRY(take({WriteTables}, consent));
    }
    if (step.kind != Soak && step.kind != WriteTables) {
        SY_TRY(take({Soak, step.pass, step.soak}, consent));
    }
    const bool preloaded =
        (step.kind == Run || step.kind == Creep) && run_.plan.preloads > 0 && run_.plan.loads.size() > 1;
    return preloaded ? take({Preload, step.pass, step.soak}, consent) : Result<void>();
}

Result<void> LabRunner::take(const LabStep& step, const Consent& consent)
{
    progress_.activity = run_.plan.describe(step);
    interrupted_ = false;
    stepBegun_ = cells_.clock().now();
    report({});
    SY_TRY(applyLoad(run_.plan.loads.front()));
    if (step.kind == LabStep::Kind::Run || step.kind == LabStep::Kind::Creep) {
        run_.beginAttempt();
    }
    switch (step.kind) {
    case LabStep::Kind::Soak: return soak(run_.plan.temperatures[step.soak]);
    case LabStep::Kind::Preload: return preload();
    case LabStep::Kind::Creep: return creep();
    case LabStep::Kind::WriteTables:
        writeTables(run_, cells_, store_, consent, utcAt(cells_.clock().now()), stop_);
        return stop_.stop_requested() ? cancelled() : Result<void>();
    case LabStep::Kind::Run: break;
    }
    const bool forTables = run_.checkOf.isEmpty() && run_.plan.checkGivesTables();
    for (const double load : upAndDown(run_.plan.loads)) {
        SY_TRY(applyLoad(load));
        SY_TRY(takePoint(forTables));
    }
    return {};
}

Result<void> LabRunner::soak(double celsius)
{
    const SoakRule& rule = run_.plan.soak;
    if (drives(EquipmentRole::Chamber)) {
        SY_TRY(order(EquipmentRole::Chamber, celsius, stop_));
    }
    setPoint_ = celsius;
    std::vector<SoakWatch> watches;
    watches.reserve(run_.cells.size());
    for (const LabCell& cell : run_.cells) {
        watches.emplace_back(rule, celsius, cell.fullScale);
    }
    const Instant start = cells_.clock().now();
    SY_TRY(watch(std::min<Duration>(20s, fromSeconds(rule.minutes * 60 / 30)),
                 [&](const std::vector<Glance>& glances) -> Result<bool> {
                     std::vector<std::size_t> restless = cells_.active();
                     const std::size_t all = restless.size();
                     std::erase_if(restless, [&](std::size_t cell) {
                         watches[cell].take(glances[cell], cells_.clock().now());
                         return watches[cell].settled();
                     });
                     const bool far = std::abs(progress_.temperature.value_or(celsius) - celsius) > rule.band;
                     progress_.prompt = far && !drives(EquipmentRole::Chamber)
                                            ? Tr::tr("Set the chamber to %1 °C").arg(localNumber(celsius))
                                            : QString();
                     if (restless.empty() || toSeconds(cells_.clock().now() - start) < 3600 * rule.timeoutHours) {
                         return restless.empty();
                     }
                     const QString why = Tr::tr("It has not settled at %1 °C within %2 hours.")
                                             .arg(localNumber(celsius), localNumber(rule.timeoutHours));
                     if (2 * restless.size() > all) {
                         return fail(ErrorKind::NoValidValue, why);
                     }
                     std::ranges::for_each(restless, [&](std::size_t cell) { run_.cells[cell].failure = why; });
                     return true;
                 }));
    usualSoak_ = std::max(usualSoak_.value_or(0s), cells_.clock().now() - start);
    return {};
}

Result<void> LabRunner::preload()
{
    for (int turn = 0; turn < run_.plan.preloads; ++turn) {
        SY_TRY(applyLoad(run_.plan.loads.back()));
        SY_TRY(applyLoad(run_.plan.loads.front()));
    }
    return waitUntil(cells_.clock().now() + fromSeconds(60 * run_.plan.restMinutes));
}

Result<void> LabRunner::creep()
{
    const TestPlan& plan = run_.plan;
    // A cell that is still recovering from the runs would seem to creep less.
    SY_TRY(waitUntil(cells_.clock().now() + fromSeconds(2 * 60 * plan.creepMinutes)));
    SY_TRY(takePoint(false));
    SY_TRY(applyLoad(plan.loads.back()));
    const Instant first = cells_.clock().now();
    // A shorter test is read at the standard's times scaled down, and a longer one goes on beyond them.
    std::set<double> minutes;
    for (const double minute : {0.0, 1.0, 2.5, 5.0, 10.0, 15.0, 20.0, 25.0, 30.0}) {
        const double scaled = minute * plan.creepMinutes / 30;
        minutes.insert(std::min(minute, scaled));
        if (scaled > 30) {
            minutes.insert(scaled);
        }
    }
    for (const double minute : minutes) {
        SY_TRY(waitUntil(first + fromSeconds(60 * minute)));
        SY_TRY(takePoint(false));
    }
    SY_TRY(applyLoad(plan.loads.front()));
    return takePoint(false);
}

Result<std::vector<LabPoint>> LabRunner::capture(double load, bool withInput)
{
    Result<std::vector<LabPoint>> points = cells_.capture(load, withInput, stop_);
    interrupted_ = failedWith(points, ErrorKind::NoReply);
    if (points) {
        SY_TRY(checkShown(load).or_else([this](const Error&) { interrupted_ = true; }));
    }
    return points;
}

Result<void> LabRunner::takePoint(bool withInput)
{
    const Instant start = cells_.clock().now();
    SY_ASSIGN(std::vector<LabPoint> points, capture(load_.value(), withInput));
    for (LabPoint& point : points) {
        point.seconds = toSeconds(start - stepBegun_);
        point.time = utcAt(start);
        run_.points[run_.step].push_back(point);
    }
    run_.markDirections(run_.step);
    return run_.savePoints(store_, run_.step);
}

} // namespace steelyard
