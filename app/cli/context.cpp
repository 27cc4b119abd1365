#include "app/cli/context.h"

#include "app/cli/output.h"
#include "app/cli/terminal.h"
#include "app/wiring/environment.h"
#include "core/base/tr.h"
#include "core/changes/remedies.h"
#include "core/jobs/support/replay.h"
#include "protocols/registry/families.h"

namespace steelyard::cli {

namespace {

bool needsNoRealTime(const QString& port)
{
    return port.startsWith("sim:") || !replayedFile(port).isEmpty();
}

} // namespace

void CommonOptions::declare(Options& options)
{
    options.flag("--json", json, Tr::tr("Print one JSON object"));
    options.flag("--yes", yes, Tr::tr("Agree to a moved seal counter, a changed address or rate, or a wipe"));
    options.flag("--dry-run", dryRun, Tr::tr("Show the plan, and change nothing"));
    options.flag("--break-seal", breakSeal, Tr::tr("Change a sealed device on purpose"));
    options.text("--trace", trace, Tr::tr("Write all traffic to this file"));
}

void DeviceOptions::declare(Options& options, Need need)
{
    declareBesideAddress(options, need);
    options.whole("--address", address, Tr::tr("The factory's if not given"));
}

void DeviceOptions::declareSeveral(Options& options, QString& addresses)
{
    declareBesideAddress(options, Need::Required);
    options.text("--address", addresses, Tr::tr("One or several, as 1,2,3; the factory's if not given"));
}

Result<DeviceOptions> DeviceOptions::parse(const QString& place)
{
    const QStringList parts = place.split(',');
    if (!place.contains(QRegularExpression(R"(\A[^,]+,[^,]+(,\d{1,9}){0,2}\z)"))) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("Write a device as PORT,PROTOCOL[,ADDRESS[,BAUD]], not as “%1”.").arg(place.left(80)));
    }
    const auto numberAt = [&](qsizetype index) {
        return index < parts.size() ? std::optional(parts[index].toInt()) : std::nullopt;
    };
    return DeviceOptions{parts[0], parts[1], numberAt(2), numberAt(3)};
}

Result<std::vector<DeviceOptions>> DeviceOptions::several(const QString& addresses, const QStringList& others) const
{
    std::vector<DeviceOptions> all(addresses.isEmpty() ? 1 : 0, *this);
    for (const QString& word : addresses.split(',', Qt::SkipEmptyParts)) {
        SY_ASSIGN(const double number, parseNumber(word, DecimalMark::Point));
        if (number != std::round(number) || std::abs(number) > 1e9 ||
            std::ranges::count(all, static_cast<int>(number), &DeviceOptions::address) > 0) {
            return fail(ErrorKind::BadInput, Tr::tr("“%1” is no address, or is given twice.").arg(word.left(40)));
        }
        all.emplace_back(*this).address = static_cast<int>(number);
    }
    for (const QString& place : others) {
        SY_ASSIGN(all.emplace_back(), parse(place));
    }
    return all.empty()
               ? fail(ErrorKind::BadInput, Tr::tr("“%1” is no address, or is given twice.").arg(addresses.left(40)))
               : Result<std::vector<DeviceOptions>>(all);
}

void DeviceOptions::declareBesideAddress(Options& options, Need need)
{
    options.text("--port", port,
                 Tr::tr("A serial device, tcp:HOST:PORT, rfc2217:HOST:PORT, slcan:DEVICE, can:PLUGIN:INTERFACE, "
                        "sim:RIG/BUS or replay:FILE"),
                 need);
    options.text("--protocol", protocol, protocolChoices(), need);
    options.whole("--baud", baud, Tr::tr("In bit/s; the factory's if not given"));
    options.flag("--extended", extended, Tr::tr("Use 29-bit CAN identifiers"));
    options.text("--serial", serial, Tr::tr("The serial number that the device must have, or that is on its label"));
}

Result<const Family*> DeviceOptions::family() const
{
    return findFamily(allFamilies(), protocol);
}

LinkSettings DeviceOptions::link(const Family& family) const
{
    const LinkSettings usual = family.info().usual;
    return {address.value_or(usual.address), baud.value_or(usual.baud), extended};
}

Result<Families> familiesNamed(const QString& protocol)
{
    return protocol.isEmpty()
               ? allFamilies()
               : findFamily(allFamilies(), protocol).map([](const Family* only) { return Families{only}; });
}

AllPorts& Context::ports(Clock::Kind kind)
{
    if (!ports_) {
        clock_ = std::make_unique<Clock>(kind);
        ports_ = std::make_unique<AllPorts>(*clock_);
    }
    return *ports_;
}

Result<void> Context::keepRigClock(const QString& path)
{
    if (!path.isEmpty()) {
        SY_ASSIGN(const app::RigClock shared, app::RigClock::open(path));
        rigClock_ = shared;
        clock_ = std::make_unique<Clock>(Clock::Kind::Virtual, shared.leaps());
        ports_ = std::make_unique<AllPorts>(*clock_);
    }
    return {};
}

void Context::announceCutOffChanges()
{
    if (std::exchange(announced_, true)) {
        return;
    }
    // Reading a device must work without a journal too.
    const auto open = store().and_then([](const Store* journal) { return cutOffChanges(*journal); });
    for (const CutOffChange& change : open.value_or(std::vector<CutOffChange>())) {
        const QString advice =
            checkRemedy(change.entry, Remedy::Resume)
                ? Tr::tr("%1 “resume” finishes it, “undo” takes it back, and “history --dismiss %2” leaves it so.")
            : checkRemedy(change.entry, Remedy::Undo)
                ? Tr::tr("%1 “undo” takes it back, and “history --dismiss %2” leaves it so.")
                : Tr::tr("%1 Check the device. “history --dismiss %2” ends this reminder.");
        tell(advice.arg(change.describe(), QString::number(change.entry.key)));
    }
}

Result<RigControls*> Context::rigOf(const QString& port)
{
    return ports().rig(port.mid(4).section('/', 0, 0));
}

Result<std::vector<Bus*>> Context::buses(const QStringList& names)
{
    const bool simulated = std::ranges::all_of(names, needsNoRealTime);
    ports(simulated ? Clock::Kind::Virtual : Clock::Kind::Real);
    std::vector<Bus*> opened;
    for (const QString& name : names) {
        SY_ASSIGN(Bus* const one, bus(name));
        opened.push_back(one);
    }
    return opened;
}

Result<OpenBuses> Context::openBuses(const QStringList& names)
{
    SY_ASSIGN(const std::vector<Bus*> opened, buses(names));
    OpenBuses byName;
    for (qsizetype index = 0; index < names.size(); ++index) {
        byName[names[index]] = {std::shared_ptr<Bus>(), opened[index]};
    }
    return byName;
}

Result<Bus*> Context::bus(const QString& port)
{
    announceCutOffChanges();
    if (buses_.empty() && !common_.trace.isEmpty()) {
        SY_TRY(traffic_.traceTo(common_.trace));
    }
    if (!buses_.contains(port)) {
        SY_ASSIGN(const Port found,
                  rigClock_ ? rigClock_->port(port, *clock_)
                            : ports(needsNoRealTime(port) ? Clock::Kind::Virtual : Clock::Kind::Real).find(port));
        if (!driverJournal_) {
            driverJournal_.emplace(records(), tell, [this](const QString& message) {
                const std::scoped_lock lock(accidentMutex_);
                accident_ = message;
            });
        }
        buses_[port] = std::make_unique<Bus>(found, *clock_, traffic_, &*driverJournal_);
        if (found.simulated) {
            const QString note = replayedFile(port).isEmpty()
                                     ? Tr::tr("%1 is simulated.")
                                     : Tr::tr("%1 is simulated: its values come from the file, and are not live.");
            tell(note.arg(port));
        }
    }
    return buses_[port].get();
}

Result<std::shared_ptr<Session>> Context::connect(const DeviceOptions& device)
{
    SY_ASSIGN(const Family* const family, device.family());
    SY_TRY(family->check(device.link(*family)));
    SY_ASSIGN(Bus* const opened, bus(device.port));
    return Session::open(*opened, *family, device.link(*family), givenText(device.serial), stop_);
}

Result<Instrument> Context::instrument(const InstrumentSpec& spec, InstrumentUse use)
{
    SY_TRY(app::instrumentProfiles().check(spec, use));
    SY_ASSIGN(const OpenBuses opened, openBuses({spec.port}));
    return Instrument::open(app::instrumentProfiles(), spec, opened.at(spec.port), use);
}

Result<const Store*> Context::store()
{
    if (!store_) {
        SY_ASSIGN(store_, Store::open(app::dataFolder()));
    }
    return &*store_;
}

Result<Store> Context::records()
{
    return store().map([](const Store* opened) { return *opened; });
}

Result<WeightFormat> Context::weightFormat(Session& session)
{
    return readWeightFormat(session, records(), stop_);
}

Result<void> Context::checkNoAccident()
{
    const std::scoped_lock lock(accidentMutex_);
    if (!accident_.isEmpty()) {
        return fail(ErrorKind::TakenForCommand, accident_);
    }
    return {};
}

Result<void> Context::agreeTo(const QString& warning)
{
    if (common_.yes || agreed_.contains(warning)) {
        return {};
    }
    if (!inputIsTerminal()) {
        return fail(ErrorKind::NeedsConsent, Tr::tr("%1 Add --yes to agree.").arg(warning));
    }
    if (!warning.isEmpty() && !told_.join(' ').contains(warning)) {
        tell(warning);
    }
    tell(Tr::tr("Go ahead? [y/N]"));
    const QString answer = readInputLine(stop_).value_or(QString()).toLower();
    if (answer != "y" && answer != "yes") {
        return fail(ErrorKind::NeedsConsent, Tr::tr("Not agreed, so nothing was changed."));
    }
    agreed_ << warning;
    return {};
}

ScanObserver Context::scanObserver(const Bus& bus)
{
    ScanObserver observer = progressOf(bus);
    observer.agreeTo = [this](const QString& warning, const std::stop_token& /*stop*/) {
        const std::scoped_lock lock(asking_);
        // A yes to trying rates is no yes to what the command goes on to do.
        const bool agreedToAll = common_.yes;
        Result<void> answer = agreeTo(warning);
        common_.yes = agreedToAll;
        return answer;
    };
    return observer;
}

Result<Consent> Context::consent(const Consequences& consequences)
{
    if (consequences.breaksSeal && !common_.breakSeal && !common_.dryRun) {
        return fail(ErrorKind::Sealed,
                    Tr::tr("%1 Add --break-seal and --yes to do that on purpose.").arg(consequences.notes.join(' ')));
    }
    const bool mustAsk = consequences.needAgreement() && !common_.dryRun;
    for (const QString& note : consequences.notes) {
        if (!told_.contains(note) && (!mustAsk || common_.yes || inputIsTerminal())) {
            tell(note);
            told_ << note;
        }
    }
    const auto isAgreed = [this](const QString& note) { return agreed_.contains(note); };
    if (mustAsk && !(changeAgreed_ && std::ranges::all_of(consequences.notes, isAgreed))) {
        SY_TRY(agreeTo(consequences.notes.join(' ')));
        agreed_ << consequences.notes;
        changeAgreed_ = true;
    }
    return Consent{common_.yes || changeAgreed_, common_.breakSeal};
}

Result<Outcome> Context::change(Session& session, const ChangeRequest& request)
{
    SY_ASSIGN(const Store* const journal, store());
    SY_ASSIGN(const Plan plan, planOn(session, *journal, request, stop_));
    return carryOut(session, plan);
}

Result<Outcome> Context::carryOut(Session& session, const Plan& plan)
{
    const ParameterTable& table = session.family().parameters();
    const std::vector<Change> planned = plan.request.action ? std::vector<Change>() : plan.changes;
    if (plan.consequences.needAgreement() && !common_.yes && !common_.dryRun && inputIsTerminal() && !planned.empty()) {
        tell(changesOutcome(table, planned, {}).text);
    }
    SY_ASSIGN(const Consent given, consent(plan.consequences));
    if (common_.dryRun) {
        return dryRunOutcome(table, planned, plan.consequences);
    }
    SY_ASSIGN(const Store* const journal, store());
    SY_ASSIGN(const Applied applied, applyOn(session, *journal, plan, given));
    return appliedOutcome(session, plan, applied);
}

Outcome Context::appliedOutcome(Session& session, const Plan& plan, const Applied& applied)
{
    const ParameterTable& table = session.family().parameters();
    Outcome outcome = changesOutcome(table, applied.changes, plan.consequences.notes);
    if (plan.request.action && applied.changes.empty()) {
        outcome.text = Tr::tr("Done.");
    }
    if (std::ranges::any_of(applied.changes,
                            [&](const Change& change) { return table.at(change.key).is(Trait::Scaling); })) {
        // The change is made, so a device that no longer answers here is no failure.
        if (const Result<WeightFormat> format = weightFormat(session); format && !format->calibrated()) {
            tell(format->remark);
        }
    }
    if (applied.seal.counter) {
        outcome.json.insert("seal_counter", *applied.seal.counter);
    }
    return outcome;
}

} // namespace steelyard::cli
