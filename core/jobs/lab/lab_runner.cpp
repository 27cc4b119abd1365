#include "core/jobs/lab/lab_runner.h"

#include "core/base/tr.h"
#include "core/jobs/cell/linearisation.h"
#include "core/jobs/lab/analysis.h"
#include "core/jobs/lab/lab_tables.h"
#include "core/jobs/lab/outside_programs.h"
#include "core/jobs/lab/soak_watch.h"
#include "core/metrology/units.h"

#include <QLockFile>

namespace steelyard {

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
                      Quantity{1, plan.unit}.in(Unit("kg"), standardGravity).value_or(1));
}

LabRunner::LabRunner(LabRun run, OpenBuses buses, const Families& families, Store store, LabSurroundings around)
    : run_(std::move(run)), steps_(run_.plan.steps()), cells_(run_, buses, families), store_(std::move(store)),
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
    SY_TRY(cells_.connect(stop));
    return foreseeTables(run_, cells_, store_);
}

Result<void> LabRunner::go(const Consent& consent, const std::stop_token& stop)
{
    QLockFile lock(QString("%1/run-%2.lock").arg(store_.folder(), QString(run_.id.toUtf8().toHex())));
    lock.setStaleLockTime(0);
    if (!lock.tryLock()) {
        return fail(ErrorKind::PortBusy, Tr::tr("Another program is taking that run."));
    }
    std::optional<StayAwake> awake;
    if (!run_.simulated && !awake.emplace().works()) {
        around_.notice(Tr::tr("Steelyard cannot keep this computer awake. Switch off its sleep for the run."));
    }
    stop_ = stop;
    begun_ = cells_.clock().now();
    run_.ending.clear();
    SY_TRY(run_.save(store_));
    const Result<void> taken = takeSteps(consent);
    makeSafe();
    run_.ending = taken ? QString() : taken.error().message;
    run_.finished = taken ? QDateTime::currentDateTimeUtc() : QDateTime();
    if (taken) {
        for (std::size_t cell = 0; const CellOutcome& outcome : outcomesOf(run_)) {
            run_.cells[cell++].verdict = outcome.verdict();
        }
    }
    const Result<void> saved = run_.save(store_);
    return taken ? saved : taken;
}

void LabRunner::makeSafe()
{
    const TestPlan& plan = run_.plan;
    const auto order = [this](const decltype(around_.setLoad)& machine, double value, const QString& instruction) {
        if (const Result<void> done = machine ? machine(value, {}) : Result<void>(); !machine || !done) {
            around_.notice(((done ? QString() : done.error().message) + ' ' + instruction + '.').trimmed());
        }
    };
    order(around_.setLoad, 0, Tr::tr("Take the load off"));
    order(around_.setTemperature, plan.safeTemperature,
          Tr::tr("Set the chamber to %1 °C").arg(localNumber(plan.safeTemperature)));
}

Result<void> LabRunner::takeSteps(const Consent& consent)
{
    constexpr int mostAttempts = 4;
    bool behind = run_.step > 0;

    for (int attempts = 0; run_.step < std::ssize(steps_);) {
        const LabStep& step = steps_[run_.step];
        interrupted_ = false;
        stepBegun_ = cells_.clock().now();
        Result<void> taken =
            (behind ? catchUp(step, consent) : Result<void>()).and_then([&] { return take(step, consent); });
        behind = !taken;
        if (!taken && (!interrupted_ || ++attempts == mostAttempts)) {
            return taken;
        }
        if (!taken) {
            around_.notice(Tr::tr("%1 The step is taken again, after a new soak.").arg(taken.error().message));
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
        run_.points[run_.step].clear();
    }
    switch (step.kind) {
    case LabStep::Kind::Soak: return soak(run_.plan.temperatures[step.soak]);
    case LabStep::Kind::Preload: return preload();
    case LabStep::Kind::Creep: return creep();
    case LabStep::Kind::WriteTables:
        writeTables(run_, cells_, store_, consent, stop_);
        return stop_.stop_requested() ? cancelled() : Result<void>();
    case LabStep::Kind::Run: break;
    }
    for (const double load : upAndDown(run_.plan.loads)) {
        SY_TRY(applyLoad(load));
        SY_TRY(takePoint());
    }
    return {};
}

Result<void> LabRunner::soak(double celsius)
{
    const SoakRule& rule = run_.plan.soak;
    if (around_.setTemperature) {
        SY_TRY(around_.setTemperature(celsius, stop_));
    }
    std::vector<SoakWatch> watches;
    watches.reserve(run_.cells.size());
    for (const LabCell& cell : run_.cells) {
        watches.emplace_back(rule, celsius, cell.fullScale);
    }
    const Instant start = cells_.clock().now();
    SY_TRY(watch(std::min<Duration>(20s, fromSeconds(rule.minutes * 60 / 30)),
                 [&](const std::vector<Glance>& glances) -> Result<bool> {
                     const bool gap = std::exchange(interrupted_, false);
                     std::vector<std::size_t> restless = cells_.active();
                     const std::size_t all = restless.size();
                     std::erase_if(restless, [&](std::size_t cell) {
                         watches[cell].take(gap ? Glance() : glances[cell], cells_.clock().now());
                         return watches[cell].settled();
                     });
                     const bool far = std::abs(progress_.temperature.value_or(celsius) - celsius) > rule.band;
                     progress_.prompt = far && !around_.setTemperature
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
    SY_TRY(takePoint());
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
        SY_TRY(takePoint());
    }
    SY_TRY(applyLoad(plan.loads.front()));
    return takePoint();
}

Result<std::vector<LabPoint>> LabRunner::capture(double load)
{
    return cells_.capture(load, stop_).or_else([this](const Error& error) {
        interrupted_ = error.kind == ErrorKind::NoReply;
    });
}

Result<void> LabRunner::takePoint()
{
    const double seconds = toSeconds(cells_.clock().now() - stepBegun_);
    SY_ASSIGN(std::vector<LabPoint> points, capture(load_.value()));
    for (LabPoint& point : points) {
        point.seconds = seconds;
        run_.points[run_.step].push_back(point);
    }
    run_.markDirections(run_.step);
    return run_.savePoints(store_, run_.step);
}

} // namespace steelyard
