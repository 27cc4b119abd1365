#pragma once

#include "core/changes/group_plan.h"
#include "core/changes/journal_job.h"
#include "core/jobs/job.h"
#include "core/jobs/scale/connected_scale.h"
#include "core/jobs/scale/scale_calibration_record.h"

namespace steelyard {

class Calibration;

// A stored scale on the buses that were opened for it. A scale of one port follows that port to its present name.
Result<Scale> findScaleOn(const Store& store, const QString& name, OpenBuses& buses);
// Makes the job's entry in the history, and names every cell in it, so that it is found through any of them.
Result<void> enterCellsIn(const std::shared_ptr<JournalJob>& job, ConnectedScale& connected, const Store& store);

// Writes a calibration into a scale's cells, as one entry of the history. From before the first write until after the
// last, the scale's record says that it is half written, so it gives no total. Its methods block.
class ScaleRewrite {
public:
    ScaleRewrite(Store store, ScaleCalibrationRecord record) : store_(std::move(store)), record_(std::move(record)) {}

    // Whether that entry of the history is one of these.
    static bool made(const Store& store, const JournalEntry& entry);
    // Makes the rewrite that finishes what that entry began.
    static Result<ScaleRewrite> of(const Store& store, const JournalEntry& entry);
    // Makes the scale's record say what its cells hold while that entry is in its present state. With `inFlux`, an undo
    // or its reverse is about to be written.
    static Result<void> alignScale(const Store& store, const JournalEntry& entry, bool inFlux);

    [[nodiscard]] const ScaleCalibrationRecord& record() const { return record_; }
    Result<GroupPreview> preview(ConnectedScale& connected) const;
    // Any load may be on the scale, as long as it is still. The consent must cover what preview() has shown. Gives
    // the changes as they were read back.
    Result<GroupPreview> write(ConnectedScale& connected, const JobControl& control);

private:
    enum class Held { Old, Mixed, New };

    [[nodiscard]] Result<std::shared_ptr<Calibration>> calibrationOf(std::size_t position,
                                                                     const std::shared_ptr<Session>& session) const;
    Result<void> takeBackUnfinishedCells(ConnectedScale& connected, const Consent& consent);
    Result<double> expectedCounts(ConnectedScale& connected, const CaptureControl& control) const;
    Result<void> writeCells(ConnectedScale& connected, const JobControl& control, GroupPreview& changed);
    Result<void> giveUp(ConnectedScale& connected, Error error);
    Result<TotalCheck> checkTotal(ConnectedScale& connected, double expected, const CaptureControl& control) const;
    Result<void> saveProgress();
    // `checked` says whether the scale then counts as checked with weights.
    [[nodiscard]] Result<void> saveScaleAs(Scale scale, Held held, bool checked) const;

    Store store_;
    ScaleCalibrationRecord record_;
    std::optional<JournalEntry> cutOff_;
    std::shared_ptr<JournalJob> job_;
};

} // namespace steelyard
