#include "core/base/tr.h"
#include "core/jobs/scale/renumbering.h"
#include "core/jobs/scale/scale_rewrite.h"
#include "core/jobs/support/remediation_kinds.h"

namespace steelyard {

namespace {

class ResumedScaleRewrite final : public Remediation {
public:
    using Remediation::Remediation;

    Result<void> proceed(const Consent& consent, const CaptureControl& control) override
    {
        SY_TRY(stage_->preview.consequences().check(consent));
        SY_TRY(rewrite_->write(*connected_, {.capture = control, .consent = consent}));
        connected_.reset();
        notes_ << rewrite_->record().checkText();
        return endWithEntry();
    }

private:
    Result<void> look(const std::stop_token& /*stop*/) override
    {
        SY_TRY(checkNothingChangedSince());
        SY_ASSIGN(rewrite_, ScaleRewrite::of(setUp_.store, setUp_.entry));
        SY_ASSIGN(const Scale scale, findScaleOn(setUp_.store, rewrite_->record().scale.id, setUp_.buses));
        connected_ = std::make_unique<ConnectedScale>(scale, setUp_.buses, *setUp_.families);
        SY_ASSIGN(const GroupPreview cells, rewrite_->preview(*connected_));
        GroupPreview::Member whole{.name = scale.name, .consequences = cells.consequences()};
        whole.consequences.notes << Tr::tr("The cells that were not finished are written and checked. Any load may be "
                                           "on the scale, as long as it is still.");
        stage_ = {{{whole}}};
        return {};
    }

    std::optional<ScaleRewrite> rewrite_;
    std::unique_ptr<ConnectedScale> connected_;
};

class RenumberingRemedy final : public Remediation {
public:
    using Remediation::Remediation;

    Result<void> proceed(const Consent& consent, const CaptureControl& /*control*/) override
    {
        SY_ASSIGN(Renumbering renumbering, fromJournal());
        SY_TRY(renumbering.remedy(consent, *setUp_.families));
        changed_ = renumbering.preview().members;
        stage_.reset();
        return {};
    }

private:
    Result<void> look(const std::stop_token& /*stop*/) override
    {
        SY_ASSIGN(const Renumbering renumbering, fromJournal());
        stage_ = {renumbering.preview()};
        return {};
    }

    [[nodiscard]] Result<Renumbering> fromJournal() const
    {
        return Renumbering::of(setUp_.store, setUp_.entry, setUp_.remedy, setUp_.buses, *setUp_.families);
    }
};

} // namespace

std::shared_ptr<Remediation> resumedScaleRewrite(Remediation::SetUp setUp)
{
    return std::make_shared<ResumedScaleRewrite>(std::move(setUp));
}

std::shared_ptr<Remediation> renumberingRemedy(Remediation::SetUp setUp)
{
    return std::make_shared<RenumberingRemedy>(std::move(setUp));
}

} // namespace steelyard
