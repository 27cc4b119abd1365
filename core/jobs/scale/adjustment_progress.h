#pragma once

#include "core/changes/journal.h"
#include "core/jobs/scale/connected_scale.h"
#include "core/jobs/scale/visit.h"

namespace steelyard {

// What an adjustment keeps in the journal, so that it can be resumed, and its scale's record can follow an undo.
struct AdjustmentProgress {
    struct Cell {
        CellCapture empty; // under the empty deck, as it is to be afterwards
        std::optional<CellBaseline> baselineBefore;
        std::optional<CellBaseline> baselineAfter; // once the cell is written
    };

    QString scale; // ids
    QString visit;
    std::vector<Cell> cells; // by position
    AdjustmentRecord record;
    QDateTime baselineTimeBefore;
    bool halfWrittenBefore = false;
    bool countKnownBefore = false;
};

QJsonObject toJson(const AdjustmentProgress& progress);
Result<AdjustmentProgress> adjustmentProgress(const Store& store, qint64 job);

// Makes the scale's record say what its cells hold while that job is in its present state. With `inFlux`, an undo or
// its reverse is about to be written, and the scale gives no total until that has ended.
Result<void> alignScaleWith(const Store& store, const JournalEntry& job, bool inFlux);

} // namespace steelyard
