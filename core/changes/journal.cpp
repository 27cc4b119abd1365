#include "core/changes/journal.h"

#include "core/base/tr.h"

#include <QDir>

#include <array>

namespace steelyard {

namespace {

constexpr std::array stateNames{"running", "done",   "interrupted", "rolled-back",
                                "resumed", "undone", "dismissed",   "accident"};

QVariant toColumn(const Value& value)
{
    return std::visit([](const auto& held) { return QVariant(held); }, value);
}

QVariant toColumn(std::optional<int> number)
{
    return number ? QVariant(*number) : QVariant();
}

Value valueFrom(const QVariant& column)
{
    return column.typeId() == QMetaType::QString ? Value(column.toString()) : Value(column.toDouble());
}

std::optional<int> counterFrom(const QVariant& column)
{
    return column.isNull() ? std::nullopt : std::optional(column.toInt());
}

} // namespace

QString stateName(EntryState state)
{
    return stateNames.at(static_cast<std::size_t>(state));
}

QString stateText(EntryState state)
{
    switch (state) {
    case EntryState::Running: return Tr::tr("running");
    case EntryState::Done: return Tr::tr("done");
    case EntryState::Interrupted: return Tr::tr("cut off");
    case EntryState::RolledBack: return Tr::tr("failed, and taken back");
    case EntryState::Resumed: return Tr::tr("cut off, and finished later");
    case EntryState::Undone: return Tr::tr("undone");
    case EntryState::Dismissed: return Tr::tr("cut off, and left so");
    case EntryState::Accident: return Tr::tr("happened by accident");
    }
    return {};
}

QString JournalEntry::outcome() const
{
    QStringList parts{stateText(state)};
    if (temporary) {
        parts << Tr::tr("temporary");
    }
    if (sealBefore && sealAfter && sealBefore != sealAfter) {
        parts << Tr::tr("seal counter %1 → %2").arg(*sealBefore).arg(*sealAfter);
    }
    return parts.join(", ");
}

bool UnstoredSetting::mayHold(const Value& value) const
{
    return writtenUnknown || std::ranges::find(written, value) != written.end();
}

Result<RunningEntry> Journal::begin(const Plan& plan, bool inRam) const
{
    SY_ASSIGN(const OwnerLock lock, OwnerLock::create(store_));
    const ChangeRequest& request = plan.request;
    const std::optional<Sequel>& sequel = request.sequel;
    qint64 key = 0;
    SY_TRY(store_.transact([&](Sql& sql) -> Result<void> {
        SY_ASSIGN(key,
                  sql.insert("INSERT INTO plans (device, time, user, purpose, action, temporary, state, owner, "
                             "seal_before, sequel_of, after_cut, undoes) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                             {plan.device.key, QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs),
                              qEnvironmentVariable("USER", qEnvironmentVariable("USERNAME", QDir::home().dirName())),
                              request.purpose, request.action ? request.action->key : QString(), request.temporary,
                              stateName(EntryState::Running), lock.owner(), toColumn(plan.seal.counter),
                              sequel ? QVariant(sequel->entry) : QVariant(), sequel && sequel->afterCut,
                              sequel && sequel->remedy == Remedy::Undo}));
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
    return RunningEntry{key, lock};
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

Result<void> Journal::conclude(const Sequel& sequel) const
{
    const bool undone = sequel.remedy == Remedy::Undo;
    return store_.transact([&](Sql& sql) -> Result<void> {
        // With it, earlier tries at a remedy that were cut off in their turn.
        SY_TRY(sql.run(
            "UPDATE plans SET state = ? WHERE key = ? OR (sequel_of = ? AND state IN ('running', 'interrupted'))",
            {stateName(undone ? EntryState::Undone : EntryState::Resumed), sequel.entry, sequel.entry}));
        // If that entry was itself an undo, what it took back is now gone, or in force again.
        SY_TRY(sql.run("UPDATE plans SET state = ? WHERE key = (SELECT sequel_of FROM plans WHERE key = ? AND undoes)",
                       {stateName(undone ? EntryState::Done : EntryState::Undone), sequel.entry}));
        return {};
    });
}

Result<void> Journal::dismiss(qint64 entry) const
{
    SY_ASSIGN(const JournalEntry found, this->entry(entry));
    if (found.state != EntryState::Interrupted && found.state != EntryState::Accident) {
        return fail(ErrorKind::BadInput, Tr::tr("Change %1 does not wait to be finished.").arg(entry));
    }
    return setState(entry, EntryState::Dismissed);
}

Result<void> Journal::note(const DeviceRecord& device, const QString& purpose) const
{
    SY_ASSIGN(const RunningEntry entry,
              begin({.request = {.purpose = purpose}, .device = device, .waypoints = {device.link}}, false));
    return setState(entry.key, EntryState::Done);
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

Result<std::vector<JournalEntry>> Journal::entries(std::optional<qint64> device, int limit) const
{
    return select("device = coalesce(?, device)", device ? QVariant(*device) : QVariant(), limit);
}

Result<std::vector<JournalEntry>> Journal::interrupted() const
{
    SY_ASSIGN(std::vector<JournalEntry> found,
              select("state IN ('running', 'accident', ?)", stateName(EntryState::Interrupted), -1));
    std::erase_if(found, [](const JournalEntry& entry) { return entry.state == EntryState::Running; });
    return found;
}

Result<JournalEntry> Journal::entry(qint64 key) const
{
    SY_ASSIGN(const std::vector<JournalEntry> found, select("key = ?", key, 1));
    if (found.empty()) {
        return fail(ErrorKind::BadInput, Tr::tr("The history has no change %1.").arg(key));
    }
    return found.front();
}

Result<std::vector<JournalEntry>> Journal::select(const QString& condition, const QVariant& value, int limit) const
{
    std::vector<JournalEntry> entries;
    SY_TRY(store_.transact([&](Sql& sql) -> Result<void> {
        SY_ASSIGN(const Sql::Rows plans,
                  sql.run("SELECT key, device, time, user, purpose, action, temporary, state, owner, seal_before, "
                          "seal_after, sequel_of, after_cut FROM plans WHERE " +
                              condition + " ORDER BY key DESC LIMIT ?",
                          {value, limit}));
        for (const QVariantList& row : plans) {
            const auto* const name = std::ranges::find(stateNames, row[7].toString());
            JournalEntry entry{.key = row[0].toLongLong(),
                               .device = row[1].toLongLong(),
                               .time = QDateTime::fromString(row[2].toString(), Qt::ISODateWithMs),
                               .user = row[3].toString(),
                               .purpose = row[4].toString(),
                               .action = row[5].toString(),
                               .temporary = row[6].toBool(),
                               .state = name == stateNames.end() ? EntryState::Interrupted
                                                                 : static_cast<EntryState>(name - stateNames.begin()),
                               .sealBefore = counterFrom(row[9]),
                               .sealAfter = counterFrom(row[10]),
                               .sequelOf = row[11].isNull() ? std::nullopt : std::optional(row[11].toLongLong()),
                               .afterCut = row[12].toBool()};
            if (entry.state == EntryState::Running && OwnerLock::takeOver(store_, row[8].toString())) {
                entry.state = EntryState::Interrupted;
            }
            SY_ASSIGN(const Sql::Rows changes,
                      sql.run("SELECT parameter, old_value, coalesce(new_value, old_value), unstored "
                              "FROM changes WHERE plan = ? ORDER BY rowid",
                              {entry.key}));
            for (const QVariantList& change : changes) {
                entry.changes.push_back({change[0].toString(), valueFrom(change[1]), valueFrom(change[2])});
                entry.inRam |= change[3].toBool();
            }
            SY_ASSIGN(const Sql::Rows places, sql.run("SELECT address, baud, extended FROM waypoints WHERE plan = ? "
                                                      "ORDER BY rowid",
                                                      {entry.key}));
            for (const QVariantList& place : places) {
                entry.waypoints.push_back({place[0].toInt(), place[1].toInt(), place[2].toBool()});
            }
            entries.push_back(std::move(entry));
        }
        return {};
    }));
    return entries;
}

} // namespace steelyard
