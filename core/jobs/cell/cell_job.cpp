#include "core/jobs/cell/cell_job.h"

#include "core/base/tr.h"
#include "core/bus/together.h"

namespace steelyard {

namespace {

QString cellJobName(CellJob::Kind kind)
{
    return QStringList{"calibrate", "linearise", "compensate"}.at(static_cast<int>(kind));
}

} // namespace

CellJob::CellJob(Kind kind, std::shared_ptr<Session> session, Store store, Sessions connected)
    : Job(cellJobName(kind), std::move(store)), kind_(kind), session_(std::move(session)),
      connected_(std::move(connected)), cells_{JobCell(session_)}
{}

CellJob::Snapshot CellJob::snapshot() const
{
    Snapshot now{.setUp = chosen_,
                 .reference = referenceChoice_,
                 .thermometer = thermometerSpec_,
                 .droppedEarlier = droppedEarlier_};
    if (ready_) {
        now.unitsText = leader().procedure()->unitsText();
        now.inputUnit = leader().procedure()->input().unit;
    }
    std::ranges::transform(cells_, std::back_inserter(now.cells), &JobCell::state);
    return now;
}

std::optional<Error> CellJob::previewError() const
{
    for (const JobCell* cell : cellsInHand()) {
        if (const std::optional<Error>& error = cell->previewError()) {
            return Error{error->kind, about(*cell, error->message)};
        }
    }
    return {};
}

Result<void> CellJob::perform(const JobStep& step, const JobControl& control)
{
    if (step.key == "write") {
        return write(control);
    }
    Result<void> done;
    if (step.key == "setUp") {
        done = begin(control.stop());
    } else if (step.key == "seal") {
        consent_ = control.consent;
    } else {
        done = capture(step, control);
    }
    updatePreview();
    return done;
}

// All pending cells work at the same time, and the first tells its progress. It fails only if they all do.
Result<void> CellJob::onEachCell(const QString& step, const CaptureControl& control, const CellWork& work)
{
    std::vector<JobCell*> working;
    for (JobCell& cell : cells_) {
        if (cell.pending() && !cell.failureIn(step)) {
            working.push_back(&cell);
        }
    }
    const auto workOn = [&](std::size_t index) {
        working[index]->note(step, work(*working[index], index == 0 ? control : CaptureControl{control.stop}));
    };
    if (working.size() == 1) {
        workOn(0);
    } else {
        runTogether(session_->bus().clock(), working.size(), workOn);
    }
    const auto failed = [&step](const JobCell* cell) { return cell->failureIn(step).has_value(); };
    if (!std::ranges::any_of(working, failed)) {
        return {};
    }
    if (control.stop.stop_requested()) {
        return cancelled();
    }
    return std::ranges::all_of(working, failed) ? Result<void>(fail(failuresIn(step).value())) : Result<void>();
}

Result<void> CellJob::capture(const JobStep& step, const JobControl& control)
{
    const std::size_t index = step.number();
    for (JobCell& cell : cells_) {
        if (cell.pending()) {
            cell.procedure()->forget(index);
            cell.note(step.key, {});
        }
    }
    const CellWork work = [&](JobCell& cell, const CaptureControl& own) {
        return cell.procedure()->capture(index, consent_.value_or(control.consent), own);
    };
    Result<void> taken =
        instruments_.reference ? measureLoad(step, control.capture, work) : onEachCell(step.key, control.capture, work);
    for (JobCell& cell : cells_) {
        if (!cell.pending()) {
            continue;
        }
        if (!taken || cell.failureIn(step.key)) {
            cell.procedure()->forget(index);
        } else if (instruments_.thermometer) {
            cell.procedure()->noteThermometer(index, InstrumentLabel::of(*instruments_.thermometer));
        }
        // What the user or the reference has stopped is no fault of a cell.
        if (const std::optional<Error> own = cell.failureIn(step.key); own && own->kind == ErrorKind::Cancelled) {
            cell.note(step.key, {});
        }
        cell.judge(index);
    }
    return taken;
}

Result<void> CellJob::measureLoad(const JobStep& step, const CaptureControl& control, const CellWork& work)
{
    // A soak may take hours, and the reference need not be steady for so long.
    SY_TRY(onEachCell(step.key, control, [&step](JobCell& cell, const CaptureControl& own) {
        return cell.procedure()->settle(step.number(), own);
    }));
    SY_ASSIGN(const ReferenceReading reading,
              readReferenceDuring(*instruments_.reference, referenceUnit_, leader().procedure()->largestLoad(), control,
                                  [&](const CaptureControl& own) { return onEachCell(step.key, own, work); }));
    for (JobCell& cell : cells_) {
        if (cell.pending()) {
            cell.procedure()->measure(step.number(), reading);
        }
    }
    return {};
}

Result<void> CellJob::leaveOut(const JobStep& step)
{
    for (JobCell& cell : cells_) {
        if (cell.pending()) {
            cell.procedure()->setUsed(step.number(), false);
            cell.note(step.key, {});
        }
    }
    return acceptDoubt(step);
}

Result<void> CellJob::acceptDoubt(const JobStep& step)
{
    // Going on without a cell is not also a yes to the doubts about the others.
    const bool dropsCells = failuresIn(step.key).has_value();
    for (JobCell& cell : cells_) {
        if (cell.pending() && cell.failureIn(step.key)) {
            cell.drop();
        } else if (cell.pending() && !dropsCells) {
            cell.acceptDoubt(step.number());
        }
    }
    if (finished()) {
        return leave();
    }
    updatePreview();
    return {};
}

void CellJob::updatePreview()
{
    const bool complete = pointsAreComplete();
    for (JobCell& cell : cells_) {
        if (!cell.outcome()) {
            cell.updatePreview(complete && cell.pending());
        }
    }
}

// One cell after another, so that a cut leaves at most one of them half written.
Result<void> CellJob::write(const JobControl& control)
{
    if (!std::ranges::all_of(cellsInHand(), [](const JobCell* cell) { return cell->preview().has_value(); })) {
        // Nothing is written that has not been shown.
        updatePreview();
        const std::optional<Error> error = previewError();
        return error ? Result<void>(fail(*error)) : Result<void>();
    }
    for (JobCell& cell : cells_) {
        if (cell.pending()) {
            const bool stopped = control.stop().stop_requested();
            cell.note("write", stopped ? Result<void>(cancelled()) : cell.write(control.consent, control.capture));
        }
    }
    if (finished()) {
        return leave();
    }
    updatePreview();
    return writtenCells() > 0 ? Result<void>() : fail(failuresIn("write").value());
}

Result<void> CellJob::leave()
{
    Result<void> allBack;
    for (JobCell& cell : cells_) {
        if (const Result<void> back = cell.leave(); !back && allBack) {
            allBack = fail(back.error().kind, about(cell, back.error().message));
        }
    }
    if (journal_ && allBack) {
        return writtenCells() > 0 ? journal_->finish() : journal_->end(EntryState::RolledBack);
    }
    if (journal_) {
        SY_TRY(journal_->end(EntryState::Interrupted));
    }
    return allBack;
}

} // namespace steelyard
