#pragma once

#include "core/changes/owner_lock.h"
#include "core/changes/plan.h"

#include <QDateTime>

namespace steelyard {

enum class EntryState {
    Running,
    Done,
    Interrupted, // the device may hold any mixture of old and new
    RolledBack,  // it failed, and what it had written was taken back
    Resumed,     // interrupted, and finished by a later entry
    Undone,
    Dismissed, // interrupted, and left so by the user
    Intended,  // only of a job's plan that has not been begun
    Accident,  // a question was damaged on the line, and carried out as a command
};

QString stateName(EntryState state); // for scripts
QString stateText(EntryState state); // for people

enum class JobKind {
    Group, // a plan for each of several devices
    Calibration,
    Linearisation,
    Compensation,
    ShuntCheck,
    Adjustment,
    Replacement,
    Numbering,
};
QStringList enumNames(JobKind);

// One plan, or all the plans of one job taken together, as they concern one device.
struct JournalEntry {
    qint64 key = 0;
    qint64 device = 0;
    QDateTime time;
    QString user;
    QString purpose;
    QString action;
    bool temporary = false;
    EntryState state = EntryState::Done;
    std::optional<int> sealBefore;
    std::optional<int> sealAfter;
    std::vector<Change> changes;
    std::vector<LinkSettings> waypoints;
    std::optional<qint64> followUpOf; // the entry that this one takes back or finishes
    bool undoes = false;              // which of the two
    bool afterCut = false;            // that entry had been cut off
    bool inRam = false;               // some of it is neither stored nor put back

    std::optional<JobKind> job;
    QStringList onlyInRam;                  // of a job's changes, those that it never meant to store
    bool planWasCut = false;                // one of a job's plans did not end
    std::vector<JournalEntry> otherDevices; // of the same job, under the same key

    // Says in words what state the entry is in, and what it did to the seal.
    [[nodiscard]] QString outcome() const;
    // This one, and then the other devices'.
    [[nodiscard]] std::vector<JournalEntry> parts() const;
};

// A setting that was written to RAM, and since then neither stored nor put back.
struct UnstoredSetting {
    QString key;
    Value stored;
    std::vector<Value> written;
    bool writtenUnknown = false; // by an action that was cut off
    std::optional<int> sealCounter;

    [[nodiscard]] bool mayHold(const Value& value) const;
};

// The entry with that device's part first. Nothing if it does not concern that device.
std::optional<JournalEntry> seenFrom(const JournalEntry& entry, qint64 device);

// An entry counts as being carried out for as long as this lives.
struct RunningEntry {
    qint64 key = 0;
    OwnerLock lock;
};

class Journal {
public:
    explicit Journal(const Store& store) : store_(store) {}

    // The entry is on disk when this returns. `inRam` says that writes stay unstored until settle().
    [[nodiscard]] Result<RunningEntry> begin(const Plan& plan, bool inRam) const;
    // The same for what is not carried out by a plan, and so is in that state from the start.
    Result<qint64> add(const Plan& plan, EntryState state, bool inRam = false) const;
    // The changes as they were read back take the place of those planned.
    Result<void> finish(qint64 entry, const std::vector<Change>& changes, std::optional<int> sealAfter) const;
    Result<void> setState(qint64 entry, EntryState state) const;
    // The remedy is complete.
    Result<void> conclude(const FollowUp& followUp) const;
    Result<void> dismiss(qint64 entry) const;
    // Records something that altered a device outside any plan.
    Result<void> note(const DeviceRecord& device, const QString& purpose,
                      const std::shared_ptr<JournalJob>& job = {}) const;

    [[nodiscard]] Result<std::vector<UnstoredSetting>> unstored(qint64 device) const;
    // These settings are now the same in RAM and in store. Only in entries before `before`, if that is given.
    Result<void> settle(qint64 device, const QStringList& keys, std::optional<qint64> before = {}) const;

    // The newest first. An entry whose program has died counts as interrupted.
    [[nodiscard]] Result<std::vector<JournalEntry>> entries(std::optional<qint64> device, int limit = 1000) const;
    // Those that were cut off or happened by accident, and wait for the user.
    [[nodiscard]] Result<std::vector<JournalEntry>> interrupted() const;
    [[nodiscard]] Result<JournalEntry> entry(qint64 key) const;
    // What a job has done to one device by its plans after that one.
    [[nodiscard]] Result<JournalEntry> partOfJob(qint64 job, qint64 device, qint64 afterPlan = 0) const;

private:
    [[nodiscard]] Result<std::vector<JournalEntry>> select(const QString& condition, const QVariantList& values,
                                                           int limit, qint64 afterPlan = 0) const;
    Result<qint64> insert(const Plan& plan, EntryState state, const QString& owner, bool inRam) const;

    const Store& store_;
};

} // namespace steelyard
