#include "core/jobs/cell/shunt_check.h"

#include "core/base/tr.h"
#include "core/changes/apply.h"
#include "core/changes/journal_job.h"
#include "core/store/procedure_records.h"
#include "core/store/weight_formats.h"

namespace steelyard {

QString ShuntResult::describe() const
{
    const QString text = Tr::tr("The shunt adds %1 mV/V, which reads as %2. A bridge of 350 Ω gives about %3 mV/V.")
                             .arg(localFixed(step, 5), Quantity{asWeight, unit}.text(6), localNumber(nominal));
    return lastTime ? text + ' ' +
                          Tr::tr("That is %1 % from the last check.").arg(localFixed(100 * (step / *lastTime - 1), 3))
                    : text;
}

Result<ShuntResult> checkShunt(Session& session, const Store& store, const CaptureControl& control)
{
    const std::optional<Shunt> shunt = session.family().info().shunt;
    if (!shunt) {
        return fail(ErrorKind::Unsupported, Tr::tr("%1 has no shunt.").arg(session.family().info().title));
    }
    SY_ASSIGN(const InputScale scale, session.run([&](Connection& connection) {
        return connection.device().calibrator()->inputScale(shunt->stage);
    }));
    SY_ASSIGN(const StraightLine line, session.run([&](Connection& connection) {
        return connection.device().calibrator()->presentLine(shunt->stage);
    }));
    const auto job = std::make_shared<JournalJob>(store, JobKind::ShuntCheck, Tr::tr("shunt check"));
    const auto switchTo = [&](const QString& action) {
        Result<Applied> done;
        for (int attempt = 0; attempt == 0 || (outcomeUnknown(done) && attempt < 5); ++attempt) {
            done =
                planAndApply(session, store, {.purpose = job->purpose(), .action = ActionCall{action}, .job = job}, {});
        }
        return done;
    };
    const auto measure = [&](const QString& action) -> Result<Capture> {
        SY_TRY(switchTo(action));
        if (!session.bus().clock().sleepFor(2 * scale.updatePeriod, control.stop)) {
            return cancelled();
        }
        return captureStable(
            session, [&](Device& device) { return device.calibrator()->readInput(shunt->stage); }, scale, control);
    };
    const Result<Capture> without = measure(shunt->off);
    if (!without) {
        SY_TRY(job->end(EntryState::RolledBack));
        return fail(without.error());
    }
    // From here until the shunt is off again, a failure leaves the job cut off.
    SY_TRY(session.run([&](Connection& connection) { return connection.device().borrow(shunt->on, 0); }));
    const Result<Capture> with = measure(shunt->on);
    if (Result<Applied> off = switchTo(shunt->off); !off) {
        off.error().message += ' ' + Tr::tr("The shunt may still be on: switch the device off and on.");
        return fail(off.error());
    }
    SY_TRY(session.run([&](Connection& connection) {
        connection.device().returned(shunt->on);
        return Result<void>();
    }));
    if (!with) {
        SY_TRY(job->end(EntryState::RolledBack));
        return fail(with.error());
    }
    SY_TRY(job->finish());
    ShuntResult result{with->mean - without->mean, shunt->nominal, line.gain * (with->mean - without->mean)};
    SY_ASSIGN(const WeightFormat format, readWeightFormat(session, store));
    result.unit = format.unit;
    SY_ASSIGN(const std::optional<QJsonObject> last, lastRecord(session, store, "shunt"));
    if (last && last->value("step").toDouble() != 0) {
        result.lastTime = last->value("step").toDouble();
    }
    SY_TRY(addRecord(session, store, "shunt",
                     {{"step", result.step}, {"as_weight", result.asWeight}, {"unit", result.unit.symbol()}}));
    return result;
}

} // namespace steelyard
