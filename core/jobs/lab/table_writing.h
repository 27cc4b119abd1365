#pragma once

#include "core/changes/group_plan.h"
#include "core/jobs/lab/lab_run.h"

namespace steelyard {

struct CellChange {
    std::size_t cell = 0;
    Change change;
};

// The tables of some of a run's cells, on their way through the write path as one entry of the history.
class TableWriting {
public:
    explicit TableWriting(Store store) : store_(std::move(store)) {}

    // Fits that cell's tables and plans their writing. It refuses a device that is not the one that was measured, or
    // whose settings have changed since. It changes nothing.
    Result<void> add(const LabRun& run, std::size_t cell, const std::shared_ptr<Session>& session,
                     const std::stop_token& stop);
    [[nodiscard]] GroupPreview preview() const;
    [[nodiscard]] std::vector<CellChange> plannedChanges() const;
    // Writes them, and notes in the run what each cell now has. It gives the changes as they were read back.
    Result<std::vector<CellChange>> carryOut(LabRun& run, const Consent& consent, const QDateTime& time) const;

private:
    struct Member {
        std::size_t cell = 0;
        QString name;
        std::shared_ptr<Session> session;
        WrittenTables tables;
        std::vector<Assignment> settings;
        std::optional<Plan> plan; // none for tables on this computer
        bool alreadyHeld = false;
    };

    Result<void> planFor(Member& member, const LabCell& cell, const std::stop_token& stop) const;
    [[nodiscard]] Result<void> record(const Member& member, LabRun& run, const QDateTime& time) const;

    Store store_;
    std::vector<Member> members_;
    QStringList doubts_;
};

// Refuses a cell for which this computer no longer holds those tables.
Result<void> checkCorrectionKept(Session& session, const Store& store, const WrittenTables& tables);

} // namespace steelyard
