#include "core/jobs/cell/procedure.h"

#include "core/base/tr.h"
#include "core/changes/remedies.h"
#include "core/jobs/cell/progress_fields.h"
#include "core/store/procedure_records.h"

#include <cmath>

namespace steelyard {

bool DeviceCheck::passed() const
{
    return std::abs(shown - expected) <= tolerance;
}

QString DeviceCheck::describe() const
{
    const int decimals = std::clamp(1 - static_cast<int>(std::floor(std::log10(tolerance * unit.multiple()))), 0, 9);
    const auto number = [&](double value) { return localFixed(value * unit.multiple(), decimals); };
    return Tr::tr("Check: the reading is %1, where %2 ± %3 was expected.")
        .arg(unit.plain().after(number(shown)), number(expected), unit.plain().after(number(tolerance)));
}

Error DeviceCheck::failure() const
{
    return {ErrorKind::NotWritten,
            describe() + ' ' + Tr::tr("The load may have moved, or the device holds a zero of its own.")};
}

QJsonObject toJson(const std::vector<TestPoint>& points, const ProcedureOutcome& outcome)
{
    QJsonArray taken;
    for (const TestPoint& point : points) {
        if (const std::optional<Capture>& capture = point.capture) {
            QJsonObject entry{{"load", point.load},      {"used", point.used},
                              {"mean", capture->mean},   {"deviation", capture->deviation},
                              {"count", capture->count}, {"temperature", orNull(capture->temperature)}};
            if (point.measured) {
                entry.insert("reference", toArchive(*point.measured));
            }
            if (point.thermometer) {
                entry.insert("thermometer", toArchive(*point.thermometer));
            }
            taken.append(entry);
        }
    }
    return {{"points", taken},
            {"changes", toJson(outcome.changes)},
            {"check_expected", outcome.check.expected},
            {"check_shown", outcome.check.shown},
            {"check_unit", outcome.check.unit.symbol()},
            {"in_device", outcome.inDevice}};
}

Result<Consequences> foreseeCalibration(Session& session, const Store& store)
{
    return session.run([&](Connection& connection) -> Result<Consequences> {
        Device& device = connection.device();
        if (device.calibrator() == nullptr) {
            return fail(ErrorKind::Unsupported, Tr::tr("%1 cannot be calibrated.").arg(device.family().info().title));
        }
        SY_ASSIGN(const Seal seal, device.seal());
        SY_ASSIGN(const DeviceRecord record, recordOf(store, connection));
        return sealConsequences(seal, record.sealed, device.calibrator()->traits(), true);
    });
}

Result<void> Procedure::foresee(bool writesDevice)
{
    if (writesDevice) {
        SY_ASSIGN(foreseen_, foreseeCalibration(*session_, store_));
        SY_ASSIGN(device_, recordOf(store_, *session_));
    }
    return {};
}

void Procedure::beginJob(JobKind kind, QJsonObject setUp)
{
    setUp_ = std::move(setUp);
    job_ = std::make_shared<JournalJob>(store_, kind, purpose());
}

Result<void> Procedure::joinJob(std::shared_ptr<JournalJob> job)
{
    SY_ASSIGN(joinedAfterPlan_, job->lastPlan());
    job_ = std::move(job);
    ownsJob_ = false;
    return {};
}

void Procedure::resumeJob(std::shared_ptr<JournalJob> job, std::vector<TestPoint> points)
{
    job_ = std::move(job);
    points_ = std::move(points);
}

Result<void> Procedure::clearUpAfterCutOffJobs()
{
    SY_ASSIGN(const std::vector<JournalEntry> cutOff, Journal(store_).interrupted());
    for (const JournalEntry& entry : cutOff) {
        const std::optional<JournalEntry> own = seenFrom(entry, device_->key);
        if (entry.job && own && !own->onlyInRam.isEmpty()) {
            SY_ASSIGN(const auto job, JournalJob::takeOver(store_, entry));
            SY_TRY(planAndApply(*session_, store_, {.revert = own->onlyInRam, .job = job}, {.breakSeal = true}));
            SY_TRY(job->end(EntryState::Interrupted));
        }
    }
    return {};
}

Result<void> Procedure::saveProgress()
{
    if (!job_ || !ownsJob_) {
        return {};
    }
    return job_->saveProgress(*device_, toArchive(ProcedureProgress{setUp_, points_}));
}

Result<Applied> Procedure::change(ChangeRequest request, const Consent& consent)
{
    request.purpose = purpose();
    request.job = job_;
    SY_ASSIGN(const Plan plan, planOn(*session_, store_, request));
    SY_TRY(plan.consequences.check(consent));
    SY_TRY(saveProgress());
    return applyOn(*session_, store_, plan, consent);
}

Result<std::vector<Change>> Procedure::keepChanges()
{
    if (!job_ || !job_->key()) {
        return std::vector<Change>();
    }
    const auto ownPart = [this] { return Journal(store_).partOfJob(*job_->key(), device_->key, joinedAfterPlan_); };
    SY_ASSIGN(JournalEntry part, ownPart());
    if (!part.onlyInRam.isEmpty()) {
        SY_TRY(change({.revert = part.onlyInRam}, {.breakSeal = true}));
        SY_ASSIGN(part, ownPart());
    }
    return part.changes;
}

Result<void> Procedure::finishJob()
{
    if (!job_) {
        return {};
    }
    if (ownsJob_) {
        return job_->finish();
    }
    SY_ASSIGN(joinedAfterPlan_, job_->lastPlan());
    return {};
}

Error Procedure::withdraw(Error error)
{
    const Result<void> restored = cancel();
    error.message += ' ' + (restored ? Tr::tr("The old settings are back.") : restored.error().message);
    return error;
}

Result<void> Procedure::cancel()
{
    if (job_ && job_->key()) {
        SY_ASSIGN(const ChangeRequest request,
                  takeBackRequest(session_->family(), store_, job_, device_->key, joinedAfterPlan_));
        if (!request.assignments.empty() || !request.revert.isEmpty()) {
            if (Result<Applied> back = planAndApply(*session_, store_, request, {.breakSeal = true}); !back) {
                back.error().message += ' ' + cutOffAdvice();
                return fail(back.error());
            }
        }
        if (ownsJob_) {
            SY_TRY(job_->end(EntryState::RolledBack));
        } else {
            SY_ASSIGN(joinedAfterPlan_, job_->lastPlan());
        }
    }
    cancelled();
    return {};
}

} // namespace steelyard
