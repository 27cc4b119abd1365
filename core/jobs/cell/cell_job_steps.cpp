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
    const QString name = cells_.size() == 1
                             ? cells_.front().name()
                             : Tr::tr("%1 × %2").arg(QString::number(cells_.size()), session_->identity().model);
    if (kind_ == Kind::Calibrate) {
        return Tr::tr("Calibrate %1").arg(name);
    }
    return (kind_ == Kind::Linearise ? Tr::tr("Linearise %1") : Tr::tr("Compensate %1")).arg(name);
}

bool CellJob::finished() const
{
    return std::ranges::none_of(cells_, &JobCell::pending);
}

const JobCell& CellJob::leader() const
{
    const auto first = std::ranges::find_if(cells_, &JobCell::pending);
    return first != cells_.end() ? *first : cells_.front();
}

std::vector<const JobCell*> CellJob::cellsInHand() const
{
    const bool over = finished();
    std::vector<const JobCell*> inHand;
    for (const JobCell& cell : cells_) {
        if (over ? cell.outcome().has_value() : cell.pending()) {
            inHand.push_back(&cell);
        }
    }
    return inHand;
}

std::size_t CellJob::writtenCells() const
{
    return std::ranges::count_if(cells_, [](const JobCell& cell) { return cell.outcome().has_value(); });
}

QString CellJob::about(const JobCell& cell, const QString& text) const
{
    return cells_.size() == 1 ? text : QString("%1: %2").arg(cell.name(), text);
}

// It has the kind of the first.
std::optional<Error> CellJob::failuresIn(const QString& step) const
{
    std::optional<Error> all;
    for (const JobCell* cell : cellsInHand()) {
        if (const std::optional<Error> own = cell->failureIn(step); own && all) {
            all->message += '\n' + about(*cell, own->message);
        } else if (own) {
            all = {own->kind, about(*cell, own->message)};
        }
    }
    return all;
}

Consequences CellJob::foreseen() const
{
    GroupPreview all;
    for (const JobCell* cell : ready_ && !dryRun_ ? cellsInHand() : std::vector<const JobCell*>()) {
        all.members.push_back({.name = cell->name(), .consequences = cell->procedure()->foreseen()});
    }
    return all.consequences();
}

bool CellJob::awaitsConsent() const
{
    return !consent_ && !foreseen().notes.isEmpty();
}

bool CellJob::pointsAreComplete() const
{
    return ready_ && !awaitsConsent() && std::ranges::all_of(cellsInHand(), &JobCell::pointsAreComplete);
}

std::vector<JobStep> CellJob::steps() const
{
    using enum JobStep::State;
    std::vector<JobStep> all{{.key = "setUp",
                              .title = Tr::tr("Set up"),
                              .instruction = Tr::tr("Say how it is to be done."),
                              .action = ready_ ? Tr::tr("Use these") : Tr::tr("Start"),
                              .state = ready_ ? Done : Open,
                              .remark = setUpRemark_}};
    if (const Consequences warning = foreseen(); !warning.notes.isEmpty()) {
        all.push_back({.key = "seal",
                       .title = Tr::tr("The seal"),
                       .instruction = Tr::tr("Read this before any weight is moved."),
                       .action = Tr::tr("Go on"),
                       .state = consent_ ? Done : Open,
                       .warning = warning,
                       .agreed = consent_.value_or(Consent())});
    }
    for (std::size_t index = 0; ready_ && index < leader().points().size(); ++index) {
        all.push_back(pointStep(index));
    }
    all.push_back(writeStep());
    all.push_back(resultStep());
    for (JobStep& step : all) {
        step.repeatable = !finished();
        step.optional = step.optional && !finished();
    }
    all.front().repeatable = writtenCells() == 0;
    return all;
}

JobStep CellJob::pointStep(std::size_t index) const
{
    using enum JobStep::State;
    const std::vector<const JobCell*> inHand = cellsInHand();
    const std::vector<TestPoint>& points = inHand.front()->points();
    const TestPoint& point = points.at(index);
    const bool used = std::ranges::any_of(inHand, [index](const JobCell* cell) { return cell->points()[index].used; });
    JobStep step{.key = QString("point.%1").arg(index),
                 .group = Tr::tr("Loads"),
                 .title = point.name(),
                 .instruction = point.instruction(inHand.size() > 1) + '.',
                 .action = point.capture ? Tr::tr("Capture again") : Tr::tr("Capture"),
                 .state = used ? Open : Skipped,
                 .optional = points.size() > 2,
                 .load = WantedLoad{.kilograms = point.setUp({}).load, .temperature = point.soak},
                 .expected = weightExpectedAt(point, points, inHand.front()->procedure()->formatBefore())};
    if (awaitsConsent()) {
        step.state = Locked;
    } else if (used) {
        describeCapture(step, index);
    }
    return step;
}

void CellJob::describeCapture(JobStep& step, std::size_t index) const
{
    const std::vector<const JobCell*> inHand = cellsInHand();
    std::vector<const TestPoint*> taken;
    QStringList doubts;
    for (const JobCell* cell : inHand) {
        if (const TestPoint& own = cell->points()[index]; own.capture && own.used) {
            taken.push_back(&own);
        }
        if (const QString& doubt = cell->doubtAbout(index); !doubt.isEmpty()) {
            const auto hasItToo = [&](const JobCell* other) { return other->doubtAbout(index) == doubt; };
            doubts << (std::ranges::all_of(inHand, hasItToo) ? doubt : about(*cell, doubt));
        }
    }
    doubts.removeDuplicates();
    const std::optional<Error> failures = failuresIn(step.key);
    if (taken.empty() || (taken.size() < inHand.size() && !failures)) {
        return;
    }
    step.remark = failures
                      ? failures->message + '\n' + Tr::tr("Keeping this point goes on without the cells that failed.")
                      : doubts.join('\n');
    step.state = step.remark.isEmpty() ? JobStep::State::Done : JobStep::State::Doubted;
    const Capture& capture = *taken.front()->capture;
    step.result = cells_.size() > 1
                      ? Tr::tr("%1 of %2 cells").arg(taken.size()).arg(cells_.size())
                      : QString("%1 ± %2 (%3)")
                            .arg(localSignificant(capture.mean, 7), localSignificant(capture.deviation, 2),
                                 leader().procedure()->input().unit.text());
    if (const std::optional<MeasuredLoad>& measured = taken.front()->measured) {
        step.result = Tr::tr("%1, at %2 by the reference")
                          .arg(step.result, Quantity{measured->reading.mean, measured->reading.unit}.text(7));
    }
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
    GroupPreview all;
    for (const JobCell* cell : cellsInHand()) {
        GroupPreview::Member member{.name = cells_.size() > 1 ? cell->name() : QString(),
                                    .table = &session_->family().parameters()};
        if (cell->outcome()) {
            member.changes = cell->outcome()->changes;
        } else if (cell->preview()) {
            member.changes = cell->preview()->changes;
            member.consequences = cell->preview()->consequences;
        } else {
            continue;
        }
        all.members.push_back(std::move(member));
    }
    if (finished()) {
        step.state = Done;
        step.instruction = Tr::tr("This is what was changed.");
        step.preview = all;
    } else if (const std::optional<Error> error = previewError()) {
        step.instruction = Tr::tr("The settings cannot be worked out yet. Go back to the step that is wrong.");
        step.action = Tr::tr("Try again");
        step.remark = error->message;
    } else if (!all.members.empty()) {
        step.preview = all;
        // What was agreed to at the start covers the seal, and nothing else.
        Consequences others = all.consequences();
        others.movesSeal = false;
        step.agreed.agreed = step.agreed.agreed && !others.needAgreement();
    }
    if (const std::optional<Error> failures = failuresIn("write"); failures && writtenCells() > 0 && step.waiting()) {
        step.state = Doubted;
        step.remark = Tr::tr("%1 of %2 cells are written. Write the rest again, or keep it so.")
                          .arg(writtenCells())
                          .arg(cells_.size()) +
                      '\n' + failures->message;
    }
    return step;
}

JobStep CellJob::resultStep() const
{
    JobStep step{.key = "result", .title = Tr::tr("Result"), .instruction = Tr::tr("Nothing has been written yet.")};
    if (!finished()) {
        return step;
    }
    const bool inDevice = cellsInHand().front()->outcome()->inDevice;
    step.state = JobStep::State::Done;
    step.instruction = inDevice ? Tr::tr("The settings are stored in the device, and have been read back.")
                                : Tr::tr("The correction is kept on this computer. It is not in the device.");
    step.result = inDevice ? Tr::tr("Stored and checked") : Tr::tr("Kept on this computer");
    const qsizetype done = static_cast<qsizetype>(writtenCells()) + writtenEarlier_.size();
    const qsizetype all = std::ssize(cells_) + writtenEarlier_.size() + droppedEarlier_.size();
    if (done < all) {
        step.result = Tr::tr("Only %1 of %2 cells done").arg(done).arg(all);
        step.instruction =
            Tr::tr("Only %1 of the %2 cells are done. The others must be done again.").arg(done).arg(all);
    } else if (all > 1 && inDevice) {
        step.instruction = Tr::tr("The settings are stored in all %1 cells, and have been read back.").arg(all);
    }
    return step;
}

} // namespace steelyard
