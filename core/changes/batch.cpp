#include "core/changes/batch.h"

#include "core/base/tr.h"
#include "core/changes/journal_job.h"

namespace steelyard {

namespace {

Error wouldStrandOthers()
{
    return {ErrorKind::BadInput,
            Tr::tr("A new rate would cut these devices off from the others on their bus. Move the whole bus instead: "
                   "“bus rate”, or Support → Move a bus to another rate.")};
}

// Ends the batch's entry in the history, and says in what state the failure has left that device.
Result<void> giveUpBatch(JournalJob& job, const Store& store, const Plan& plan, MemberResult& failed)
{
    const qint64 key = job.key().value();
    SY_ASSIGN(const JournalEntry part, Journal(store).partOfJob(key, plan.device.key));
    if (part.planWasCut || part.inRam) {
        failed.state = MemberResult::State::CutOff;
    }
    SY_TRY(job.giveUp());
    if (const auto entry = Journal(store).entry(key); entry && entry->state == EntryState::Interrupted) {
        failed.error->message += ' ' + cutOffAdvice();
    }
    return {};
}

} // namespace

QString MemberResult::describe() const
{
    switch (state) {
    case State::NotWritten: return error ? Tr::tr("Not written.") : Tr::tr("Not written, since another device failed.");
    case State::Unchanged: return Tr::tr("Nothing to change.");
    case State::Written: return Tr::tr("Written and read back.");
    case State::CutOff: return Tr::tr("Cut off: it may hold a mixture of old and new settings.");
    }
    return {};
}

Result<void> checkBatchSetting(const ParameterSpec& spec)
{
    const QStringList names = spec.aliases + QStringList{spec.key};
    if (names.contains("address", Qt::CaseInsensitive)) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("Several devices at one address would collide. Change addresses one device at a time."));
    }
    return names.contains("baud", Qt::CaseInsensitive) ? Result<void>(fail(wouldStrandOthers())) : Result<void>();
}

Result<void> addToBatch(GroupPlan& batch, const std::shared_ptr<Session>& session, const Store& store,
                        const ChangeRequest& request, const std::stop_token& stop)
{
    SY_TRY(session->checkNotHeld());
    SY_ASSIGN(Plan plan, planOn(*session, store, request, stop));
    if (plan.waypoints.back().baud != plan.waypoints.front().baud) {
        return fail(wouldStrandOthers());
    }
    if (plan.waypoints.back() != plan.waypoints.front()) {
        return fail(ErrorKind::BadInput, Tr::tr("This would move the device to %1. Do that one device at a time.")
                                             .arg(plan.waypoints.back().describe()));
    }
    batch.members.push_back({session, std::move(plan)});
    return {};
}

QString sharedCalibrationWarning(const ParameterSpec& spec)
{
    return Tr::tr("%1 is part of each cell's own calibration. With the same value in several cells, their weights may "
                  "be wrong.")
        .arg(spec.name());
}

void warnOfSharedCalibration(GroupPlan& batch)
{
    for (auto& [session, plan] : batch.members) {
        const ParameterTable& table = session->family().parameters();
        for (const Assignment& wanted : plan.request.assignments) {
            const auto getsItToo = [&wanted](const GroupPlan::Member& other) {
                return std::ranges::any_of(other.plan.request.assignments, [&wanted](const Assignment& each) {
                    return each.key == wanted.key && each.value == wanted.value;
                });
            };
            if (table.at(wanted.key).is(Trait::OwnCalibration) && std::ranges::count_if(batch.members, getsItToo) > 1) {
                plan.consequences.notes << sharedCalibrationWarning(table.at(wanted.key));
            }
        }
    }
}

Result<std::vector<MemberResult>> applyEach(const GroupPlan& group, const Store& store, const Consent& consent)
{
    SY_TRY(group.consequences().check(consent));
    std::vector<Plan> plans;
    std::ranges::transform(group.members, std::back_inserter(plans), &GroupPlan::Member::plan);
    std::shared_ptr<JournalJob> job;
    if (plans.size() > 1 && !plans.front().request.job) {
        const ChangeRequest& first = plans.front().request;
        job = std::make_shared<JournalJob>(store, JobKind::Group, first.purpose, first.followUp);
        // All are journalled first, so that a resume knows of those that were never begun.
        for (Plan& plan : plans) {
            plan.request.job = job;
            SY_TRY(Journal(store).add(plan, EntryState::Intended));
        }
    }
    std::vector<MemberResult> results(plans.size());
    for (std::size_t index = 0; index < plans.size(); ++index) {
        MemberResult& result = results[index];
        Result<Applied> applied = applyOn(*group.members[index].session, store, plans[index], consent);
        if (!applied) {
            result.error = applied.error();
            if (job) {
                result.error->message +=
                    ' ' + Tr::tr("%1 of %2 devices were changed before that.").arg(index).arg(plans.size());
                SY_TRY(giveUpBatch(*job, store, plans[index], result));
            } else if (result.error->message.endsWith(cutOffAdvice())) {
                result.state = MemberResult::State::CutOff;
            }
            return results;
        }
        result.state = applied->entry ? MemberResult::State::Written : MemberResult::State::Unchanged;
        result.applied = std::move(*applied);
    }
    if (job) {
        SY_TRY(job->finish());
    }
    return results;
}

} // namespace steelyard
