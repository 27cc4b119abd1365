#include "core/changes/group_plan.h"

#include "core/changes/batch.h"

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
    SY_ASSIGN(const std::vector<MemberResult> results, applyEach(*this, store, consent));
    std::vector<Applied> done;
    done.reserve(results.size());
    for (const MemberResult& result : results) {
        if (result.error) {
            return fail(*result.error);
        }
        done.push_back(result.applied);
    }
    return done;
}

} // namespace steelyard
