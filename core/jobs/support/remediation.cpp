#include "core/base/tr.h"
#include "core/jobs/scale/renumbering.h"
#include "core/jobs/scale/scale_rewrite.h"
#include "core/jobs/support/numbering.h"
#include "core/jobs/support/remediation_kinds.h"

namespace steelyard {

namespace {

bool isProcedure(JobKind kind)
{
    return kind == JobKind::Calibration || kind == JobKind::Linearisation || kind == JobKind::Compensation;
}

Result<std::shared_ptr<Remediation>> remediationFor(const Remediation::SetUp& setUp)
{
    const JobKind kind = setUp.entry.job.value();
    if (Renumbering::made(setUp.store, setUp.entry)) {
        return renumberingRemedy(setUp);
    }
    if (setUp.remedy == Remedy::Resume && ScaleRewrite::made(setUp.store, setUp.entry)) {
        return resumedScaleRewrite(setUp);
    }
    if (setUp.remedy == Remedy::Undo) {
        return kind == JobKind::Numbering ? undoneNumbering(setUp) : groupRemediation(setUp);
    }
    if (isProcedure(kind)) {
        return resumedProcedure(setUp);
    }
    if (kind == JobKind::Adjustment || kind == JobKind::Replacement) {
        return resumedScaleJob(setUp);
    }
    SY_ASSIGN(const DeviceRecord device, deviceByKey(setUp.store, setUp.entry.device));
    SY_ASSIGN(const Family* const family, findFamily(*setUp.families, device.protocol));
    // Other devices are numbered one at a time, by hand, so only the move that was under way can be finished.
    return kind == JobKind::Numbering && Numbering::worksBySerial(*family) ? resumedNumbering(setUp)
                                                                           : groupRemediation(setUp);
}

} // namespace

bool Remediation::isNeeded(const JournalEntry& entry, Remedy remedy)
{
    return entry.job && entry.job != JobKind::ShuntCheck &&
           (remedy == Remedy::Resume || !isProcedure(*entry.job) || !entry.otherDevices.empty());
}

Result<QStringList> Remediation::portsOf(const Store& store, const JournalEntry& entry)
{
    QStringList ports;
    for (const JournalEntry& part : entry.parts()) {
        SY_ASSIGN(const DeviceRecord device, deviceByKey(store, part.device));
        ports << device.port;
    }
    ports.removeDuplicates();
    return ports;
}

Result<std::shared_ptr<Remediation>> Remediation::prepare(SetUp setUp, const std::stop_token& stop)
{
    SY_TRY(checkRemedy(setUp.entry, setUp.remedy));
    // Reaching a device notes its present port, under which its bus must then be found too.
    for (const auto& [lastSeenAt, bus] : OpenBuses(setUp.buses)) {
        setUp.buses.try_emplace(bus->port().name, bus);
    }
    SY_ASSIGN(std::shared_ptr<Remediation> remediation, remediationFor(setUp));
    SY_TRY(remediation->look(stop));
    return remediation;
}

Result<const Family*> Remediation::familyOf(const JournalEntry& part) const
{
    SY_ASSIGN(const DeviceRecord device, deviceByKey(setUp_.store, part.device));
    return findFamily(*setUp_.families, device.protocol);
}

Result<Bus*> Remediation::busOf(const JournalEntry& part) const
{
    SY_ASSIGN(const DeviceRecord device, deviceByKey(setUp_.store, part.device));
    const auto bus = setUp_.buses.find(device.port);
    if (bus == setUp_.buses.end()) {
        return fail(ErrorKind::PortMissing,
                    Tr::tr("%1 was last seen on %2, which is not open.").arg(device.name(), device.port));
    }
    return bus->second.get();
}

Result<std::shared_ptr<Session>> Remediation::reach(const JournalEntry& part, const std::stop_token& stop) const
{
    SY_ASSIGN(const Family* const family, familyOf(part));
    SY_ASSIGN(Bus* const bus, busOf(part));
    return reachDeviceOf(*bus, *family, setUp_.store, part, stop);
}

Result<GroupPreview::Member> Remediation::describe(const JournalEntry& part) const
{
    SY_ASSIGN(const DeviceRecord device, deviceByKey(setUp_.store, part.device));
    SY_ASSIGN(const Family* const family, familyOf(part));
    return GroupPreview::Member{device.name(), &family->parameters(), part.changes};
}

Result<void> Remediation::checkNothingChangedSince() const
{
    for (const JournalEntry& part : setUp_.entry.parts()) {
        SY_ASSIGN(const Family* const family, familyOf(part));
        const auto metrological = [family](const Change& change) {
            const Result<const ParameterSpec*> spec = family->parameters().find(change.key);
            return !spec || (*spec)->is(Trait::Metrological);
        };
        SY_ASSIGN(const std::vector<JournalEntry> entries, Journal(setUp_.store).entries(part.device));
        for (const JournalEntry& later : entries) {
            const bool stands =
                !later.undoes && later.state != EntryState::Undone && later.state != EntryState::RolledBack;
            if (later.key > part.key && stands && std::ranges::any_of(later.changes, metrological)) {
                return fail(ErrorKind::BadInput,
                            Tr::tr("Change %1 (%2) was made since, so what change %3 measured no longer holds. Undo it "
                                   "or leave it so, and start again.")
                                .arg(QString::number(later.key), later.purpose, QString::number(part.key)));
            }
        }
    }
    return {};
}

Result<void> Remediation::endWithEntry()
{
    stage_.reset();
    const Result<JournalEntry> entry = Journal(setUp_.store).entry(setUp_.entry.key);
    if (failedWith(entry, ErrorKind::BadInput)) {
        return {}; // it had nothing to change, and so has left no entry
    }
    SY_TRY(entry);
    for (const JournalEntry& part : seenFrom(*entry, setUp_.entry.device).value_or(*entry).parts()) {
        SY_ASSIGN(changed_.emplace_back(), describe(part));
    }
    return {};
}

} // namespace steelyard
