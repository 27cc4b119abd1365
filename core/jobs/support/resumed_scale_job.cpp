#include "core/base/tr.h"
#include "core/jobs/scale/replacement.h"
#include "core/jobs/scale/scale_records.h"
#include "core/jobs/support/remediation_kinds.h"

namespace steelyard {

namespace {

// An adjustment, or the replacing of a cell.
class ResumedScaleJob final : public Remediation {
public:
    explicit ResumedScaleJob(SetUp setUp) : Remediation(std::move(setUp)), job_(setUp_.store, *setUp_.families) {}

    Result<void> proceed(const Consent& consent, const CaptureControl& control) override
    {
        SY_TRY(stage_->preview.consequences().check(consent));
        if (replacement_) {
            SY_ASSIGN(const auto entry, JournalJob::takeOver(setUp_.store, setUp_.entry));
            SY_TRY(replaceCell(job_, setUp_.buses, *setUp_.families, setUp_.store, *replacement_, consent, control,
                               entry));
        } else {
            SY_TRY(job_.resumeAdjustment(setUp_.entry, consent));
            SY_TRY(job_.commitAdjustment(consent, control));
        }
        job_.disconnect();
        notes_ << Tr::tr("The visit to %1 is open. Test the scale as left.").arg(job_.scale().name);
        return endWithEntry();
    }

private:
    Result<void> look(const std::stop_token& stop) override
    {
        SY_TRY(checkNothingChangedSince());
        SY_ASSIGN(const AdjustmentProgress progress, adjustmentProgress(setUp_.store, setUp_.entry.key));
        SY_ASSIGN(Scale scale, findScale(setUp_.store, progress.scale));
        if (scale.ports().size() == 1) {
            SY_ASSIGN(const Bus* const bus, busOf(setUp_.entry));
            SY_ASSIGN(scale, onPort(scale, bus->port().name));
        }
        for (const QString& port : scale.ports()) {
            if (!setUp_.buses.contains(port) && setUp_.entry.job == JobKind::Replacement) {
                return fail(ErrorKind::Unsupported, Tr::tr("This scale is on several ports. Replace the cell again."));
            }
            if (!setUp_.buses.contains(port)) {
                return fail(ErrorKind::Unsupported,
                            Tr::tr("The scale's cells are on other ports now. Adjust it again."));
            }
        }
        SY_TRY(job_.open(scale));
        GroupPreview::Member whole{.name = scale.name};
        if (setUp_.entry.job == JobKind::Replacement) {
            SY_ASSIGN(replacement_, replacementOfJob(setUp_.store, setUp_.entry.key));
            SY_ASSIGN(whole.consequences, replacementConsequences(scale, *replacement_));
        } else {
            SY_TRY(job_.connect(setUp_.buses, {stop}));
            SY_ASSIGN(whole.consequences, job_.foreseeAdjustment());
            whole.consequences.notes << Tr::tr(
                "The cells that the adjustment had not finished are written and checked. "
                "Any load may be on the deck, as long as it is still.");
        }
        stage_ = {{{whole}}};
        return {};
    }

    ScaleJob job_;
    std::optional<Replacement> replacement_;
};

} // namespace

std::shared_ptr<Remediation> resumedScaleJob(Remediation::SetUp setUp)
{
    return std::make_shared<ResumedScaleJob>(std::move(setUp));
}

} // namespace steelyard
