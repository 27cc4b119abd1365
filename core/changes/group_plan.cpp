#include "core/changes/group_plan.h"

#include "core/base/tr.h"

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
    GroupPreview all;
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
    std::vector<Applied> done;
    for (const Member& member : members) {
        Result<Applied> applied = applyOn(*member.session, store, member.plan, consent);
        if (!applied && members.size() > 1) {
            applied.error().message +=
                ' ' + Tr::tr("%1 of %2 devices were changed before that.").arg(done.size()).arg(members.size());
        }
        SY_ASSIGN(Applied result, std::move(applied));
        done.push_back(std::move(result));
    }
    return done;
}

} // namespace steelyard
