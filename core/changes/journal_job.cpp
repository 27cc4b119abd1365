#include "core/changes/journal_job.h"

#include "core/base/enums.h"

#include <QJsonDocument>

namespace steelyard {

namespace {

constexpr int progressVersion = 1;

} // namespace

Result<std::shared_ptr<JournalJob>> JournalJob::takeOver(const Store& store, const JournalEntry& entry)
{
    SY_ASSIGN(const OwnerLock lock, OwnerLock::create(store));
    SY_TRY(store.transact([&](Sql& sql) -> Result<void> {
        SY_ASSIGN(const Sql::Rows running,
                  sql.run("SELECT owner FROM plans WHERE key = ? AND state = 'running'", {entry.key}));
        if (!running.empty() && !OwnerLock::takeOver(store, running[0][0].toString())) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("Change %1 is still being carried out by another program.").arg(entry.key));
        }
        SY_TRY(sql.run("UPDATE plans SET state = 'running', owner = ? WHERE key = ?", {lock.owner(), entry.key}));
        return {};
    }));
    auto job = std::make_shared<JournalJob>(store, entry.job.value(), entry.purpose);
    job->running_ = {entry.key, lock};
    return job;
}

std::optional<qint64> JournalJob::key() const
{
    const std::scoped_lock lock(mutex_);
    return running_ ? std::optional(running_->key) : std::nullopt;
}

Result<qint64> JournalJob::open(const DeviceRecord& device)
{
    const std::scoped_lock lock(mutex_);
    if (!running_) {
        SY_ASSIGN(
            const RunningEntry entry,
            Journal(store_).begin(
                {.request = {.purpose = purpose_, .followUp = followUp_}, .device = device, .waypoints = {device.link}},
                false));
        SY_TRY(store_.query("INSERT INTO jobs VALUES (?, ?, ?)", {entry.key, nameOf(kind_), progress_}));
        running_ = entry;
    }
    return running_->key;
}

Result<void> JournalJob::saveProgress(const DeviceRecord& device, QJsonObject progress)
{
    SY_TRY(setProgress(std::move(progress)));
    SY_TRY(open(device));
    return {};
}

Result<void> JournalJob::setProgress(QJsonObject progress)
{
    progress.insert("version", progressVersion);
    const std::scoped_lock lock(mutex_);
    progress_ = QString::fromUtf8(QJsonDocument(progress).toJson(QJsonDocument::Compact));
    if (running_) {
        SY_TRY(store_.query("UPDATE jobs SET progress = ? WHERE key = ?", {progress_, running_->key}));
    }
    return {};
}

Result<qint64> JournalJob::lastPlan() const
{
    SY_ASSIGN(const Sql::Rows rows, store_.query("SELECT max(key) FROM plans WHERE job = ?", {key().value_or(0)}));
    return rows.front().front().toLongLong();
}

Result<void> JournalJob::finish()
{
    const std::optional<qint64> job = key();
    if (!job) {
        return {};
    }
    const Journal journal(store_);
    SY_ASSIGN(const JournalEntry own, journal.entry(*job));
    SY_ASSIGN(const std::vector<JournalEntry> waiting, journal.interrupted());
    for (const JournalEntry& older : waiting) {
        const bool replaced = kind_ != JobKind::Group && older.job == kind_ &&
                              std::ranges::all_of(older.parts(), [&](const JournalEntry& part) {
                                  return seenFrom(own, part.device).has_value();
                              });
        if (replaced) {
            SY_TRY(journal.setState(older.key, EntryState::Dismissed));
        }
    }
    if (followUp_) {
        SY_TRY(journal.conclude(*followUp_));
    }
    return end(EntryState::Done);
}

Result<void> JournalJob::end(EntryState state)
{
    const std::scoped_lock lock(mutex_);
    if (!running_) {
        return {};
    }
    const qint64 job = running_->key;
    SY_TRY(store_.transact([&](Sql& sql) -> Result<void> {
        const auto remove = [&](const QString& plans) -> Result<void> {
            for (const char* rows :
                 {"changes WHERE plan", "waypoints WHERE plan", "jobs WHERE key", "plans WHERE key"}) {
                SY_TRY(sql.run(QString("DELETE FROM %1 IN (SELECT key FROM plans WHERE %2)").arg(rows, plans), {job}));
            }
            return {};
        };
        SY_TRY(sql.run("UPDATE plans SET state = ? WHERE key = ?", {stateName(state), job}));
        if (state == EntryState::Interrupted) {
            return {};
        }
        SY_TRY(remove("job = ? AND state = 'intended'"));
        SY_ASSIGN(const Sql::Rows plans, sql.run("SELECT key FROM plans WHERE job = ? LIMIT 1", {job}));
        return plans.empty() ? remove("key = ?") : Result<void>();
    }));
    running_.reset();
    return {};
}

Result<void> JournalJob::giveUp()
{
    SY_ASSIGN(const Sql::Rows altering,
              store_.query("SELECT key FROM plans JOIN changes ON plan = key "
                           "WHERE job = ? AND state NOT IN ('intended', 'rolled-back') LIMIT 1",
                           {key().value_or(0)}));
    return end(altering.empty() ? EntryState::RolledBack : EntryState::Interrupted);
}

Result<QJsonObject> progressOfJob(const Store& store, qint64 job)
{
    SY_ASSIGN(const Sql::Rows rows, store.query("SELECT progress FROM jobs WHERE key = ?", {job}));
    QJsonObject progress = QJsonDocument::fromJson(rows.empty() ? QByteArray() : rows[0][0].toByteArray()).object();
    if (progress["version"] != progressVersion) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("Change %1 was cut off too early to be finished now. Undo it, and start again.").arg(job));
    }
    return progress;
}

QString cutOffAdvice()
{
    return Tr::tr("The change was cut off, and can be resumed or undone.");
}

} // namespace steelyard
