#pragma once

#include "core/changes/group_plan.h"
#include "core/jobs/cell/calibration.h"
#include "core/jobs/scale/adjustment_progress.h"
#include "core/jobs/scale/baseline.h"
#include "core/jobs/scale/deck_pass.h"

namespace steelyard {

struct AdjustmentPreview {
    AdjustmentRecord record;
    GroupPreview changes;
};

// The work of one visit on the cells of one scale, and the visit's record. Every piece is stored as it is done, so the
// visit can be left and taken up again. Its methods block, and it serves one thread at a time.
class ScaleJob {
public:
    ScaleJob(Store store, const Families& families) : store_(std::move(store)), families_(families) {}

    // Takes up the scale's open visit, or begins one. Nothing is stored yet.
    Result<void> open(const Scale& scale);
    [[nodiscard]] Visit& visit() { return visit_; }
    [[nodiscard]] const Visit& visit() const { return visit_; }
    [[nodiscard]] Scale& scale() { return visit_.scale; }
    Result<void> save();
    Result<void> advanceTo(VisitStage step);

    // Every cell must answer.
    Result<void> connect(OpenBuses buses, const CaptureControl& control);
    // Lets go of the cells, so that the site's indicator can have them.
    void disconnect();
    [[nodiscard]] const std::shared_ptr<ConnectedScale>& connected() const { return connected_; }

    Result<void> take(DeckPass& pass, std::size_t step, const CaptureControl& control);
    Result<void> assignPositions(const DeckPass& pass);

    // Proposed from the visit's weights, unless it has been begun.
    ScaleTest& test(Phase phase);
    // Refuses an as-found test of a scale that has been altered.
    [[nodiscard]] Result<void> checkTestable(Phase phase) const;
    // Gives each cell's counts, and stores nothing.
    Result<std::vector<double>> measureRow(Phase phase, std::size_t row, const CaptureControl& control);
    Result<void> takeRow(Phase phase, std::size_t row, const CaptureControl& control);

    // Nothing is written before there is an as-found test, or a reason why there is none.
    [[nodiscard]] Result<void> checkAsFound() const;
    // What it will mean for the seals, so that the user can be asked before any weight is moved.
    Result<Consequences> foreseeAdjustment();
    Result<AdjustmentPreview> previewAdjustment(const DeckPass& pass);
    // The last load must still be on. After a failure it can be called again, for the cells that are left.
    Result<void> commitAdjustment(const Consent& consent, const CaptureControl& control);
    // Makes ready to commit an adjustment that was cut off. The cells that it had not finished get their old settings
    // back first, since their points were taken under those.
    Result<void> resumeAdjustment(const JournalEntry& entry, const Consent& consent);
    // The deck must be empty.
    Result<void> takeBaseline(const CaptureControl& control);
    // What is known of the scale no longer holds.
    void markAltered();

    Result<void> finish();

private:
    void reconnect();
    Result<void> noteSeals(const CaptureControl& control);

    Store store_;
    const Families& families_;
    Visit visit_;
    OpenBuses buses_;
    std::shared_ptr<ConnectedScale> connected_;
    AdjustmentProgress adjustment_;
    std::vector<std::shared_ptr<Calibration>> pending_; // by position
    Consequences previewed_;
    std::shared_ptr<JournalJob> journalJob_;
};

// Makes a cell show 0 at that input, and `countsPerInput` more for each unit above it. It must join a job.
Result<std::shared_ptr<Calibration>> trimCell(const std::shared_ptr<Session>& session, const Store& store,
                                              const Scale& scale, double emptyInput, double countsPerInput);

} // namespace steelyard
