#include "core/base/tr.h"
#include "core/jobs/cell/progress_fields.h"
#include "core/jobs/support/remediation_kinds.h"

namespace steelyard {

namespace {

// Puts the old settings back, takes the points that are missing, and then commits and checks as usual.
class ResumedProcedure final : public Remediation {
public:
    using Remediation::Remediation;

    Result<void> proceed(const Consent& consent, const CaptureControl& control) override
    {
        SY_TRY(stage_->preview.consequences().check(consent));
        if (!procedure_) {
            SY_TRY(beginAgain(consent));
        } else if (const std::optional<std::size_t> index = missingPoint()) {
            SY_TRY(procedure_->capture(*index, consent, control));
        } else {
            SY_ASSIGN(const ProcedureOutcome outcome, procedure_->commit(consent, control));
            notes_ << outcome.check.describe();
            return endWithEntry();
        }
        GroupPreview::Member& own = stage_->preview.members.front();
        if (const std::optional<std::size_t> index = missingPoint()) {
            own.consequences = procedure_->foreseen();
            stage_->instruction = procedure_->points()[*index].instruction();
            return {};
        }
        SY_ASSIGN(const ProcedurePreview preview, procedure_->preview());
        own.changes = preview.changes;
        own.consequences = preview.consequences;
        stage_->instruction.clear();
        return {};
    }

    Result<void> abandon() override { return procedure_ ? procedure_->cancel() : Result<void>(); }

private:
    Result<void> look(const std::stop_token& stop) override
    {
        SY_TRY(checkNothingChangedSince());
        SY_ASSIGN(const QJsonObject json, progressOfJob(setUp_.store, setUp_.entry.key));
        if (json.contains(pointsInSavedJob)) {
            return fail(ErrorKind::Unsupported,
                        Tr::tr("Change %1 had several cells or a reference instrument. Undo it, and go on "
                               "with the job from the window's start page, where the loads that were taken are kept.")
                            .arg(setUp_.entry.key));
        }
        SY_ASSIGN(progress_, fromArchive<ProcedureProgress>(json));
        SY_ASSIGN(session_, reach(setUp_.entry, stop));
        SY_ASSIGN(GroupPreview::Member own, describe(setUp_.entry));
        own.changes.clear();
        SY_ASSIGN(own.consequences, foreseeCalibration(*session_, setUp_.store));
        own.consequences.notes << Tr::tr("The old settings are put back first. The job then goes on from the points "
                                         "that it had taken, and is checked.");
        stage_ = {{{own}}};
        return {};
    }

    Result<void> beginAgain(const Consent& consent)
    {
        const Store& store = setUp_.store;
        SY_ASSIGN(const auto job, JournalJob::takeOver(store, setUp_.entry));
        SY_ASSIGN(const ChangeRequest back, takeBackRequest(session_->family(), store, job, setUp_.entry.device));
        SY_TRY(planAndApply(*session_, store, back, consent));
        SY_ASSIGN(procedure_, rebuild());
        procedure_->resumeJob(job, progress_.points);
        return {};
    }

    [[nodiscard]] Result<std::shared_ptr<Procedure>> rebuild() const
    {
        if (setUp_.entry.job == JobKind::Calibration) {
            SY_ASSIGN(const auto options, fromArchive<CalibrationOptions>(progress_.setUp));
            return Calibration::begin(session_, setUp_.store, options);
        }
        if (setUp_.entry.job == JobKind::Linearisation) {
            SY_ASSIGN(const auto kept, fromArchive<LinearisationSetUp>(progress_.setUp));
            return Linearisation::begin(session_, setUp_.store, kept.source, kept.method);
        }
        SY_ASSIGN(const auto kept, fromArchive<CompensationSetUp>(progress_.setUp));
        return Compensation::begin(session_, setUp_.store, kept.options, kept.method);
    }

    [[nodiscard]] std::optional<std::size_t> missingPoint() const
    {
        const std::vector<TestPoint>& points = procedure_->points();
        const auto missing =
            std::ranges::find_if(points, [](const TestPoint& point) { return point.used && !point.capture; });
        return missing != points.end() ? std::optional<std::size_t>(missing - points.begin()) : std::nullopt;
    }

    ProcedureProgress progress_;
    std::shared_ptr<Session> session_;
    std::shared_ptr<Procedure> procedure_;
};

} // namespace

std::shared_ptr<Remediation> resumedProcedure(Remediation::SetUp setUp)
{
    return std::make_shared<ResumedProcedure>(std::move(setUp));
}

} // namespace steelyard
