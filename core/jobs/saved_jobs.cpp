#include "core/jobs/saved_jobs.h"

#include "core/store/archive.h"
#include "core/store/ledger.h"

namespace steelyard {

void fields(auto& field, DevicePlace& place)
{
    field("port", place.port);
    field("protocol", place.protocol);
    field("address", place.link.address);
    field("baud", place.link.baud);
    field("extended", place.link.extended);
    field("serial", place.serial);
}

void fields(auto& field, SavedJob& job)
{
    field("kind", job.kind);
    field("progress", job.progress);
    field("finished", job.finished);
    field("device", job.device);
}

Result<std::vector<SavedJob>> savedJobs(const Store& store)
{
    SY_ASSIGN(const std::vector<LedgerEntry> entries, ledgerEntries(store, {.kind = savedJobEntry}));
    std::vector<SavedJob> jobs;
    for (const LedgerEntry& entry : entries) {
        SY_ASSIGN(SavedJob job, fromArchive<SavedJob>(entry.body));
        job.id = entry.id;
        job.title = entry.title;
        job.changed = entry.changed;
        jobs.push_back(std::move(job));
    }
    std::ranges::stable_partition(jobs, [](const SavedJob& job) { return !job.finished; });
    return jobs;
}

Result<void> saveJob(const Store& store, const SavedJob& job, const QJsonObject& state)
{
    LedgerEntry entry{.id = job.id, .kind = savedJobEntry, .title = job.title, .body = toArchive(job)};
    entry.body.insert("state", state);
    SY_TRY(putEntries(store, {entry}));
    if (!job.finished) {
        return {};
    }
    SY_ASSIGN(std::vector<SavedJob> finished, savedJobs(store));
    std::erase_if(finished, [](const SavedJob& each) { return !each.finished; });
    for (std::size_t index = mostFinishedJobs; index < finished.size(); ++index) {
        SY_TRY(forgetJob(store, finished[index].id));
    }
    return {};
}

Result<QJsonObject> stateOfJob(const Store& store, const QString& id)
{
    SY_ASSIGN(const std::vector<LedgerEntry> entries, ledgerEntries(store, {.kind = savedJobEntry, .id = id}));
    if (entries.empty()) {
        return fail(ErrorKind::BadInput, Tr::tr("That job is no longer stored."));
    }
    return entries.front().body.value("state").toObject();
}

Result<void> forgetJob(const Store& store, const QString& id)
{
    return removeEntry(store, id);
}

} // namespace steelyard
