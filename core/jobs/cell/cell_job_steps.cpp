// How a CellJob describes its steps.

#include "core/base/tr.h"
#include "core/jobs/cell/cell_job.h"

#include <cmath>

namespace steelyard {

namespace {

constexpr double recognisedShare = 0.1; // of the largest load: how far off the old calibration may be

// Nothing unless the device already weighs in a unit to which the load converts.
std::optional<ExpectedWeight> weightExpectedAt(const TestPoint& point, const std::vector<TestPoint>& all,
                                               const WeightFormat& format)
{
    const auto size = [](const TestPoint& each) { return std::abs(each.load); };
    const double largest = size(std::ranges::max(all, {}, size));
    const Result<double> factor = Quantity{1, point.unit}.in(format.unit, standardGravity);
    if (!format.calibrated() || !point.unit.isLoad() || !factor || largest == 0) {
        return {};
    }
    return ExpectedWeight{*factor * point.load, *factor * recognisedShare * largest};
}

} // namespace

QString CellJob::title() const
{
    const Identity identity = session_->identity();
    const QString name = identity.model + ' ' + identity.serial.value_or(Tr::tr("at %1").arg(session_->link().address));
    if (kind_ == Kind::Calibrate) {
        return Tr::tr("Calibrate %1").arg(name);
    }
    return (kind_ == Kind::Linearise ? Tr::tr("Linearise %1") : Tr::tr("Compensate %1")).arg(name);
}

bool CellJob::awaitsConsent() const
{
    return procedure_ && !procedure_->foreseen().notes.isEmpty() && !consent_ && !dryRun_;
}

bool CellJob::pointsAreComplete() const
{
    const auto taken = [](const TestPoint& point) { return point.capture || !point.used; };
    return procedure_ && !awaitsConsent() && std::ranges::all_of(procedure_->points(), taken) &&
           std::ranges::all_of(doubts_, &QString::isEmpty);
}

std::vector<JobStep> CellJob::steps() const
{
    using enum JobStep::State;
    std::vector<JobStep> all{{.key = "setUp",
                              .title = Tr::tr("Set up"),
                              .instruction = Tr::tr("Say how it is to be done."),
                              .action = procedure_ ? Tr::tr("Use these") : Tr::tr("Start"),
                              .state = procedure_ ? Done : Open,
                              .remark = setUpRemark_}};
    if (procedure_ && !procedure_->foreseen().notes.isEmpty() && !dryRun_) {
        all.push_back({.key = "seal",
                       .title = Tr::tr("The seal"),
                       .instruction = Tr::tr("Read this before any weight is moved."),
                       .action = Tr::tr("Go on"),
                       .state = consent_ ? Done : Open,
                       .warning = procedure_->foreseen(),
                       .agreed = consent_.value_or(Consent())});
    }
    for (std::size_t index = 0; procedure_ && index < procedure_->points().size(); ++index) {
        all.push_back(pointStep(index));
    }
    all.push_back(writeStep());
    all.push_back(resultStep());
    for (JobStep& step : all) {
        step.repeatable = !finished();
        step.optional = step.optional && !finished();
    }
    return all;
}

JobStep CellJob::pointStep(std::size_t index) const
{
    using enum JobStep::State;
    const std::vector<TestPoint>& points = procedure_->points();
    const TestPoint& point = points.at(index);
    JobStep step{.key = QString("point.%1").arg(index),
                 .group = Tr::tr("Loads"),
                 .title = point.name(),
                 .instruction = point.instruction() + '.',
                 .action = point.capture ? Tr::tr("Capture again") : Tr::tr("Capture"),
                 .state = point.used ? Open : Skipped,
                 .optional = points.size() > 2,
                 .load = WantedLoad{.kilograms = point.setUp({}).load, .temperature = point.soak},
                 .expected = weightExpectedAt(point, points, procedure_->formatBefore())};
    if (awaitsConsent()) {
        step.state = Locked;
    } else if (point.used && point.capture) {
        step.remark = doubts_.value(static_cast<qsizetype>(index));
        step.state = step.remark.isEmpty() ? Done : Doubted;
        step.result = QString("%1 ± %2 (%3)")
                          .arg(localSignificant(point.capture->mean, 7), localSignificant(point.capture->deviation, 2),
                               procedure_->input().unit.text());
    }
    return step;
}

JobStep CellJob::writeStep() const
{
    using enum JobStep::State;
    JobStep step{.key = "write",
                 .title = Tr::tr("Write"),
                 .instruction = Tr::tr("Read what will change, and leave the load as it is."),
                 .action = dryRun_ ? QString() : Tr::tr("Write"),
                 .state = pointsAreComplete() ? Open : Locked,
                 .agreed = consent_.value_or(Consent())};
    if (outcome_) {
        step.state = Done;
        step.instruction = Tr::tr("This is what was changed.");
        step.preview = {{{.table = &session_->family().parameters(), .changes = outcome_->changes}}};
    } else if (preview_) {
        step.preview = {{{.table = &session_->family().parameters(),
                          .changes = preview_->changes,
                          .consequences = preview_->consequences}}};
        // What was agreed to at the start covers the seal, and nothing else.
        Consequences others = preview_->consequences;
        others.movesSeal = false;
        step.agreed.agreed = step.agreed.agreed && !others.needAgreement();
    } else if (previewError_) {
        step.instruction = Tr::tr("The settings cannot be worked out yet. Go back to the step that is wrong.");
        step.action = Tr::tr("Try again");
        step.remark = previewError_->message;
    }
    return step;
}

JobStep CellJob::resultStep() const
{
    JobStep step{.key = "result", .title = Tr::tr("Result"), .instruction = Tr::tr("Nothing has been written yet.")};
    if (outcome_) {
        step.state = JobStep::State::Done;
        step.instruction = outcome_->inDevice
                               ? Tr::tr("The settings are stored in the device, and have been read back.")
                               : Tr::tr("The correction is kept on this computer. It is not in the device.");
        step.result = outcome_->inDevice ? Tr::tr("Stored and checked") : Tr::tr("Kept on this computer");
    }
    return step;
}

} // namespace steelyard
