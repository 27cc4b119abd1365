#include "core/jobs/scale/adjustment_progress.h"

#include "core/changes/journal_job.h"
#include "core/jobs/scale/scale_records.h"
#include "core/jobs/scale/stored_fields.h"

namespace steelyard {

// These names are in users' stores, and never change.

void fields(auto& field, AdjustmentProgress::Cell& cell)
{
    field("signal", cell.empty.signal);
    field("input", cell.empty.input);
    field("counts_per_input", cell.empty.countsPerInput);
    field("counts_per_signal", cell.empty.countsPerSignal);
    field("capacity", cell.empty.capacity);
    field("baseline_before", cell.baselineBefore);
    field("baseline_after", cell.baselineAfter);
}

void fields(auto& field, AdjustmentProgress& progress)
{
    field("scale", progress.scale);
    field("visit", progress.visit);
    field("cells", progress.cells);
    field("record", progress.record);
    field("baseline_time_before", progress.baselineTimeBefore);
    field("half_written_before", progress.halfWrittenBefore);
    field("count_known_before", progress.countKnownBefore);
}

QJsonObject toJson(const AdjustmentProgress& progress)
{
    return toArchive(progress);
}

Result<AdjustmentProgress> adjustmentProgress(const Store& store, qint64 job)
{
    SY_ASSIGN(const QJsonObject json, progressOfJob(store, job));
    return fromArchive<AdjustmentProgress>(json);
}

Result<void> alignScaleWith(const Store& store, const JournalEntry& job, bool inFlux)
{
    SY_ASSIGN(const AdjustmentProgress progress, adjustmentProgress(store, job.key));
    SY_ASSIGN(Scale scale, findScale(store, progress.scale));
    const bool undone = job.state == EntryState::Undone;
    const bool whole = job.job == JobKind::Adjustment && progress.cells.size() == scale.cells.size() &&
                       (undone || std::ranges::all_of(progress.cells, [](const AdjustmentProgress::Cell& cell) {
                            return cell.baselineAfter.has_value();
                        }));
    scale.checkedWithWeights = false;
    scale.halfWritten = inFlux || !whole || (undone && progress.halfWrittenBefore);
    if (whole && !inFlux) {
        for (std::size_t position = 0; position < scale.cells.size(); ++position) {
            const AdjustmentProgress::Cell& cell = progress.cells[position];
            scale.cells[position].baseline = undone ? cell.baselineBefore : cell.baselineAfter;
        }
        scale.baselineTime = undone ? progress.baselineTimeBefore : job.time;
        scale.countKnown = !undone || progress.countKnownBefore;
    }
    SY_ASSIGN(std::vector<Visit> visits, visitsTo(store, scale));
    if (visits.empty() || visits.front().finished.isValid()) {
        return saveScale(store, scale);
    }
    // The open visit's tests were taken with other settings.
    Visit& visit = visits.front();
    visit.scale = scale;
    visit.altered = true;
    visit.asLeft.reset();
    visit.indicator.reset();
    if (visit.id == progress.visit && job.job == JobKind::Adjustment) {
        visit.adjustment = undone || scale.halfWritten ? std::nullopt : std::optional(progress.record);
    }
    visit.step = visit.adjustment ? VisitStage::AsLeft : VisitStage::Adjust;
    return saveScale(store, scale, &visit);
}

} // namespace steelyard
