// The two passes of a VisitJob over the deck: one finds the positions, and the other adjusts the scale.

#include "core/base/tr.h"
#include "core/jobs/scale/visit_job.h"

#include <cmath>
#include <numeric>

namespace steelyard {

namespace {

constexpr double recognisedPlacementShare = 0.15; // of its load: how far off the scale may be before it is adjusted

// Whether the cell had the same zero and span at both captures.
bool isScaledAlike(const CellCapture& one, const CellCapture& other)
{
    const double predicted = one.counts + (other.input - one.input) * one.countsPerInput;
    return std::abs(one.countsPerInput - other.countsPerInput) <= 1e-9 * std::abs(one.countsPerInput) &&
           std::abs(predicted - other.counts) <= 1e-7 * std::abs(one.countsPerSignal);
}

} // namespace

void VisitJob::addPassSteps(Steps& all, const DeckPass& pass, const QString& kind, const QString& group) const
{
    const bool adjusting = kind == "placement";
    const std::optional<double> empty = emptyTotalOf(pass);
    for (std::size_t index = 0; index < pass.steps.size(); ++index) {
        const DeckStep& placement = pass.steps[index];
        const bool taken = !placement.captures.empty();
        JobStep step{.key = QString("%1.%2").arg(kind).arg(index),
                     .group = group,
                     .title = placement.name,
                     .instruction = placement.instruction + '.',
                     .action = taken ? Tr::tr("Capture again") : Tr::tr("Capture"),
                     .load = wanted(placement.plannedLoad(), placement.spot)};
        step.state = stateOf(step.key, taken, adjusting ? VisitStage::Adjust : VisitStage::Positions);
        step.remark = taken ? doubtOf(step.key) : QString();
        if (!taken && ((adjusting && awaitsConsent()) || (index > 0 && !empty))) {
            step.state = JobStep::State::Locked;
        }
        if (taken) {
            step.result = placement.measured && index > 0
                              ? Tr::tr("%1 by the reference").arg(scale().weightText(placement.load))
                              : Tr::tr("taken");
        }
        if (empty && index > 0 && scale().countKnown) {
            // Any load will do to find a position.
            step.expected = {*empty + placement.load, (adjusting ? recognisedPlacementShare : 0.75) * placement.load};
        }
        all.push_back(step);
    }
}

void VisitJob::addPositionSteps(Steps& all) const
{
    const std::optional<DeckPass>& pass = progress_.positions;
    const QString name = Tr::tr("Positions");
    all.push_back({.key = "positions",
                   .group = pass ? name : QString(),
                   .title = pass ? Tr::tr("Plan") : name,
                   .instruction = Tr::tr("Find which cell is where. Leave this out if the plan is already right."),
                   .action = pass ? Tr::tr("Start again") : Tr::tr("Start"),
                   .state = stateOf("positions", pass.has_value(), VisitStage::Positions),
                   .optional = !progress_.positionsFound});
    if (pass) {
        addPassSteps(all, *pass, "position", name);
    }
    if (pass && progress_.positionsFound) {
        QStringList addresses;
        for (const ScaleCell& cell : scale().cells) {
            addresses << QString::number(cell.link.address);
        }
        all.back().remark = Tr::tr("Round the deck, the cells have the addresses %1.").arg(addresses.join(", "));
    }
}

void VisitJob::addAdjustmentSteps(Steps& all) const
{
    using enum JobStep::State;
    const std::optional<DeckPass>& pass = progress_.adjustment;
    const bool adjusted = visit().adjustment && !scale().halfWritten;
    const QString group = pass || adjusted ? Tr::tr("Adjust") : QString();
    all.push_back({.key = "adjust",
                   .group = group,
                   .title = group.isEmpty() ? Tr::tr("Adjust") : Tr::tr("Plan"),
                   .instruction = Tr::tr("Say how to adjust the scale, or leave this out."),
                   .action = group.isEmpty() ? Tr::tr("Start") : Tr::tr("Start again"),
                   .state = stateOf("adjust", !group.isEmpty(), VisitStage::Adjust),
                   .remark = scale().halfWritten ? Tr::tr("An adjustment reached only some of the cells.") : QString(),
                   .optional = pass || !adjusted});
    if (pass && !foreseen_.check({}) && keeping_ != Keeping::Nothing) {
        all.push_back({.key = "seal",
                       .group = group,
                       .title = Tr::tr("The seal"),
                       .instruction = Tr::tr("Read this before any weight is moved."),
                       .action = Tr::tr("Go on"),
                       .state = awaitsConsent() ? Open : Done,
                       .warning = foreseen_,
                       .agreed = consent_.value_or(Consent())});
    }
    if (pass) {
        addPassSteps(all, *pass, "placement", group);
    }
    if (!group.isEmpty()) {
        all.push_back(writeStep());
    }
}

JobStep VisitJob::writeStep() const
{
    using enum JobStep::State;
    JobStep step{.key = "write", .group = Tr::tr("Adjust"), .title = Tr::tr("Write")};
    if (!progress_.adjustment) {
        step.state = Done;
        step.instruction = Tr::tr("The factors are stored in the cells, and have been read back.");
        step.result = Tr::tr("Stored and checked");
        return step;
    }
    step.state = isSettled(progress_.adjustment, "placement") && !awaitsConsent() ? Open : Locked;
    if (preview_ && *preview_) {
        const AdjustmentPreview& preview = **preview_;
        step.instruction =
            Tr::tr("Check what will change. Leave the load as it is, since the result is checked against it.");
        step.action = keeping_ == Keeping::Nothing ? QString() : Tr::tr("Write");
        step.preview = preview.changes;
        // A fault is news, to which the user has not agreed yet.
        step.agreed = preview.record.faults.isEmpty() ? consent_.value_or(Consent()) : Consent();
    } else if (preview_) {
        step.instruction = Tr::tr("The factors cannot be worked out. Go back to the step that is wrong.");
        step.action = Tr::tr("Try again");
        step.remark = preview_->error().message;
    } else {
        step.instruction = Tr::tr("All placements are taken. Connect the cells to see what would change.");
        step.action = Tr::tr("Connect");
    }
    return step;
}

bool VisitJob::awaitsConsent() const
{
    return !foreseen_.check({}) && !consent_ && keeping_ != Keeping::Nothing;
}

bool VisitJob::isSettled(const std::optional<DeckPass>& pass, const QString& kind) const
{
    return pass && pass->complete() && std::ranges::none_of(progress_.doubts, [&](const StepDoubt& doubt) {
               return doubt.step.section('.', 0, 0) == kind;
           });
}

QString VisitJob::passFingerprint() const
{
    QStringList parts{plainNumber(scale().countSize), scale().unit.symbol(),
                      scale().baselineTime.toUTC().toString(Qt::ISODateWithMs)};
    std::ranges::transform(scale().cells, std::back_inserter(parts), &ScaleCell::describe);
    return parts.join('\n');
}

std::optional<double> VisitJob::emptyTotalOf(const std::optional<DeckPass>& pass) const
{
    if (!pass || pass->steps.front().captures.empty()) {
        return {};
    }
    const std::vector<CellCapture>& empty = pass->steps.front().captures;
    return scale().countSize * std::transform_reduce(empty.begin(), empty.end(), 0.0, std::plus(),
                                                     [](const CellCapture& cell) { return cell.counts; });
}

void VisitJob::dropAdjustment()
{
    progress_.adjustment.reset();
    progress_.reference.reset();
    forgetMarks("placement");
    preview_.reset();
    consent_.reset();
    foreseen_ = {};
}

// Captures are of no use once the scale has other cells, or has been adjusted by another job.
void VisitJob::dropStalePasses()
{
    if (const QString now = passFingerprint(); std::exchange(progress_.passesFor, now) != now) {
        dropAdjustment();
        progress_.positions.reset();
        progress_.positionsFound = false;
        forgetMarks("position");
    }
}

Result<void> VisitJob::beginPositions()
{
    const double load = std::exchange(positionsLoad_, {}).value_or(proposeAdjustment(visit()).load);
    SY_ASSIGN(DeckPass pass, DeckPass::plan(scale(), Trim::Corners, load));
    dropStalePasses();
    progress_.positions = std::move(pass);
    progress_.positionsFound = false;
    forgetMarks("position");
    scaleJob_.visit().step = VisitStage::Positions;
    return {};
}

Result<void> VisitJob::beginAdjustment(const JobControl& control)
{
    const AdjustmentPlan plan = std::exchange(adjustmentPlan_, {}).value_or(proposeAdjustment(visit()));
    SY_ASSIGN(DeckPass pass, DeckPass::plan(scale(), plan.trim, plan.load, plan.spanLoad));
    if (!plan.whyNoAsFound.isEmpty()) {
        scaleJob_.visit().whyNoAsFound = plan.whyNoAsFound;
    }
    SY_TRY(scaleJob_.checkAsFound());
    SY_TRY(ensureConnected(control));
    if (plan.reference && reference_) {
        SY_TRY(checkSharesWorld(reference_->instrument, scale().simulated));
        SY_TRY(checkReference(*reference_, scale().unit, control.stop()));
    }
    SY_ASSIGN(const Consequences foreseen, scaleJob_.foreseeAdjustment());
    dropStalePasses();
    dropAdjustment();
    foreseen_ = foreseen;
    progress_.adjustment = std::move(pass);
    progress_.reference = plan.reference;
    scaleJob_.visit().step = VisitStage::Adjust;
    return {};
}

Result<void> VisitJob::captureWithReference(DeckPass& pass, std::size_t index, const CaptureControl& control)
{
    if (!reference_) {
        return fail(ErrorKind::BadInput, Tr::tr("This pass was begun with a reference instrument, and needs it."));
    }
    SY_TRY(checkSharesWorld(reference_->instrument, scale().simulated));
    SY_ASSIGN(const ReferenceReading reading,
              readReferenceDuring(*reference_, scale().unit, pass.steps[std::max<std::size_t>(index, 1)].plannedLoad(),
                                  control,
                                  [&](const CaptureControl& own) { return scaleJob_.take(pass, index, own); }));
    return pass.measure(index, reading, scale());
}

Result<void> VisitJob::takePlacement(const JobStep& step, const JobControl& control)
{
    const bool adjusting = step.kind() == "placement";
    SY_TRY(ensureConnected(control));
    std::optional<DeckPass>& kept = adjusting ? progress_.adjustment : progress_.positions;
    if (!kept) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("The scale has been changed since this pass was begun. Start it again."));
    }
    DeckPass pass = *kept; // so that a capture that fails leaves the earlier one
    const std::size_t index = step.number();
    SY_TRY(adjusting && progress_.reference ? captureWithReference(pass, index, control.capture)
                                            : scaleJob_.take(pass, index, control.capture));
    const std::vector<CellCapture> taken = pass.steps[index].captures;
    const auto isStale = [&](const DeckStep& other) {
        return !other.captures.empty() && !std::ranges::equal(other.captures, taken, isScaledAlike);
    };
    if (std::ranges::any_of(pass.steps, isStale)) {
        for (std::size_t other = 0; other < pass.steps.size(); ++other) {
            pass.steps[other].captures = other == 0 && index == 0 ? taken : std::vector<CellCapture>();
        }
        kept = pass;
        forgetMarks(step.kind());
        preview_.reset();
        return fail(ErrorKind::BadInput,
                    Tr::tr("A cell's calibration has changed since the other placements were taken. Take them again."));
    }
    kept = pass;
    setDoubt(step.key, (adjusting ? doubtAboutPlacement : doubtAboutPosition)(pass, index, scale()));
    if (!adjusting) {
        progress_.positionsFound = false;
        return assignPositions(step.key);
    }
    scaleJob_.visit().step = VisitStage::Adjust;
    prepareWriting();
    return {};
}

// Does nothing until the whole pass is taken, and in no doubt.
Result<void> VisitJob::assignPositions(const QString& lastKey)
{
    if (!isSettled(progress_.positions, "position")) {
        return {};
    }
    const Result<std::vector<std::size_t>> order = progress_.positions->cellsByPosition();
    if (!order) {
        setDoubt(lastKey, order.error().message);
        return fail(order.error());
    }
    SY_TRY(ensureConnected({}));
    DeckPass pass = progress_.positions.value();
    SY_TRY(scaleJob_.assignPositions(pass));
    for (DeckStep& placement : pass.steps) {
        const std::vector<CellCapture> before = placement.captures;
        std::ranges::transform(*order, placement.captures.begin(), [&](std::size_t cell) { return before.at(cell); });
    }
    cells_ = scale().cells;
    drifts_.clear();
    watches_.clear();
    preview_.reset(); // it belongs to the connection that has just been replaced
    dropStalePasses();
    progress_.positions = std::move(pass);
    progress_.positionsFound = true;
    reach(VisitStage::AsFound);
    return {};
}

Result<AdjustmentPreview> VisitJob::adjustmentPreview() const
{
    return preview_.value_or(fail(ErrorKind::BadInput, Tr::tr("Not every placement has been taken.")));
}

void VisitJob::prepareWriting()
{
    preview_.reset();
    if (allAnswer_ && isSettled(progress_.adjustment, "placement")) {
        preview_ = scaleJob_.previewAdjustment(*progress_.adjustment);
    }
}

Result<void> VisitJob::write(const JobControl& control)
{
    // Nothing is written that has not been shown.
    if (!preview_ || !*preview_) {
        SY_TRY(ensureConnected(control));
        prepareWriting();
        return preview_ && !*preview_ ? fail(preview_->error()) : Result<void>();
    }
    watches_.clear();
    Result<void> written = scaleJob_.commitAdjustment(control.consent, control.capture);
    cells_ = scale().cells;
    // The scale may be written although what follows the writing has failed.
    if (const QString now = passFingerprint(); std::exchange(progress_.passesFor, now) != now) {
        dropAdjustment();
        drifts_.clear();
    }
    return written;
}

} // namespace steelyard
