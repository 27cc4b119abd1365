#pragma once

#include "core/changes/journal.h"

#include <QJsonObject>

#include <mutex>

namespace steelyard {

// One entry of the history for all the plans that name this job. The entry is made when it is first needed, and counts
// as cut off if this object ends before the job has. After its end, the object can serve for a new entry. Any thread
// may use it.
class JournalJob {
public:
    JournalJob(Store store, JobKind kind, QString purpose, std::optional<FollowUp> followUp = {})
        : store_(std::move(store)), kind_(kind), purpose_(std::move(purpose)), followUp_(std::move(followUp))
    {}

    // Carries on with a job that no program is working on.
    static Result<std::shared_ptr<JournalJob>> takeOver(const Store& store, const JournalEntry& entry);

    [[nodiscard]] const QString& purpose() const { return purpose_; }
    // There is no key while the job has no entry.
    [[nodiscard]] std::optional<qint64> key() const;
    // Makes the entry if there is none, and returns its key.
    Result<qint64> open(const DeviceRecord& device);
    // What the job needs to be resumed, in a form of its own choosing.
    Result<void> saveProgress(const DeviceRecord& device, QJsonObject progress);
    // The same, but while there is no entry it is only kept for when there is.
    Result<void> setProgress(QJsonObject progress);
    // The key of its latest plan, or 0.
    [[nodiscard]] Result<qint64> lastPlan() const;

    // It is done. Cut-off jobs of its kind on its devices no longer wait to be finished, since it has replaced them.
    Result<void> finish();
    // A job that never touched a device leaves no entry.
    Result<void> end(EntryState state);
    // Ends a job that has failed: as cut off if it has left a device altered, and otherwise as taken back.
    Result<void> giveUp();

private:
    Store store_;
    JobKind kind_;
    QString purpose_;
    std::optional<FollowUp> followUp_;
    QString progress_;
    mutable std::mutex mutex_;
    std::optional<RunningEntry> running_;
};

// Gives what saveProgress() stored.
Result<QJsonObject> progressOfJob(const Store& store, qint64 job);

// Ends the message of an error after which a job waits in the history.
QString cutOffAdvice();

} // namespace steelyard
