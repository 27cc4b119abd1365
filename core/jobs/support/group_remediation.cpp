#include "core/base/tr.h"
#include "core/jobs/scale/adjustment_progress.h"
#include "core/jobs/scale/scale_rewrite.h"
#include "core/jobs/support/remediation_kinds.h"

namespace steelyard {

namespace {

class GroupRemediation final : public Remediation {
public:
    using Remediation::Remediation;

    Result<void> proceed(const Consent& consent, const CaptureControl& /*control*/) override
    {
        SY_TRY(plan_.consequences().check(consent));
        SY_TRY(alignScale(true));
        SY_ASSIGN(const std::vector<Applied> applied, plan_.apply(setUp_.store, consent));
        if (plan_.members.empty()) {
            SY_TRY(Journal(setUp_.store).conclude({setUp_.entry.key, setUp_.remedy}));
        }
        SY_TRY(alignScale(false));
        changed_ = plan_.preview().members;
        for (std::size_t index = 0; index < applied.size(); ++index) {
            changed_[index].changes = applied[index].changes;
        }
        if (setUp_.entry.job == JobKind::Numbering) {
            notes_ << Tr::tr("Number the other new devices as before.");
        }
        stage_.reset();
        return {};
    }

private:
    Result<void> look(const std::stop_token& stop) override
    {
        for (const JournalEntry& part : setUp_.entry.parts()) {
            // A numbered device that has ended its move may have been taken off the bus.
            if (part.changes.empty() || (part.job == JobKind::Numbering && !part.planWasCut)) {
                continue;
            }
            SY_ASSIGN(const std::shared_ptr<Session> session, reach(part, stop));
            SY_ASSIGN(const ChangeRequest request, remedyRequest(session->family(), part, setUp_.remedy));
            SY_TRY(plan_.add(session, setUp_.store, request, stop));
        }
        if (plan_.members.size() > 1) {
            plan_.notes << Tr::tr("“%1” was one change to %n device(s), so all of them are written.", nullptr,
                                  static_cast<int>(plan_.members.size()))
                               .arg(setUp_.entry.purpose);
        }
        SY_ASSIGN(scaleJob_, findScaleJob());
        if (scaleJob_) {
            plan_.notes << Tr::tr("The scale is then marked as not checked with weights.");
        }
        stage_ = {plan_.preview()};
        return {};
    }

    // The entry may be an undo of a scale's job, or an undo of such an undo.
    [[nodiscard]] Result<std::optional<qint64>> findScaleJob() const
    {
        JournalEntry entry = setUp_.entry;
        while (entry.followUpOf) {
            SY_ASSIGN(entry, Journal(setUp_.store).entry(*entry.followUpOf));
        }
        const bool ofScale = entry.job == JobKind::Adjustment || entry.job == JobKind::Replacement;
        return ofScale ? std::optional(entry.key) : std::nullopt;
    }

    [[nodiscard]] Result<void> alignScale(bool inFlux) const
    {
        if (!scaleJob_) {
            return {};
        }
        SY_ASSIGN(const JournalEntry job, Journal(setUp_.store).entry(*scaleJob_));
        if (ScaleRewrite::made(setUp_.store, job)) {
            return ScaleRewrite::alignScale(setUp_.store, job, inFlux);
        }
        return alignScaleWith(setUp_.store, job, inFlux);
    }

    GroupPlan plan_;
    std::optional<qint64> scaleJob_;
};

} // namespace

std::shared_ptr<Remediation> groupRemediation(Remediation::SetUp setUp)
{
    return std::make_shared<GroupRemediation>(std::move(setUp));
}

} // namespace steelyard
