#include "core/changes/remedies.h"

#include "core/base/tr.h"
#include "core/changes/journal_job.h"
#include "core/device/rescue.h"

namespace steelyard {

namespace {

bool isWipe(const Family& family, const JournalEntry& entry)
{
    const Result<const ParameterSpec*> action = family.parameters().find(entry.action);
    return action && (*action)->is(Trait::Wipes);
}

// A remedy for a cut-off entry stands or falls with that entry.
bool standsAlone(const JournalEntry& entry)
{
    return !entry.followUpOf || (entry.state == EntryState::Interrupted && !entry.afterCut);
}

Result<std::vector<LinkSettings>> placesOf(const Store& store, const DeviceRecord& device, const JournalEntry& entry)
{
    std::vector<LinkSettings> places{device.link};
    if (entry.state == EntryState::Interrupted) {
        places.insert(places.end(), entry.waypoints.rbegin(), entry.waypoints.rend());
    }
    SY_ASSIGN(const std::vector<JournalEntry> open, Journal(store).interrupted());
    for (const JournalEntry& each : open) {
        const std::optional<JournalEntry> own = seenFrom(each, device.key);
        if (own && each.followUpOf == entry.key) {
            places.insert(places.end(), own->waypoints.rbegin(), own->waypoints.rend());
        }
    }
    return places;
}

// A wipe that was cut off may have left the device where only its serial number reaches it.
Result<void> callBySerial(Bus& bus, const Family& family, const DeviceRecord& device, const JournalEntry& entry,
                          const std::stop_token& stop)
{
    for (const Rescue& rescue : family.rescues()) {
        if (rescue.needsSerial && device.serial) {
            const RescueCall call{*device.serial, entry.waypoints.back().address};
            SY_TRY(bus.call([&](Line& line) { return rescue.send(line, call); }, stop));
        }
    }
    return {};
}

Result<ChangeRequest> requestFor(const Family& family, const JournalEntry& entry, Remedy remedy, bool afterCut)
{
    const bool undo = remedy == Remedy::Undo;
    FollowUp followUp{.entry = entry.key, .remedy = remedy, .afterCut = afterCut};
    ChangeRequest request{
        .purpose = (undo ? Tr::tr("undo of %1: %2") : Tr::tr("rest of %1: %2")).arg(entry.key).arg(entry.purpose),
        .temporary = entry.temporary};
    for (const Change& change : entry.changes) {
        const Result<const ParameterSpec*> spec = family.parameters().find(change.key);
        if (!spec) {
            return fail(
                ErrorKind::Unsupported,
                Tr::tr("%1 was changed through the device's other protocol. Connect through that.").arg(change.key));
        }
        if ((*spec)->access == Access::ReadWrite && !(undo && (*spec)->is(Trait::Latched))) {
            followUp.original.push_back(change);
            request.forceRestart |= followUp.afterCut && (*spec)->is(Trait::NeedsRestart);
        }
    }
    if (!undo && isWipe(family, entry)) {
        request.action = ActionCall{entry.action};
        followUp.home = entry.waypoints.back();
    } else if (!undo && !entry.action.isEmpty()) {
        followUp.keepsFound = true;
    } else {
        for (const Change& change : followUp.original) {
            const bool unstored = entry.temporary || entry.onlyInRam.contains(change.key);
            if (undo && unstored && !family.parameters().at(change.key).is(Trait::NeverStored)) {
                request.revert << change.key;
            } else {
                request.assignments.push_back({change.key, undo ? change.before : change.after});
            }
        }
    }
    followUp.resultKnown = entry.action.isEmpty() || entry.state == EntryState::Done;
    request.followUp = followUp;
    return request;
}

} // namespace

Result<void> checkRemedy(const JournalEntry& entry, Remedy remedy)
{
    const auto refuse = [&](const QString& why) { return fail(ErrorKind::BadInput, why.arg(entry.key)); };
    if (entry.state == EntryState::Running) {
        return refuse(Tr::tr("Change %1 is still being carried out by another program."));
    }
    if (entry.afterCut) {
        return refuse(Tr::tr("Change %1 is part of an earlier one that was cut off. Choose that one."));
    }
    if (remedy == Remedy::Resume && entry.state != EntryState::Interrupted) {
        return refuse(Tr::tr("Change %1 does not need finishing."));
    }
    if (entry.state == EntryState::Undone || entry.state == EntryState::RolledBack) {
        return refuse(Tr::tr("Change %1 has already been taken back."));
    }
    if (entry.job && entry.state == EntryState::Interrupted) {
        return {};
    }
    if (std::ranges::all_of(entry.parts(), [](const JournalEntry& part) { return part.changes.empty(); }) ||
        (entry.temporary && !entry.inRam)) {
        return refuse(Tr::tr("Change %1 left no setting altered."));
    }
    return {};
}

Result<std::optional<JournalEntry>> entryToRemedy(const Store& store, qint64 device, Remedy remedy)
{
    SY_ASSIGN(const std::vector<JournalEntry> entries, Journal(store).entries(device));
    for (const JournalEntry& entry : entries) {
        if (entry.state == EntryState::Running) {
            SY_TRY(checkRemedy(entry, remedy));
        }
        if (standsAlone(entry) && checkRemedy(entry, remedy)) {
            return entry;
        }
    }
    return std::nullopt;
}

Result<ChangeRequest> remedyRequest(const Family& family, const JournalEntry& entry, Remedy remedy)
{
    SY_TRY(checkRemedy(entry, remedy));
    return requestFor(family, entry, remedy,
                      entry.state == EntryState::Interrupted || entry.state == EntryState::Dismissed ||
                          entry.state == EntryState::Accident);
}

Result<ChangeRequest> takeBackRequest(const Family& family, const Store& store, const std::shared_ptr<JournalJob>& job,
                                      qint64 device, qint64 afterPlan)
{
    SY_ASSIGN(const JournalEntry part, Journal(store).partOfJob(job->key().value_or(0), device, afterPlan));
    SY_ASSIGN(ChangeRequest request, requestFor(family, part, Remedy::Undo, part.planWasCut));
    request.purpose = job->purpose();
    request.job = job;
    return request;
}

QString CutOffChange::describe() const
{
    if (entry.state == EntryState::Accident) {
        return Tr::tr("Change %1 to %2 (%3, %4) happened by accident.")
            .arg(QString::number(entry.key), device.name(), entry.purpose, localTime(entry.time));
    }
    if (!entry.otherDevices.empty()) {
        return Tr::tr("Change %1 to %2 and %n more device(s) (%3, %4) was cut off. They may hold a mixture of old and "
                      "new settings.",
                      nullptr, static_cast<int>(entry.otherDevices.size()))
            .arg(QString::number(entry.key), device.name(), entry.purpose, localTime(entry.time));
    }
    if (entry.changes.empty()) {
        return Tr::tr("Change %1 to %2 (%3, %4) was cut off, with no setting altered.")
            .arg(QString::number(entry.key), device.name(), entry.purpose, localTime(entry.time));
    }
    return Tr::tr("Change %1 to %2 (%3, %4) was cut off. The device may hold a mixture of old and new settings.")
        .arg(QString::number(entry.key), device.name(), entry.purpose, localTime(entry.time));
}

bool waitsForUser(const JournalEntry& entry)
{
    return checkRemedy(entry, Remedy::Resume) || entry.state == EntryState::Accident;
}

Result<std::vector<CutOffChange>> cutOffChanges(const Store& store)
{
    SY_ASSIGN(const std::vector<JournalEntry> entries, Journal(store).interrupted());
    std::vector<CutOffChange> open;
    for (const JournalEntry& entry : entries) {
        if (waitsForUser(entry)) {
            SY_ASSIGN(const DeviceRecord device, deviceByKey(store, entry.device));
            open.push_back({entry, device});
        }
    }
    return open;
}

Result<std::shared_ptr<Session>> reachDeviceOf(Bus& bus, const Family& family, const Store& store,
                                               const JournalEntry& entry, const std::stop_token& stop)
{
    SY_ASSIGN(const DeviceRecord device, deviceByKey(store, entry.device));
    if (device.simulated != bus.port().simulated) {
        return fail(ErrorKind::BadInput, Tr::tr("One of %1 and %2 is a simulated port, and the other is real. A change "
                                                "can only be finished or undone on the same kind.")
                                             .arg(device.name(), bus.port().name));
    }
    SY_ASSIGN(const std::vector<LinkSettings> places, placesOf(store, device, entry));
    Result<std::shared_ptr<Session>> session = Session::openAtAny(bus, family, places, device.serial, stop);
    if (outcomeUnknown(session) && entry.state == EntryState::Interrupted && isWipe(family, entry)) {
        SY_TRY(callBySerial(bus, family, device, entry, stop));
        session = Session::openAtAny(bus, family, places, device.serial, stop);
    }
    SY_TRY(Result<std::shared_ptr<Session>>(session));
    // A device without a serial number is known by where it is.
    SY_TRY(notePlace(store, device.key, bus.port().name, (*session)->link()));
    return session;
}

Result<std::shared_ptr<Session>> reachForRemedy(Bus& bus, const Family& family, const Store& store,
                                                const LinkSettings& link, const std::optional<QString>& serial,
                                                const std::stop_token& stop)
{
    Result<std::shared_ptr<Session>> direct = Session::open(bus, family, link, serial, stop);
    if (direct ? (*direct)->identity().serial.has_value() : !outcomeUnknown(direct)) {
        return direct;
    }
    SY_ASSIGN(const std::vector<CutOffChange> open, cutOffChanges(store));
    std::vector<JournalEntry> parts;
    for (const CutOffChange& change : open) {
        std::ranges::copy(change.entry.parts(), std::back_inserter(parts));
    }
    for (const JournalEntry& entry : parts) {
        SY_ASSIGN(const DeviceRecord device, deviceByKey(store, entry.device));
        SY_ASSIGN(const std::vector<LinkSettings> places, placesOf(store, device, entry));
        const bool mayBeIt = serial ? device.serial == serial : device.serial || device.port == bus.port().name;
        if (device.protocol != family.info().protocol || device.simulated != bus.port().simulated || !mayBeIt ||
            std::ranges::find(places, link) == places.end()) {
            continue;
        }
        Result<std::shared_ptr<Session>> session = reachDeviceOf(bus, family, store, entry, stop);
        if (!outcomeUnknown(session)) {
            return session;
        }
    }
    return direct;
}

} // namespace steelyard
