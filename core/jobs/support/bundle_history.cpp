#include "core/jobs/support/bundle_history.h"

#include "core/base/tr.h"
#include "core/changes/journal.h"
#include "core/jobs/scale/scale_records.h"

namespace steelyard {

Result<std::vector<PastEvent>> pastChangesOf(const Store& store, qint64 device)
{
    constexpr int mostChanges = 200;
    SY_ASSIGN(const std::vector<JournalEntry> entries, Journal(store).entries(device, mostChanges));
    std::vector<PastEvent> events;
    for (const JournalEntry& entry : entries) {
        PastEvent& event = events.emplace_back(PastEvent{entry.time, entry.purpose + ": " + entry.outcome()});
        for (const Change& change : entry.changes) {
            event.changes << QString("%1  %2 → %3").arg(change.key, plainText(change.before), plainText(change.after));
        }
    }
    return events;
}

Result<std::vector<PastEvent>> pastVisitsTo(const Store& store, const Scale& scale)
{
    SY_ASSIGN(const std::vector<Visit> visits, visitsTo(store, scale));
    std::vector<PastEvent> events;
    events.reserve(visits.size());
    for (const Visit& visit : visits) {
        const QString verdict = verdictText(visit.verdict());
        events.push_back({visit.started,
                          visit.issued() ? Tr::tr("Certificate %1: %2").arg(visit.number(), verdict)
                                         : Tr::tr("Unfinished visit: %1").arg(verdict),
                          visit.remarks});
    }
    return events;
}

} // namespace steelyard
