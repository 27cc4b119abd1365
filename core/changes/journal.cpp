#include "core/changes/journal.h"

#include "core/base/tr.h"
#include "core/changes/journal_columns.h"
#include "core/changes/journal_job.h"

#include <QDir>

namespace steelyard {

bool UnstoredSetting::mayHold(const Value& value) const
{
    return writtenUnknown || std::ranges::find(written, value) != written.end();
}

Result<RunningEntry> Journal::begin(const Plan& plan, bool inRam) const
{
    SY_ASSIGN(const OwnerLock lock, OwnerLock::create(store_));
    SY_ASSIGN(const qint64 key, insert(plan, EntryState::Running, lock.owner(), inRam));
    return RunningEntry{key, lock};
}

Result<qint64> Journal::add(const Plan& plan, EntryState state, bool inRam) const
{
    return insert(plan, state, "", inRam);
}

Result<qint64> Journal::insert(const Plan& plan, EntryState state, const QString& owner, bool inRam) const
{
    const ChangeRequest& request = plan.request;
    const std::optional<FollowUp>& followUp = request.followUp;
    QVariant job;
    if (request.job) {
        SY_ASSIGN(job, request.job->open(plan.device));
    }
    qint64 key = 0;
    SY_TRY(store_.transact([&](Sql& sql) -> Result<void> {
        SY_ASSIGN(key,
                  sql.insert("INSERT INTO plans (device, time, user, purpose, action, temporary, state, owner, "
                             "seal_before, sequel_of, after_cut, undoes, job) "
                             "VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                             {plan.device.key, QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs),
                              qEnvironmentVariable("USER", qEnvironmentVariable("USERNAME", QDir::home().dirName())),
                              request.purpose, request.action ? request.action->key : QString(), request.temporary,
                              stateName(state), owner, toColumn(plan.seal.counter),
                              followUp ? QVariant(followUp->entry) : QVariant(), followUp && followUp->afterCut,
                              followUp && followUp->remedy == Remedy::Undo, job}));
        for (const Change& change : plan.changes) {
            SY_TRY(sql.run("INSERT INTO changes VALUES (?, ?, ?, ?, ?, NULL)",
                           {key, change.key, toColumn(change.before),
                            request.action ? QVariant() : toColumn(change.after), inRam}));
        }
        for (const Change& held : plan.meanwhile) {
            SY_TRY(sql.run("INSERT INTO changes VALUES (?, ?, ?, ?, ?, ?) "
                           "ON CONFLICT (plan, parameter) DO UPDATE SET passing_value = excluded.passing_value",
                           {key, held.key, toColumn(held.before), toColumn(held.before), inRam, toColumn(held.after)}));
        }
        for (const LinkSettings& place : plan.waypoints) {
            SY_TRY(
                sql.run("INSERT INTO waypoints VALUES (?, ?, ?, ?)", {key, place.address, place.baud, place.extended}));
        }
        return {};
    }));
    return key;
}

Result<void> Journal::finish(qint64 entry, const std::vector<Change>& changes, std::optional<int> sealAfter) const
{
    return store_.transact([&](Sql& sql) -> Result<void> {
        SY_TRY(sql.run("DELETE FROM changes WHERE plan = ? AND passing_value IS NOT NULL AND old_value = new_value",
                       {entry}));
        SY_TRY(sql.run("UPDATE changes SET passing_value = NULL WHERE plan = ?", {entry}));
        for (const Change& change : changes) {
            SY_TRY(sql.run("INSERT INTO changes VALUES (?, ?, ?, ?, 0, NULL) "
                           "ON CONFLICT (plan, parameter) DO UPDATE SET new_value = excluded.new_value",
                           {entry, change.key, toColumn(change.before), toColumn(change.after)}));
        }
        SY_TRY(sql.run("DELETE FROM changes WHERE plan = ? AND new_value IS NULL", {entry}));
        SY_TRY(sql.run("UPDATE plans SET state = ?, seal_after = ? WHERE key = ?",
                       {stateName(EntryState::Done), toColumn(sealAfter), entry}));
        return {};
    });
}

Result<void> Journal::setState(qint64 entry, EntryState state) const
{
    SY_TRY(store_.query("UPDATE plans SET state = ? WHERE key = ?", {stateName(state), entry}));
    return {};
}

Result<void> Journal::conclude(const FollowUp& followUp) const
{
    const bool undone = followUp.remedy == Remedy::Undo;
    return store_.transact([&](Sql& sql) -> Result<void> {
        // With it, earlier tries at a remedy that were cut off in their turn.
        SY_TRY(sql.run("UPDATE plans SET state = ? WHERE key = ? OR "
                       "(sequel_of = ? AND job IS NULL AND state IN ('running', 'interrupted'))",
                       {stateName(undone ? EntryState::Undone : EntryState::Resumed), followUp.entry, followUp.entry}));
        // If that entry was itself an undo, what it took back is now gone, or in force again.
        SY_TRY(sql.run("UPDATE plans SET state = ? WHERE key = (SELECT sequel_of FROM plans WHERE key = ? AND undoes)",
                       {stateName(undone ? EntryState::Done : EntryState::Undone), followUp.entry}));
        return {};
    });
}

Result<void> Journal::dismiss(qint64 entry) const
{
    SY_ASSIGN(const JournalEntry found, this->entry(entry));
    if (found.state != EntryState::Interrupted && found.state != EntryState::Accident) {
        return fail(ErrorKind::BadInput, Tr::tr("Change %1 does not need finishing.").arg(entry));
    }
    return setState(entry, EntryState::Dismissed);
}

Result<void> Journal::note(const DeviceRecord& device, const QString& purpose,
                           const std::shared_ptr<JournalJob>& job) const
{
    SY_TRY(add({.request = {.purpose = purpose, .job = job}, .device = device, .waypoints = {device.link}},
               EntryState::Done));
    return {};
}

Result<std::vector<UnstoredSetting>> Journal::unstored(qint64 device) const
{
    SY_ASSIGN(const Sql::Rows rows, store_.query("SELECT parameter, old_value, new_value, seal_before, passing_value "
                                                 "FROM changes JOIN plans ON plan = key "
                                                 "WHERE device = ? AND unstored ORDER BY plan, changes.rowid",
                                                 {device}));
    std::vector<UnstoredSetting> settings;
    for (const QVariantList& row : rows) {
        auto setting = std::ranges::find(settings, row[0].toString(), &UnstoredSetting::key);
        if (setting == settings.end()) {
            setting = settings.insert(setting, {.key = row[0].toString(), .stored = valueFrom(row[1])});
        }
        setting->sealCounter = counterFrom(row[3]);
        if (row[2].isNull()) {
            setting->writtenUnknown = true;
        } else {
            setting->written.push_back(valueFrom(row[2]));
        }
        if (!row[4].isNull()) {
            setting->written.push_back(valueFrom(row[4]));
        }
    }
    return settings;
}

Result<void> Journal::settle(qint64 device, const QStringList& keys, std::optional<qint64> before) const
{
    if (keys.isEmpty()) {
        return {};
    }
    return store_.transact([&](Sql& sql) -> Result<void> {
        for (const QString& key : keys) {
            SY_TRY(sql.run("UPDATE changes SET unstored = 0 WHERE unstored AND parameter = ? AND plan IN "
                           "(SELECT key FROM plans WHERE device = ? AND key < ?)",
                           {key, device, before.value_or(std::numeric_limits<qint64>::max())}));
        }
        return {};
    });
}

} // namespace steelyard
