// Reads the journal's rows as the entries of the history.

#include "core/base/enums.h"
#include "core/changes/journal.h"
#include "core/changes/journal_columns.h"

#include <array>

namespace steelyard {

namespace {

constexpr std::array stateNames{"running", "done",      "interrupted", "rolled-back", "resumed",
                                "undone",  "dismissed", "intended",    "accident"};

constexpr auto selectPlans =
    "SELECT key, device, time, user, purpose, action, temporary, state, owner, seal_before, seal_after, sequel_of, "
    "undoes, after_cut, (SELECT kind FROM jobs WHERE jobs.key = plans.key) FROM plans WHERE ";

Result<JournalEntry> planFromRow(Sql& sql, const Store& store, const QVariantList& row)
{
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
                       .followUpOf = row[11].isNull() ? std::nullopt : std::optional(row[11].toLongLong()),
                       .undoes = row[12].toBool(),
                       .afterCut = row[13].toBool()};
    if (entry.state == EntryState::Running && OwnerLock::takeOver(store, row[8].toString())) {
        entry.state = EntryState::Interrupted;
    }
    if (!row[14].isNull()) {
        entry.job = enumNamed<JobKind>(row[14].toString()).value_or(JobKind::Group);
    }
    SY_ASSIGN(const Sql::Rows changes, sql.run("SELECT parameter, old_value, coalesce(new_value, old_value), unstored "
                                               "FROM changes WHERE plan = ? ORDER BY rowid",
                                               {entry.key}));
    for (const QVariantList& change : changes) {
        entry.changes.push_back({change[0].toString(), valueFrom(change[1]), valueFrom(change[2])});
        entry.inRam |= change[3].toBool();
        if (entry.temporary && change[3].toBool()) {
            entry.onlyInRam << change[0].toString();
        }
    }
    SY_ASSIGN(const Sql::Rows places,
              sql.run("SELECT address, baud, extended FROM waypoints WHERE plan = ? ORDER BY rowid", {entry.key}));
    for (const QVariantList& place : places) {
        entry.waypoints.push_back({place[0].toInt(), place[1].toInt(), place[2].toBool()});
    }
    return entry;
}

// Adds one of a job's plans to what the job has done to that device.
void addPlanToPart(JournalEntry& part, const JournalEntry& plan)
{
    part.sealBefore = part.sealBefore ? part.sealBefore : plan.sealBefore;
    part.sealAfter = plan.sealAfter ? plan.sealAfter : part.sealAfter;
    part.inRam |= plan.inRam;
    part.planWasCut |= plan.state == EntryState::Interrupted && !plan.temporary;
    part.waypoints.insert(part.waypoints.end(), plan.waypoints.begin(), plan.waypoints.end());
    part.waypoints.erase(std::unique(part.waypoints.begin(), part.waypoints.end()), part.waypoints.end());
    if (plan.state == EntryState::RolledBack) {
        return;
    }
    for (const Change& change : plan.changes) {
        // A temporary value that has been put back, or stored by a later plan, has left nothing of its own.
        if (plan.temporary && !plan.onlyInRam.contains(change.key)) {
            continue;
        }
        const auto known = std::ranges::find(part.changes, change.key, &Change::key);
        if (known == part.changes.end()) {
            part.changes.push_back(change);
            part.onlyInRam << (plan.temporary ? QStringList{change.key} : QStringList());
            continue;
        }
        if (!plan.temporary) {
            part.onlyInRam.removeAll(change.key);
        }
        const bool wentAndCameBack = known->after != known->before && change.after == known->before;
        known->after = change.after;
        if (wentAndCameBack && !plan.temporary && plan.state == EntryState::Done) {
            part.changes.erase(known);
        }
    }
}

JournalEntry joinParts(std::vector<JournalEntry> parts)
{
    JournalEntry first = parts.front();
    first.otherDevices.assign(parts.begin() + 1, parts.end());
    return first;
}

Result<JournalEntry> withPlansOfJob(Sql& sql, const Store& store, const JournalEntry& job, qint64 afterPlan)
{
    SY_ASSIGN(const Sql::Rows rows,
              sql.run(QString(selectPlans) + "job = ? AND key > ? ORDER BY key", {job.key, afterPlan}));
    std::vector<JournalEntry> parts;
    for (const QVariantList& row : rows) {
        SY_ASSIGN(const JournalEntry plan, planFromRow(sql, store, row));
        auto part = std::ranges::find(parts, plan.device, &JournalEntry::device);
        if (part == parts.end()) {
            part = parts.insert(part, job);
            part->device = plan.device;
            part->waypoints.clear();
        }
        addPlanToPart(*part, plan);
    }
    return parts.empty() ? job : joinParts(parts);
}

} // namespace

QStringList enumNames(JobKind /*kind*/)
{
    return {"group",       "calibration", "linearisation", "compensation",
            "shunt-check", "adjustment",  "replacement",   "numbering"};
}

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
    case EntryState::RolledBack: return Tr::tr("not finished, and taken back");
    case EntryState::Resumed: return Tr::tr("cut off, and finished later");
    case EntryState::Undone: return Tr::tr("undone");
    case EntryState::Dismissed: return Tr::tr("cut off, and left so");
    case EntryState::Intended: return Tr::tr("not begun");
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

std::vector<JournalEntry> JournalEntry::parts() const
{
    std::vector<JournalEntry> all{*this};
    all.front().otherDevices.clear();
    all.insert(all.end(), otherDevices.begin(), otherDevices.end());
    return all;
}

std::optional<JournalEntry> seenFrom(const JournalEntry& entry, qint64 device)
{
    std::vector<JournalEntry> parts = entry.parts();
    const auto own = std::ranges::find(parts, device, &JournalEntry::device);
    if (own == parts.end()) {
        return std::nullopt;
    }
    std::rotate(parts.begin(), own, own + 1);
    return joinParts(parts);
}

Result<std::vector<JournalEntry>> Journal::entries(std::optional<qint64> device, int limit) const
{
    if (!device) {
        return select("1", {}, limit);
    }
    SY_ASSIGN(const std::vector<JournalEntry> found,
              select("key IN (SELECT coalesce(job, key) FROM plans WHERE device = ?)", {*device}, limit));
    std::vector<JournalEntry> own;
    for (const JournalEntry& entry : found) {
        if (const std::optional<JournalEntry> seen = seenFrom(entry, *device)) {
            own.push_back(*seen);
        }
    }
    return own;
}

Result<std::vector<JournalEntry>> Journal::interrupted() const
{
    SY_ASSIGN(std::vector<JournalEntry> found, select("state IN ('running', 'interrupted', 'accident')", {}, -1));
    std::erase_if(found, [](const JournalEntry& entry) { return entry.state == EntryState::Running; });
    return found;
}

Result<JournalEntry> Journal::entry(qint64 key) const
{
    SY_ASSIGN(const std::vector<JournalEntry> found, select("key = ?", {key}, 1));
    if (found.empty()) {
        return fail(ErrorKind::BadInput, Tr::tr("The history has no change %1.").arg(key));
    }
    return found.front();
}

Result<JournalEntry> Journal::partOfJob(qint64 job, qint64 device, qint64 afterPlan) const
{
    SY_ASSIGN(const std::vector<JournalEntry> found, select("key = ?", {job}, 1, afterPlan));
    const std::optional<JournalEntry> own = found.empty() ? std::nullopt : seenFrom(found.front(), device);
    return own ? own->parts().front() : JournalEntry{.key = job, .device = device};
}

Result<std::vector<JournalEntry>> Journal::select(const QString& condition, const QVariantList& values, int limit,
                                                  qint64 afterPlan) const
{
    std::vector<JournalEntry> entries;
    SY_TRY(store_.transact([&](Sql& sql) -> Result<void> {
        SY_ASSIGN(const Sql::Rows rows, sql.run(selectPlans + condition + " AND job IS NULL ORDER BY key DESC LIMIT ?",
                                                values + QVariantList{limit}));
        for (const QVariantList& row : rows) {
            SY_ASSIGN(JournalEntry entry, planFromRow(sql, store_, row));
            if (entry.job) {
                SY_ASSIGN(entry, withPlansOfJob(sql, store_, entry, afterPlan));
            }
            entries.push_back(std::move(entry));
        }
        return {};
    }));
    return entries;
}

} // namespace steelyard
