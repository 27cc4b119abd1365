#include "core/changes/group_plan.h"

#include "core/base/tr.h"
#include "core/changes/journal_job.h"

namespace steelyard {

Result<void> GroupPlan::add(const std::shared_ptr<Session>& session, const Store& store, const ChangeRequest& request,
                            const std::stop_token& stop)
{
    SY_ASSIGN(Plan plan, planOn(*session, store, request, stop));
    members.push_back({session, std::move(plan)});
    return {};
}

GroupPreview GroupPlan::preview() const
{
    GroupPreview all{.faults = notes};
    for (const auto& [session, plan] : members) {
        all.members.push_back({plan.device.name(), &session->family().parameters(), plan.changes, plan.consequences});
    }
    return all;
}

Consequences GroupPreview::consequences() const
{
    Consequences all{.unchecked = !faults.isEmpty(), .notes = faults};
    for (const Member& member : members) {
        const Consequences& own = member.consequences;
        all.restarts |= own.restarts;
        all.movesSeal |= own.movesSeal;
        all.breaksSeal |= own.breaksSeal;
        all.wipes |= own.wipes;
        all.movesLink |= own.movesLink;
        all.leavesProtocol |= own.leavesProtocol;
        all.unchecked |= own.unchecked;
        for (const QString& note : own.notes) {
            const bool shared = std::ranges::all_of(
                members, [&](const Member& each) { return each.consequences.notes.contains(note); });
            all.notes << (shared ? note : QString("%1: %2").arg(member.name, note));
        }
    }
    all.notes.removeDuplicates();
    return all;
}

Result<std::vector<Applied>> GroupPlan::apply(const Store& store, const Consent& consent) const
{
    SY_TRY(consequences().check(consent));
    std::vector<Plan> plans;
    std::ranges::transform(members, std::back_inserter(plans), &Member::plan);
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
    std::vector<Applied> done;
    for (const Plan& plan : plans) {
        Result<Applied> applied = applyOn(*members[done.size()].session, store, plan, consent);
        if (!applied && job) {
            const qint64 key = job->key().value();
            SY_TRY(job->giveUp());
            QString& message = applied.error().message;
            message += ' ' + Tr::tr("%1 of %2 devices were changed before that.").arg(done.size()).arg(members.size());
            if (const auto entry = Journal(store).entry(key); entry && entry->state == EntryState::Interrupted) {
                message += ' ' + cutOffAdvice();
            }
        }
        SY_ASSIGN(Applied result, std::move(applied));
        done.push_back(std::move(result));
    }
    if (job) {
        SY_TRY(job->finish());
    }
    return done;
}

} // namespace steelyard
