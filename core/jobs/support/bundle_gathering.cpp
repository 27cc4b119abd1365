#include "core/jobs/support/bundle_gathering.h"

#include "core/base/numbers.h"
#include "core/base/tr.h"
#include "core/changes/journal.h"
#include "core/jobs/support/bundle_history.h"
#include "core/jobs/support/monitor.h"
#include "core/traffic/capture_lines.h"

namespace steelyard {

namespace {

// Where a device is, and what is known of it without asking.
struct BundleTarget {
    QString title;
    const Family* family = nullptr;
    LinkSettings link;
    std::optional<QString> serial;
};

Finding stateOfOverheard(const BundleTarget& target, const MonitoredDevice& device)
{
    const std::optional<QString>& serial = device.heard.identity.serial;
    if (serial && target.serial && serial != target.serial) {
        return {Severity::Fault, Tr::tr("Another device, no. %1, was heard at its address.").arg(*serial)};
    }
    return {Severity::Note,
            Tr::tr("It was not asked. The last weight heard from its address: %1").arg(device.weightText)};
}

class BundleGatherer {
public:
    BundleGatherer(const BundleSources& sources, const BundleOptions& options, QStringList ports, std::stop_token stop)
        : sources_(sources), options_(options), ports_(std::move(ports)), stop_(std::move(stop))
    {
        takeTraffic();
    }

    SupportBundle bundle;

    Result<BundledDevice> examine(Session& session)
    {
        BundledDevice device;
        SY_ASSIGN(device.findings, checkHealth(session, sources_.store, stop_));
        takeTraffic();
        SY_ASSIGN(device.backup, session.run(takeBackup, stop_));
        takeTraffic();
        SY_ASSIGN(const DeviceRecord record, recordOf(sources_.store, session));
        SY_ASSIGN(device.history, pastChangesOf(sources_.store, record.key));
        return device;
    }

    // Without targets, it takes the devices that it finds or hears.
    Result<void> addBus(Bus& bus, std::vector<BundleTarget> targets)
    {
        const bool searches = targets.empty();
        std::vector<BundledDevice> devices;
        Result<void> asked;
        if (!options_.listenOnly) {
            asked = checkNoMaster(bus, targets)
                        .and_then([&] { return searches ? search(bus, targets) : Result<void>(); })
                        .and_then([&] { return askEach(bus, targets, devices); });
        }
        if (failedWith(asked, ErrorKind::OtherMaster)) {
            note(Severity::Note, Tr::tr("Another master is driving %1, so it was listened to.").arg(bus.port().name));
        } else {
            SY_TRY(asked);
        }
        // Devices whose replies collide have answered, and listening would only call their bus silent.
        if (!asked || (devices.empty() && !collided_)) {
            SY_TRY(listenTo(bus, targets, searches, devices));
        }
        bundle.devices.insert(bundle.devices.end(), devices.begin(), devices.end());
        return {};
    }

private:
    void note(Severity severity, const QString& message) { bundle.findings.push_back({severity, message}); }

    void tell(const QString& activity) const
    {
        if (options_.progress) {
            options_.progress(activity);
        }
    }

    void keep(const std::vector<TrafficEntry>& entries)
    {
        for (const TrafficEntry& entry : entries) {
            if (ports_.contains(entry.port)) {
                keepLine(entry.line());
            }
        }
    }

    void keepLine(const QString& line)
    {
        bundle.traffic << line;
        trafficBytes_ += line.toUtf8().size();
        while (bundle.traffic.size() > SupportBundle::mostTraffic || trafficBytes_ > SupportBundle::mostTrafficBytes) {
            trafficBytes_ -= bundle.traffic.takeFirst().toUtf8().size();
        }
    }

    // Without the mark, a reply after the gap could be credited to the request before it.
    void markGap()
    {
        if (!bundle.traffic.isEmpty()) {
            keepLine(QString::fromLatin1(traceGapLine.data(), std::ssize(traceGapLine)));
        }
    }

    // This follows each part, since the next one's own traffic could push out what went before.
    void takeTraffic()
    {
        const std::uint64_t before = cursor_;
        const std::vector<TrafficEntry> entries = sources_.traffic.takeNew(cursor_);
        if (cursor_ - before > entries.size()) {
            markGap();
        }
        keep(entries);
    }

    Result<void> search(Bus& bus, std::vector<BundleTarget>& targets)
    {
        SY_ASSIGN(const ScanReport report,
                  scan(bus, options_.families, {.baud = options_.baud},
                       {.progress = options_.scanProgress, .agreeTo = options_.agreeTo}, stop_));
        sources_.traffic.takeNew(cursor_); // thousands of probes would only hide the rest
        markGap();
        for (const FoundDevice& found : report.devices) {
            targets.push_back({found.describe(), found.family, found.link, found.identity.serial});
        }
        collided_ = !report.conflicts.empty();
        for (const QString& remark : report.notes) {
            note(collided_ ? Severity::Fault : Severity::Note, remark);
        }
        return {};
    }

    Result<void> askEach(Bus& bus, const std::vector<BundleTarget>& targets, std::vector<BundledDevice>& devices)
    {
        for (const BundleTarget& target : targets) {
            tell(Tr::tr("Examining %1…").arg(target.title));
            Result<BundledDevice> device =
                Session::open(bus, *target.family, target.link, target.serial, stop_)
                    .and_then([this](const std::shared_ptr<Session>& session) { return examine(*session); });
            takeTraffic();
            if (outcomeUnknown(device) || answeredWithoutValue(device) || failedWith(device, ErrorKind::WrongDevice)) {
                device = fromRecords(bus, target, {Severity::Fault, device.error().message});
            }
            SY_ASSIGN(devices.emplace_back(), std::move(device));
            devices.back().title = target.title;
        }
        return {};
    }

    // It finds the rate by itself, since a record's may be out of date. That serves only an adapter that cannot search.
    Result<MonitorResult> overhear(Bus& bus, const std::vector<BundleTarget>& recorded, Duration length,
                                   const MonitorObserver& observer) const
    {
        Families possible = recorded.empty() ? options_.families : Families();
        std::ranges::transform(recorded, std::back_inserter(possible), &BundleTarget::family);
        const bool ofOneFamily = std::ranges::count(possible, possible.front()) == std::ssize(possible);
        const auto attempt = [&](std::optional<int> baud) -> Result<MonitorResult> {
            const MonitorOptions monitor{
                .family = ofOneFamily ? possible.front() : nullptr, .baud = baud, .length = length, .agreed = true};
            SY_ASSIGN(const QString risk, listeningRisk(bus, monitor));
            // Whoever lets the bus be asked has no need of a promise of silence.
            if (!risk.isEmpty() && options_.listenOnly) {
                SY_TRY(options_.agreeTo ? options_.agreeTo(risk, stop_) : fail(ErrorKind::NeedsConsent, risk));
            }
            return monitorBus(bus, options_.families, monitor, observer, stop_);
        };
        Result<MonitorResult> heard = attempt(options_.baud);
        if (failedWith(heard, ErrorKind::BadInput) && !options_.baud && !recorded.empty()) {
            return attempt(recorded.front().link.baud);
        }
        return heard;
    }

    // A serial line refuses by itself to talk over another master. CAN would let us, and at a wrong rate we would
    // destroy that master's frames.
    Result<void> checkNoMaster(Bus& bus, const std::vector<BundleTarget>& recorded) const
    {
        constexpr Duration enoughForEveryRate = 3s;
        if (bus.port().medium != Medium::Can) {
            return {};
        }
        tell(Tr::tr("Listening whether %1 is in use…").arg(bus.port().name));
        const auto watch = [&recorded](const MonitorUpdate& update) -> Result<void> {
            if (update.traffic == nullptr || update.traffic->history().end() == 0) {
                return {};
            }
            const std::optional<int> baud = update.status.baud;
            const bool inUse = std::ranges::any_of(update.traffic->history().held(), &TrafficMessage::isRequest) ||
                               (baud && !recorded.empty() && *baud != recorded.front().link.baud);
            return inUse ? fail(ErrorKind::OtherMaster, {}) : Result<void>();
        };
        // An adapter that cannot listen for the rate leaves the matter to the search, which asks before it disturbs.
        const Result<MonitorResult> heard = overhear(bus, recorded, enoughForEveryRate, watch);
        return heard || failedWith(heard, ErrorKind::BadInput) ? Result<void>() : fail(heard.error());
    }

    // The devices that are already in `devices` have been asked.
    Result<void> listenTo(Bus& bus, std::vector<BundleTarget> targets, bool takesAll,
                          std::vector<BundledDevice>& devices)
    {
        tell(Tr::tr("Listening to %1 for %2 s…").arg(bus.port().name).arg(toSeconds(options_.listening)));
        markGap();
        const auto keepEntries = [this](const MonitorUpdate& update) {
            keep(update.entries);
            return Result<void>();
        };
        SY_ASSIGN(const MonitorResult heard,
                  overhear(bus, takesAll ? std::vector<BundleTarget>() : targets, options_.listening, keepEntries));
        if (stop_.stop_requested()) {
            return cancelled();
        }
        sources_.traffic.takeNew(cursor_);
        bundle.findings.insert(bundle.findings.end(), heard.status.findings.begin(), heard.status.findings.end());
        const auto isAt = [](const BundleTarget& target, const MonitoredDevice& device) {
            return device.heard.family == target.family && device.heard.address == target.link.address;
        };
        for (const MonitoredDevice& device : heard.status.devices) {
            const HeardDevice& one = device.heard;
            if (takesAll && one.address && !one.identity.foreign &&
                std::ranges::none_of(targets, [&](const BundleTarget& target) { return isAt(target, device); })) {
                targets.push_back({one.name(),
                                   one.family,
                                   {*one.address, heard.status.baud.value_or(0), one.extended},
                                   one.identity.serial});
            }
        }
        const bool noneAsked = devices.empty();
        for (const BundleTarget& target : std::span(targets).subspan(devices.size())) {
            const auto device = std::ranges::find_if(heard.status.devices,
                                                     [&](const MonitoredDevice& each) { return isAt(target, each); });
            const Finding state = device != heard.status.devices.end()
                                      ? stateOfOverheard(target, *device)
                                      : Finding{Severity::Warning, Tr::tr("It was not asked, and was not heard.")};
            SY_ASSIGN(devices.emplace_back(), fromRecords(bus, target, state));
        }
        if (noneAsked && heard.status.devices.empty()) {
            note(Severity::Fault, Tr::tr("No device was found on %1.").arg(bus.port().name));
        }
        return {};
    }

    // Without a serial number, it is the device that was last seen at that place.
    Result<BundledDevice> fromRecords(const Bus& bus, const BundleTarget& target, const Finding& state) const
    {
        BundledDevice device{.title = target.title, .findings = {state}};
        SY_ASSIGN(const std::vector<DeviceRecord> known, knownDevices(sources_.store));
        const auto record = std::ranges::find_if(known, [&](const DeviceRecord& each) {
            return each.protocol == target.family->info().protocol && each.simulated == bus.port().simulated &&
                   (target.serial ? each.serial == target.serial
                                  : each.port == bus.port().name && each.link.address == target.link.address);
        });
        if (record == known.end()) {
            return device;
        }
        SY_ASSIGN(device.history, pastChangesOf(sources_.store, record->key));
        for (const BackupCause cause : {BackupCause::Asked, BackupCause::Automatic}) {
            SY_ASSIGN(const std::optional<Backup> backup, lastBackup(sources_.store, *record, *target.family, cause));
            if (backup && (!device.backup || backup->time > device.backup->time)) {
                device.backup = backup;
            }
        }
        device.findings.push_back(
            {Severity::Note, device.backup
                                 ? Tr::tr("Its settings were not read. They are from the earlier backup of %1.")
                                       .arg(device.backup->describe())
                                 : Tr::tr("Its history is that of %1.").arg(record->name())});
        return device;
    }

    const BundleSources& sources_;
    const BundleOptions& options_;
    const QStringList ports_;
    const std::stop_token stop_;
    std::uint64_t cursor_ = 0;
    qsizetype trafficBytes_ = 0;
    bool collided_ = false;
};

Finding stateOfScale(const Scale& scale)
{
    const WeighingRange& range = scale.tolerances.ranges.back();
    const QString rating = Tr::tr("Max %1 %3, e = %2 %3")
                               .arg(localNumber(range.maximum), localNumber(range.interval), scale.unit.symbol());
    return {scale.halfWritten ? Severity::Fault : Severity::Note,
            Tr::tr("By its record, the scale has %1. Its state: %2.").arg(rating, scale.stateText())};
}

QString bundleTitle(const QString& subject, const Bus& bus)
{
    const QString text = QString("%1, %2").arg(subject, localTime(QDateTime::currentDateTimeUtc()));
    return bus.port().simulated ? Tr::tr("%1 (simulated)").arg(text) : text;
}

} // namespace

Result<SupportBundle> gatherBundle(Session& session, const BundleSources& sources, const std::stop_token& stop)
{
    const BundleOptions none;
    BundleGatherer gatherer(sources, none, {session.bus().port().name}, stop);
    SY_ASSIGN(gatherer.bundle.devices.emplace_back(), gatherer.examine(session));
    return gatherer.bundle;
}

Result<SupportBundle> gatherBundle(Bus& bus, const BundleSources& sources, const BundleOptions& options,
                                   const std::stop_token& stop)
{
    BundleGatherer gatherer(sources, options, {bus.port().name}, stop);
    gatherer.bundle.title = bundleTitle(bus.port().name, bus);
    SY_TRY(gatherer.addBus(bus, {}));
    return gatherer.bundle;
}

Result<SupportBundle> gatherBundle(const Scale& scale, const OpenBuses& buses, const BundleSources& sources,
                                   const BundleOptions& options, const std::stop_token& stop)
{
    SY_TRY(scale.check());
    BundleGatherer gatherer(sources, options, scale.ports(), stop);
    for (const QString& port : scale.ports()) {
        std::vector<BundleTarget> targets;
        for (std::size_t position = 0; position < scale.cells.size(); ++position) {
            if (const ScaleCell& cell = scale.cells[position]; cell.port == port) {
                SY_ASSIGN(const Family* const family, findFamily(options.families, cell.protocol));
                targets.push_back({Tr::tr("Cell %1: %2").arg(QString::number(position + 1), cell.describe()), family,
                                   cell.link, cell.serial});
            }
        }
        SY_TRY(gatherer.addBus(*buses.at(port), targets));
    }
    gatherer.bundle.title = bundleTitle(scale.title(), *buses.begin()->second);
    gatherer.bundle.scale = scale;
    gatherer.bundle.findings.push_back(stateOfScale(scale));
    SY_ASSIGN(gatherer.bundle.visits, pastVisitsTo(sources.store, scale));
    return gatherer.bundle;
}

} // namespace steelyard
