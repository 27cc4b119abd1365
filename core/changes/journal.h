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
    Accident,  // a question was damaged on the line, and carried out as a command
};

QString stateName(EntryState state); // for scripts
QString stateText(EntryState state); // for people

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
    std::optional<qint64> sequelOf; // the entry that this one takes back or finishes
    bool afterCut = false;          // that entry had been cut off
    bool inRam = false;             // some of it is neither stored nor put back

    // Its state in words, and what it did to the seal.
    [[nodiscard]] QString outcome() const;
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

// An entry counts as being carried out for as long as this lives.
struct RunningEntry {
    qint64 key = 0;
    OwnerLock lock;
};

class Journal {
public:
    explicit Journal(const Store& store) : store_(store) {}

    // On disk when it returns. `inRam` says that writes stay unstored until settle().
    [[nodiscard]] Result<RunningEntry> begin(const Plan& plan, bool inRam) const;
    // The changes as they were read back take the place of those planned.
    Result<void> finish(qint64 entry, const std::vector<Change>& changes, std::optional<int> sealAfter) const;
    Result<void> setState(qint64 entry, EntryState state) const;
    // The remedy is complete.
    Result<void> conclude(const Sequel& sequel) const;
    Result<void> dismiss(qint64 entry) const;
    // For what altered a device outside any plan.
    Result<void> note(const DeviceRecord& device, const QString& purpose) const;

    [[nodiscard]] Result<std::vector<UnstoredSetting>> unstored(qint64 device) const;
    // These settings are now the same in RAM and in store. Only in entries before `before`, if that is given.
    Result<void> settle(qint64 device, const QStringList& keys, std::optional<qint64> before = {}) const;

    // The newest first. An entry whose program has died counts as interrupted.
    [[nodiscard]] Result<std::vector<JournalEntry>> entries(std::optional<qint64> device, int limit = 1000) const;
    // Those that were cut off or happened by accident, and wait for the user.
    [[nodiscard]] Result<std::vector<JournalEntry>> interrupted() const;
    [[nodiscard]] Result<JournalEntry> entry(qint64 key) const;

private:
    [[nodiscard]] Result<std::vector<JournalEntry>> select(const QString& condition, const QVariant& value,
                                                           int limit) const;

    const Store& store_;
};

} // namespace steelyard
