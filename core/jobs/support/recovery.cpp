#include "core/jobs/support/recovery.h"

#include "core/base/tr.h"
#include "core/changes/journal.h"

#include <set>

namespace steelyard {

namespace {

constexpr int highestUnsweptAddress = 127;
constexpr std::size_t mostRememberedPlaces = 40;

} // namespace

std::vector<RecoveryStep> recoverySteps(const Family& family)
{
    using Kind = RecoveryStep::Kind;
    const FamilyInfo& info = family.info();
    std::vector<RecoveryStep> steps{
        {Kind::Scan,
         {.key = "scan",
          .title = Tr::tr("Scan"),
          .explanation = Tr::tr("Try every usual address and rate. Nothing is changed.")}},
        {Kind::Remembered,
         {.key = "remembered",
          .title = Tr::tr("Last known settings"),
          .explanation = Tr::tr(
              "Try the addresses and rates at which this computer has known such a device. Nothing is changed.")}}};
    if (info.medium == Medium::Can && info.highestAddress > highestUnsweptAddress) {
        steps.push_back({Kind::Sweep,
                         {.key = "sweep",
                          .title = Tr::tr("Every identifier"),
                          .explanation = Tr::tr("Try every 11-bit CAN identifier. The device is not changed."),
                          .warning = sweepWarning()}});
    }
    if (info.setupProtocol) {
        steps.push_back(
            {Kind::SetupProtocol,
             {.key = "serial-side",
              .title = Tr::tr("Through the serial side"),
              .explanation =
                  Tr::tr("Find the device on its serial port, and read its CAN settings there. Nothing is changed.")}});
    }
    for (const Rescue& rescue : family.rescues()) {
        steps.push_back({Kind::Rescue, rescue});
    }
    return steps;
}

QString Recovery::obstacle(const RecoveryStep& step) const
{
    if (step.kind == RecoveryStep::Kind::SetupProtocol && setup_.setupBus == nullptr) {
        return Tr::tr("It needs the port that the device's serial side is on.");
    }
    if (step.about.needsSerial && !setup_.serial) {
        return Tr::tr("It needs the serial number from the device's label.");
    }
    if (step.about.takesAddress && !step.about.needsSerial && setup_.serial) {
        return Tr::tr("It could move another new device than the one with this serial number.");
    }
    if (step.about.hitsEveryDevice && !seen_.devices.empty()) {
        return Tr::tr("It would also change the %n other device(s) on this bus. Take them off first.", nullptr,
                      static_cast<int>(seen_.devices.size()));
    }
    return {};
}

bool Recovery::isWanted(const Identity& identity) const
{
    return !setup_.serial || !identity.serial || identity.serial == setup_.serial;
}

void Recovery::chooseAmongSeen()
{
    found_ = seen_.devices;
    std::erase_if(found_, [this](const FoundDevice& device) { return !isWanted(device.identity); });
}

void Recovery::take(const FoundDevice& device)
{
    std::erase_if(seen_.devices, [&](const FoundDevice& known) {
        return known.link == device.link || (device.identity.serial && known.identity.serial == device.identity.serial);
    });
    seen_.devices.push_back(device);
    if (isWanted(device.identity)) {
        found_.push_back(device);
    }
}

Result<void> Recovery::attempt(const RecoveryStep& step, std::optional<int> address, const ScanObserver& observer,
                               const std::stop_token& stop)
{
    if (const QString why = obstacle(step); !why.isEmpty()) {
        return fail(ErrorKind::BadInput, QString("%1: %2").arg(step.about.title, why));
    }
    found_.clear();
    seen_.tried << step.about.title;
    switch (step.kind) {
    case RecoveryStep::Kind::Scan:
    case RecoveryStep::Kind::Sweep: return search(step.kind == RecoveryStep::Kind::Sweep, observer, stop);
    case RecoveryStep::Kind::Remembered:
        return rememberedPlaces().and_then(
            [&](const std::vector<LinkSettings>& places) { return lookAt(places, stop); });
    case RecoveryStep::Kind::SetupProtocol: return askSetupProtocol(observer, stop);
    case RecoveryStep::Kind::Rescue: break;
    }
    return rescue(step, address, stop);
}

Result<void> Recovery::search(bool sweep, const ScanObserver& observer, const std::stop_token& stop)
{
    SY_ASSIGN(const ScanReport report, scan(*setup_.bus, {setup_.family},
                                            {.baud = setup_.baud, .thorough = true, .sweep = sweep}, observer, stop));
    seen_.devices.clear();
    seen_.conflicts = report.conflicts;
    for (const FoundDevice& device : report.devices) {
        take(device);
    }
    return {};
}

Result<std::vector<LinkSettings>> Recovery::rememberedPlaces() const
{
    const FamilyInfo& info = setup_.family->info();
    SY_ASSIGN(const std::vector<DeviceRecord> known, knownDevices(store_));
    std::vector<LinkSettings> places;
    for (const DeviceRecord& device : known) {
        if (device.protocol == info.protocol && isWanted({.serial = device.serial})) {
            places.push_back(device.link);
            SY_ASSIGN(const std::vector<JournalEntry> entries, Journal(store_).entries(device.key, 20));
            for (const JournalEntry& entry : entries) {
                places.insert(places.end(), entry.waypoints.rbegin(), entry.waypoints.rend());
            }
        }
    }
    std::set<LinkSettings> listed;
    std::erase_if(places, [&](const LinkSettings& place) { return !listed.insert(place).second; });
    places.resize(std::min(places.size(), mostRememberedPlaces));
    // An earlier rescue may have left it at a 29-bit identifier, where no scan looks.
    for (const int rate : info.highestExtendedAddress > 0 ? info.rates : std::vector<int>()) {
        places.push_back({info.usual.address, rate, true});
    }
    return places;
}

Result<void> Recovery::lookAt(const std::vector<LinkSettings>& places, const std::stop_token& stop)
{
    for (const LinkSettings& place : places) {
        const bool known = std::ranges::find(seen_.devices, place, &FoundDevice::link) != seen_.devices.end();
        // A CAN bus has one rate, and frames at another would disturb what was found on it.
        const bool otherRate = setup_.family->info().medium == Medium::Can && !seen_.devices.empty() &&
                               seen_.devices.front().link.baud != place.baud;
        if (known || otherRate || setup_.baud.value_or(place.baud) != place.baud || !setup_.family->check(place)) {
            continue;
        }
        const Result<std::shared_ptr<Session>> session = Session::open(*setup_.bus, *setup_.family, place, {}, stop);
        if (session) {
            take({setup_.family, (*session)->link(), (*session)->identity()});
        } else if (failedWith(session, ErrorKind::Garbled) && places.size() == 1) {
            seen_.conflicts.push_back({setup_.family, place});
        } else if (!outcomeUnknown(session) && !failedWith(session, ErrorKind::WrongDevice) &&
                   !failedWith(session, ErrorKind::Unsupported)) {
            return fail(session.error());
        }
        if (!found_.empty()) {
            break;
        }
    }
    return {};
}

std::optional<int> Recovery::freeAddressFrom(int lowest) const
{
    const FamilyInfo& info = setup_.family->info();
    for (int address = lowest; address <= info.highestAddress; ++address) {
        const auto tooNear = [&](const auto& other) {
            return std::abs(other.link.address - address) < info.addressSpacing;
        };
        if (std::ranges::none_of(seen_.devices, tooNear) && std::ranges::none_of(seen_.conflicts, tooNear)) {
            return address;
        }
    }
    return std::nullopt;
}

Result<void> Recovery::rescue(const RecoveryStep& step, std::optional<int> address, const std::stop_token& stop)
{
    const std::optional<int> free = freeAddressFrom(address.value_or(setup_.family->info().lowestAddress));
    if (step.about.takesAddress && (!free || (address && free != address))) {
        return fail(
            ErrorKind::BadInput,
            address ? Tr::tr("Another device answers at address %1, and the two would collide. Choose another address.")
                          .arg(*address)
                    : Tr::tr("No address is free on this bus."));
    }
    const RescueCall call{setup_.serial.value_or(QString()), free.value_or(0), setup_.baud};
    SY_ASSIGN(awaited_, setup_.bus->call([&](Line& line) { return step.about.send(line, call); }, stop));
    return step.about.afterwards.isEmpty() ? lookAgain(step, {}) : Result<void>();
}

Result<void> Recovery::lookAgain(const RecoveryStep& step, const std::stop_token& stop)
{
    constexpr Duration startUp = 3s;
    if (!step.about.afterwards.isEmpty() && !setup_.bus->clock().sleepFor(startUp, stop)) {
        return cancelled();
    }
    found_.clear();
    SY_TRY(lookAt(awaited_, stop));
    for (const FoundDevice& device : found_) {
        SY_ASSIGN(const std::shared_ptr<Session> session, Session::open(*setup_.bus, *setup_.family, device.link));
        SY_ASSIGN(const DeviceRecord record, recordOf(store_, *session));
        SY_TRY(Journal(store_).note(
            record, Tr::tr("recovered to %1 (%2)").arg(device.link.describe(), step.about.title), job_));
    }
    if (!found_.empty()) {
        // A device that shared an address with it may now be alone there.
        for (const Conflict& conflict : std::exchange(seen_.conflicts, {})) {
            const std::vector<FoundDevice> rescued = std::exchange(found_, {});
            SY_TRY(lookAt({conflict.link}, stop));
            found_ = rescued;
        }
    }
    return {};
}

Result<void> Recovery::askSetupProtocol(const ScanObserver& observer, const std::stop_token& stop)
{
    const SetupProtocol& setupProtocol = setup_.family->info().setupProtocol.value();
    SY_ASSIGN(const Family* const side, findFamily(families_, setupProtocol.protocol));
    SY_ASSIGN(const ScanReport report, scan(*setup_.setupBus, {side}, {.thorough = true}, observer, stop));
    onSetupBus_ = report.devices;
    for (const FoundDevice& device : onSetupBus_) {
        SY_ASSIGN(const std::shared_ptr<Session> session,
                  Session::open(*setup_.setupBus, *side, device.link, {}, stop));
        SY_ASSIGN(const Value address, session->read(side->parameters().at(setupProtocol.addressKey), stop));
        SY_ASSIGN(const Value rate, session->read(side->parameters().at(setupProtocol.rateKey), stop));
        if (isWanted(device.identity)) {
            found_.push_back(
                {setup_.family,
                 {static_cast<int>(numberOf(address)), static_cast<int>(numberOf(rate)) * setupProtocol.rateUnit},
                 device.identity});
        }
    }
    return {};
}

ScanReport Recovery::report() const
{
    ScanReport report{.devices = found_, .conflicts = seen_.conflicts, .tried = seen_.tried};
    report.tried.removeDuplicates();
    std::ranges::transform(seen_.conflicts, std::back_inserter(report.notes), &Conflict::describe);
    if (!found_.empty()) {
        return report;
    }
    for (const FoundDevice& other : seen_.devices) {
        report.notes << Tr::tr("Also on the bus: %1.").arg(other.describe());
    }
    report.notes << wiringAdvice(setup_.family->info().medium);
    return report;
}

Result<GroupPlan> Recovery::planMove(const FoundDevice& device, const LinkSettings& wanted, const std::stop_token& stop)
{
    GroupPlan plan;
    SY_TRY(setup_.family->check(wanted));
    if (wanted == device.link) {
        return plan;
    }
    ChangeRequest request{.purpose = Tr::tr("move to %1").arg(wanted.describe()), .job = job_};
    const std::optional<SetupProtocol>& setupProtocol = setup_.family->info().setupProtocol;
    if (!setupProtocol) {
        SY_ASSIGN(const std::shared_ptr<Session> session,
                  Session::open(*setup_.bus, *setup_.family, device.link, setup_.serial, stop));
        request.assignments = setup_.family->settingsFor(wanted);
        SY_TRY(plan.add(session, store_, request, stop));
        return plan;
    }
    if (setup_.setupBus == nullptr) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("%1 takes its address and rate only through its serial side. Name that port too.")
                        .arg(setup_.family->info().title));
    }
    if (wanted.address != device.link.address && freeAddressFrom(wanted.address) != wanted.address) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("Another device answers at address %1, and the two would collide. Choose another address.")
                        .arg(wanted.address));
    }
    if (onSetupBus_.empty()) {
        SY_TRY(askSetupProtocol({}, stop));
    }
    const auto side = std::ranges::find_if(
        onSetupBus_, [&](const FoundDevice& each) { return each.identity.serial == device.identity.serial; });
    if (side == onSetupBus_.end()) {
        return fail(ErrorKind::NoReply, Tr::tr("The device does not answer on %1. %2")
                                            .arg(setup_.setupBus->port().name, wiringAdvice(Medium::Serial)));
    }
    SY_ASSIGN(const std::shared_ptr<Session> session,
              Session::open(*setup_.setupBus, *side->family, side->link, side->identity.serial, stop));
    request.assignments = {{setupProtocol->addressKey, static_cast<double>(wanted.address)}};
    // On a port of fixed rate, the rate that the device was found at may only be assumed.
    if (wanted.baud != device.link.baud) {
        request.assignments.push_back(
            {setupProtocol->rateKey, static_cast<double>(wanted.baud) / setupProtocol->rateUnit});
    }
    SY_TRY(plan.add(session, store_, request, stop));
    return plan;
}

Result<FoundDevice> Recovery::move(const GroupPlan& plan, const FoundDevice& device, const LinkSettings& wanted,
                                   const Consent& consent)
{
    FoundDevice moved{setup_.family, wanted, device.identity}; // `device` may be one of found_
    const LinkSettings origin = device.link;
    SY_TRY(plan.apply(store_, consent));
    Result<std::shared_ptr<Session>> session =
        Session::open(*setup_.bus, *setup_.family, wanted, moved.identity.serial);
    if (outcomeUnknown(session) && !onSetupBus_.empty()) {
        session.error().message +=
            ' ' + Tr::tr("Its serial side says that it is at %1. %2").arg(wanted.describe(), wiringAdvice(Medium::Can));
    }
    SY_TRY(std::move(session));
    std::erase_if(seen_.devices, [&](const FoundDevice& known) { return known.link == origin; });
    found_.clear();
    take(moved);
    return moved;
}

} // namespace steelyard
