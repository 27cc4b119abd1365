#include "core/jobs/scale/scale_job.h"

#include "core/base/tr.h"
#include "core/changes/remedies.h"
#include "core/changes/seals.h"
#include "core/jobs/scale/certificate_records.h"
#include "core/jobs/scale/count_size.h"
#include "core/jobs/scale/scale_records.h"

#include <numeric>

namespace steelyard {

Result<std::shared_ptr<Calibration>> trimCell(const std::shared_ptr<Session>& session, const Store& store,
                                              const Scale& scale, double emptyInput, double countsPerInput)
{
    // One cell may bear it all, and be lifted a little by a load at the far end.
    const double top = scale.tolerances.maximum() / scale.countSize;
    const auto at = [&](double counts) { return LoadPoint{counts, emptyInput + counts / countsPerInput}; };
    // A cell bears only a part of the load, so it is shown more finely than the scale.
    const double division = std::pow(10, std::floor(std::log10(scale.tolerances.ranges.front().interval / 10) + 1e-9));
    return Calibration::begin(session, store,
                              {.recipe = FromPoints{{at(-top / 10), at(top)}},
                               .unit = scale.unit.times(scale.countSize),
                               .partOfLargerJob = true,
                               .maximum = top,
                               .division = division / scale.countSize});
}

Result<void> ScaleJob::open(const Scale& scale)
{
    SY_ASSIGN(const std::vector<Visit> visits, scale.id.isEmpty() ? std::vector<Visit>() : visitsTo(store_, scale));
    const bool left = !visits.empty() && !visits.front().finished.isValid();
    visit_ = left ? visits.front() : Visit{.id = newRecordId(), .started = QDateTime::currentDateTimeUtc()};
    visit_.scale = scale;
    visit_.scale.id = scale.id.isEmpty() ? newRecordId() : scale.id;
    if (!left) {
        SY_ASSIGN(visit_.weights, allWeights(store_));
        visit_.technician = visits.empty() ? QString() : visits.front().technician;
    }
    return {};
}

Result<void> ScaleJob::save()
{
    return saveScale(store_, visit_.scale, &visit_);
}

Result<void> ScaleJob::advanceTo(VisitStage step)
{
    visit_.step = step;
    return save();
}

void ScaleJob::reconnect()
{
    connected_ = std::make_shared<ConnectedScale>(visit_.scale, buses_, families_);
}

void ScaleJob::disconnect()
{
    pending_.clear();
    journalJob_.reset();
    connected_.reset();
    buses_.clear();
}

Result<void> ScaleJob::noteSeals(const CaptureControl& control)
{
    std::vector<std::optional<int>> counters(visit_.scale.cells.size());
    SY_TRY(connected_->forEachCell(
        control, [&](std::size_t position, const std::shared_ptr<Session>& cell, const CaptureControl&) {
            return sealStatus(*cell, store_).map([&](const SealStatus& status) {
                counters[position] = status.seal.counter;
            });
        }));
    for (std::size_t position = 0; position < counters.size(); ++position) {
        const QString cell = visit_.scale.cells[position].describe();
        auto known = std::ranges::find(visit_.seals, cell, &SealCount::cell);
        if (known == visit_.seals.end()) {
            known = visit_.seals.insert(known, {cell, counters[position]});
        }
        known->after = counters[position];
    }
    return {};
}

Result<void> ScaleJob::connect(OpenBuses buses, const CaptureControl& control)
{
    Scale& scale = visit_.scale;
    if (scale.cells.empty()) {
        return fail(ErrorKind::BadInput, Tr::tr("A scale has 1 to %1 cells.").arg(mostCells));
    }
    SY_TRY(scale.check());
    disconnect();
    buses_ = std::move(buses);
    scale.simulated |= std::ranges::any_of(buses_, [](const auto& bus) { return bus.second->port().simulated; });
    reconnect();
    SY_TRY(noteSeals(control));
    if (scale.countSize == 0 || !scale.countKnown) {
        SY_TRY(askCellsForCountSize(*connected_, store_, scale));
        reconnect();
    }
    return {};
}

Result<void> ScaleJob::take(DeckPass& pass, std::size_t step, const CaptureControl& control)
{
    pass.steps.at(step).captures.clear();
    SY_ASSIGN(pass.steps[step].captures, connected_->captureInputs(control));
    return {};
}

Result<void> ScaleJob::assignPositions(const DeckPass& pass)
{
    SY_ASSIGN(const std::vector<std::size_t> order, pass.cellsByPosition());
    const std::vector<ScaleCell> before = visit_.scale.cells;
    std::ranges::transform(order, visit_.scale.cells.begin(), [&](std::size_t cell) { return before.at(cell); });
    reconnect();
    return save();
}

ScaleTest& ScaleJob::test(Phase phase)
{
    std::optional<ScaleTest>& test = phase == Phase::AsFound ? visit_.asFound : visit_.asLeft;
    if (!test) {
        test = proposeTest(visit_.scale, visit_.weights, phase == Phase::AsFound);
        test->rule = visit_.asFound ? visit_.asFound->rule : test->rule;
    }
    return *test;
}

Result<void> ScaleJob::checkTestable(Phase phase) const
{
    if (phase == Phase::AsFound && visit_.altered) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("The scale has been altered during this visit, so it can no longer be tested as found."));
    }
    return {};
}

Result<std::vector<double>> ScaleJob::measureRow(Phase phase, std::size_t row, const CaptureControl& control)
{
    SY_TRY(checkTestable(phase));
    ScaleTest& taken = test(phase);
    if (row > 0 && !taken.emptyTotal) {
        return fail(ErrorKind::BadInput, Tr::tr("Take the first row, with the scale empty, before any other."));
    }
    if (row == 0 || !taken.resolution) {
        SY_ASSIGN(taken.resolution, connected_->resolution(control.stop));
    }
    SY_ASSIGN(std::vector<double> counts, connected_->captureWeights(control));
    const double total = std::reduce(counts.begin(), counts.end()) * visit_.scale.countSize;
    taken.emptyTotal = row == 0 ? total : taken.emptyTotal;
    const double step = visit_.scale.tolerances.ranges.front().interval / 100;
    TestRow& own = taken.rows.at(row);
    own.indication = tidied(std::round((total - *taken.emptyTotal) / step) * step);
    own.added.reset();
    own.typed = false;
    if (bearsOutCountSize(taken, visit_.scale)) {
        visit_.scale.countKnown = true;
        connected_->setCountKnown();
    }
    return counts;
}

Result<void> ScaleJob::takeRow(Phase phase, std::size_t row, const CaptureControl& control)
{
    SY_TRY(measureRow(phase, row, control));
    return save();
}

Result<void> ScaleJob::checkAsFound() const
{
    if (!visit_.altered && !visit_.result(Phase::AsFound) && visit_.whyNoAsFound.trimmed().isEmpty()) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("Test the scale as found before anything is written, or say why it cannot be."));
    }
    return {};
}

Result<Consequences> ScaleJob::foreseeAdjustment()
{
    GroupPreview group;
    for (std::size_t position = 0; position < visit_.scale.cells.size(); ++position) {
        SY_ASSIGN(const std::shared_ptr<Session> session, connected_->session(position));
        SY_ASSIGN(const auto calibration, trimCell(session, store_, visit_.scale, 0, 1));
        group.members.push_back({.name = Tr::tr("Cell %1").arg(position + 1), .consequences = calibration->foreseen()});
    }
    return group.consequences();
}

Result<AdjustmentPreview> ScaleJob::previewAdjustment(const DeckPass& pass)
{
    SY_TRY(checkAsFound());
    pending_.clear();
    AdjustmentPreview preview;
    SY_ASSIGN(preview.record, pass.solve(visit_.scale));
    const Scale& scale = visit_.scale;
    std::vector<std::shared_ptr<Calibration>> calibrations(scale.cells.size());
    AdjustmentProgress progress{scale.id,          visit_.id,       {}, preview.record, scale.baselineTime,
                                scale.halfWritten, scale.countKnown};
    progress.cells.resize(scale.cells.size());
    preview.changes.members.resize(scale.cells.size());
    SY_TRY(connected_->forEachCell(
        {}, [&](std::size_t position, const std::shared_ptr<Session>& session, const CaptureControl&) -> Result<void> {
            CellCapture empty = pass.steps.front().captures.at(position);
            empty.counts = 0;
            empty.countsPerInput *= preview.record.factors[position];
            empty.countsPerSignal *= preview.record.factors[position];
            progress.cells[position] = {empty, scale.cells[position].baseline};
            SY_ASSIGN(calibrations[position], trimCell(session, store_, scale, empty.input, empty.countsPerInput));
            SY_ASSIGN(const ProcedurePreview own, calibrations[position]->preview());
            preview.changes.members[position] = {Tr::tr("Cell %1").arg(position + 1), &session->family().parameters(),
                                                 own.changes, own.consequences};
            return {};
        }));
    preview.changes.faults = preview.record.faults;
    pending_ = std::move(calibrations);
    adjustment_ = std::move(progress);
    previewed_ = preview.changes.consequences();
    journalJob_ = std::make_shared<JournalJob>(store_, JobKind::Adjustment, Tr::tr("adjustment of %1").arg(scale.name));
    return preview;
}

Result<void> ScaleJob::resumeAdjustment(const JournalEntry& entry, const Consent& consent)
{
    SY_ASSIGN(adjustment_, adjustmentProgress(store_, entry.key));
    if (adjustment_.cells.size() != visit_.scale.cells.size()) {
        return fail(ErrorKind::BadInput, Tr::tr("The scale has other cells now. Adjust it again."));
    }
    SY_ASSIGN(previewed_, foreseeAdjustment());
    SY_TRY(previewed_.check(consent));
    SY_ASSIGN(journalJob_, JournalJob::takeOver(store_, entry));
    std::vector<std::shared_ptr<Calibration>> calibrations(adjustment_.cells.size());
    SY_TRY(connected_->forEachCell(
        {}, [&](std::size_t position, const std::shared_ptr<Session>& session, const CaptureControl&) -> Result<void> {
            const AdjustmentProgress::Cell& cell = adjustment_.cells[position];
            if (cell.baselineAfter) {
                return {};
            }
            SY_ASSIGN(const DeviceRecord device, recordOf(store_, *session));
            SY_ASSIGN(const ChangeRequest back, takeBackRequest(session->family(), store_, journalJob_, device.key));
            SY_TRY(planAndApply(*session, store_, back, consent));
            SY_ASSIGN(calibrations[position],
                      trimCell(session, store_, visit_.scale, cell.empty.input, cell.empty.countsPerInput));
            return {};
        }));
    pending_ = std::move(calibrations);
    return {};
}

void ScaleJob::markAltered()
{
    visit_.altered = true;
    visit_.asLeft.reset();
    visit_.indicator.reset();
    visit_.scale.checkedWithWeights = false;
}

Result<void> ScaleJob::commitAdjustment(const Consent& consent, const CaptureControl& control)
{
    if (pending_.empty()) {
        return fail(ErrorKind::BadInput, Tr::tr("Not every placement has been taken."));
    }
    SY_TRY(previewed_.check(consent));
    Scale& scale = visit_.scale;
    // Every cell is named from the start, so that the entry is found through any of them.
    std::vector<DeviceRecord> devices;
    for (std::size_t position = 0; position < pending_.size(); ++position) {
        SY_ASSIGN(const std::shared_ptr<Session> session, connected_->session(position));
        SY_ASSIGN(devices.emplace_back(), recordOf(store_, *session));
    }
    SY_TRY(journalJob_->saveProgress(devices.front(), toJson(adjustment_)));
    for (const DeviceRecord& device : devices) {
        SY_TRY(Journal(store_).note(device, journalJob_->purpose(), journalJob_));
    }
    markAltered();
    scale.halfWritten = true;
    connected_->setHalfWritten(true);
    SY_TRY(save());
    std::mutex progressMutex;
    // The write cannot be cancelled, since that would leave the scale half written.
    Result<void> written = connected_->forEachCell(
        {.progress = control.progress},
        [&](std::size_t position, const std::shared_ptr<Session>& session, const CaptureControl& own) -> Result<void> {
            AdjustmentProgress::Cell& cell = adjustment_.cells[position];
            if (cell.baselineAfter) {
                return {};
            }
            if (std::shared_ptr<Calibration>& calibration = pending_[position]) {
                SY_TRY(calibration->cancel()); // what an earlier try may have left
                SY_TRY(calibration->joinJob(journalJob_));
                SY_TRY(calibration->commit(consent, own));
                calibration.reset();
            }
            SY_ASSIGN(const CellBaseline baseline, baselineOf(*session, cell.empty));
            const std::scoped_lock lock(progressMutex);
            cell.baselineAfter = baseline;
            return journalJob_->saveProgress(devices[position], toJson(adjustment_));
        });
    if (!written) {
        written.error().message +=
            ' ' + Tr::tr("%1 of %2 cells are written, so the scale must not be used. Mend the cause, and write again.")
                      .arg(std::ranges::count(pending_, nullptr))
                      .arg(pending_.size());
        return written;
    }
    pending_.clear();
    for (std::size_t position = 0; position < scale.cells.size(); ++position) {
        scale.cells[position].baseline = adjustment_.cells[position].baselineAfter;
    }
    scale.halfWritten = false;
    scale.countKnown = true;
    scale.baselineTime = QDateTime::currentDateTimeUtc();
    visit_.adjustment = adjustment_.record;
    SY_TRY(advanceTo(VisitStage::AsLeft));
    SY_TRY(journalJob_->finish());
    reconnect();
    SY_TRY(noteSeals({}));
    return save();
}

Result<void> ScaleJob::takeBaseline(const CaptureControl& control)
{
    std::vector<ScaleCell> cells = visit_.scale.cells;
    SY_TRY(connected_->forEachCell(
        control,
        [&](std::size_t position, const std::shared_ptr<Session>& session, const CaptureControl& own) -> Result<void> {
            SY_ASSIGN(const CellCapture empty, captureCell(*session, own));
            SY_ASSIGN(cells[position].baseline, baselineOf(*session, empty));
            return {};
        }));
    visit_.scale.cells = cells;
    visit_.scale.baselineTime = QDateTime::currentDateTimeUtc();
    reconnect();
    return saveScale(store_, visit_.scale);
}

Result<void> ScaleJob::finish()
{
    SY_TRY(save());
    SY_ASSIGN(visit_, issueVisit(store_, visit_.id));
    return {};
}

} // namespace steelyard
