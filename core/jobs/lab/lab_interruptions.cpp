// The part of LabRunner that keeps the run's times, its interruptions and the temperature's course.
#include "core/base/tr.h"
#include "core/jobs/lab/lab_runner.h"

namespace steelyard {

QDateTime LabRunner::utcAt(Instant instant) const
{
    return utcOn(cells_.clock(), instant).addMSecs(clockShift_);
}

void LabRunner::beginSession()
{
    begun_ = cells_.clock().now();
    courseSaved_ = begun_;
    // A simulated night ends in the future, and what follows it must not seem to come first.
    if (run_.simulated) {
        clockShift_ = std::max<qint64>(0, utcOn(cells_.clock(), begun_).msecsTo(run_.latestTime()));
    }
    const bool fresh = run_.step == 0 && run_.course.samples.empty() && run_.interruptions.empty();
    if (fresh) {
        run_.started = utcAt(begun_);
    } else if (!isInterrupted()) {
        // Earlier releases kept only why a run had ended.
        const QString cut = Tr::tr("Steelyard was cut off, as by a power cut or a restart of the computer.");
        run_.interruptions.push_back({run_.latestTime(), {}, run_.step, run_.ending.isEmpty() ? cut : run_.ending});
    }
    endInterruption();
    run_.ending.clear();
}

bool LabRunner::isInterrupted() const
{
    return !run_.interruptions.empty() && !run_.interruptions.back().ended.isValid();
}

void LabRunner::noteInterruption(const QString& cause)
{
    if (isInterrupted()) {
        QString& known = run_.interruptions.back().cause;
        known = cause.startsWith(known) ? cause : known + ' ' + cause;
    } else {
        run_.interruptions.push_back({utcAt(silentSince_.value_or(cells_.clock().now())), {}, run_.step, cause});
    }
}

void LabRunner::endInterruption()
{
    silentSince_.reset();
    if (isInterrupted()) {
        run_.interruptions.back().ended = utcAt(cells_.clock().now());
    }
}

// Nothing is measured meanwhile, so the load comes off if that can be done. The wait is short, because without a
// temperature nothing would notice a chamber that runs away.
Result<void> LabRunner::awaitRecovery(const QString& cause)
{
    constexpr auto patience = 30min;
    Clock& clock = cells_.clock();
    const Instant since = silentSince_.value_or(clock.now());
    noteInterruption(cause);
    SY_TRY(run_.save(store_));
    around_.notice(Tr::tr("%1 The step is taken again, after a new soak.").arg(cause));
    progress_.activity = Tr::tr("Interrupted: waiting for everything to answer");
    load_.reset();
    if (drives(EquipmentRole::Loader)) {
        std::ignore = order(EquipmentRole::Loader, run_.plan.loads.front(), stop_);
    }
    interrupted_ = false;
    for (const Instant start = clock.now(); clock.sleepFor(20s, stop_);) {
        SY_TRY(look());
        if (cells_.silence().isEmpty()) {
            endInterruption();
            return run_.save(store_);
        }
        if (clock.now() - std::max(since, start - 2min) > patience) {
            return fail(ErrorKind::NoReply, Tr::tr("%1 That has lasted %2 minutes, so the run ends.")
                                                .arg(cells_.silence(), QString::number(patience.count())));
        }
    }
    return cancelled();
}

Result<void> LabRunner::noteTemperature(double celsius)
{
    const Instant now = cells_.clock().now();
    const bool first = run_.course.samples.empty();
    if (run_.course.add(utcAt(now), celsius, setPoint_) && (first || now - courseSaved_ >= 15min)) {
        courseSaved_ = now;
        return run_.saveCourse(store_);
    }
    return {};
}

} // namespace steelyard
