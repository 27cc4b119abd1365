#include "core/jobs/support/numbering.h"

#include "core/store/archive.h"

#include <QDebug>

namespace steelyard {

// These names are in users' stores, and never change.
void fields(auto& field, NumberingProgress& progress)
{
    field("start", progress.start);
    field("serials", progress.serials);
    field("given_blind", progress.givenBlind);
}

namespace {

std::optional<RecoveryStep> numberingStep(const Family& family, bool bySerial)
{
    for (const RecoveryStep& step : recoverySteps(family)) {
        if (step.about.takesAddress && step.about.needsSerial == bySerial) {
            return step;
        }
    }
    return std::nullopt;
}

// The address of a new device that answers no scan.
int addressOutOfSight(const Family& family)
{
    return family.info().lowestAddress - 1;
}

} // namespace

bool canSetLink(const Family& family)
{
    return family.parameters().at("address").access == Access::ReadWrite;
}

Result<NumberingProgress> numberingProgress(const Store& store, qint64 job)
{
    SY_ASSIGN(const QJsonObject json, progressOfJob(store, job));
    return fromArchive<NumberingProgress>(json);
}

Result<std::optional<JournalEntry>> cutOffNumbering(const Store& store, const Family& family, const QString& port)
{
    SY_ASSIGN(const std::vector<JournalEntry> entries, Journal(store).interrupted());
    for (const JournalEntry& entry : entries) {
        SY_ASSIGN(const DeviceRecord device, deviceByKey(store, entry.device));
        if (entry.job == JobKind::Numbering && device.port == port && device.protocol == family.info().protocol) {
            return entry;
        }
    }
    return std::nullopt;
}

Numbering::~Numbering()
{
    if (const Result<void> ended = finish(); !ended) {
        qWarning().noquote() << ended.error().message;
    }
}

int Numbering::usualStart(const Family& family)
{
    const FamilyInfo& info = family.info();
    return numberingStep(family, false) ? info.lowestAddress : info.usual.address + info.addressSpacing;
}

bool Numbering::worksBySerial(const Family& family)
{
    return numberingStep(family, true).has_value();
}

QString Numbering::warning()
{
    return Tr::tr("Each new device is moved from the factory's address to the next free one.");
}

Result<void> Numbering::begin(int start, const ScanObserver& observer, const std::stop_token& stop)
{
    if (!canSetLink(family_)) {
        return fail(ErrorKind::Unsupported,
                    Tr::tr("%1 cannot be given an address through this protocol.").arg(family_.info().title));
    }
    SY_TRY(family_.check({start, family_.info().usual.baud}));
    if (start < usualStart(family_)) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("Start at %1 or higher, so that the factory's address stays free for the next new device.")
                        .arg(usualStart(family_)));
    }
    next_ = progress_.start = start;
    SY_ASSIGN(cutOff_, cutOffNumbering(store_, family_, bus_.port().name));
    return recovery_.attempt(recoverySteps(family_).front(), {}, observer, stop);
}

Result<void> Numbering::takeUpCutOffEntry()
{
    if (job_) {
        return {};
    }
    job_ = std::make_shared<JournalJob>(store_, JobKind::Numbering, Tr::tr("numbering of new devices"));
    if (cutOff_) {
        SY_ASSIGN(job_, JournalJob::takeOver(store_, *cutOff_));
        // The scan has shown which of its moves came about.
        const std::optional<int> blind =
            numberingProgress(store_, cutOff_->key).value_or(NumberingProgress()).givenBlind;
        for (const FoundDevice& device : worksBySerial(family_) ? recovery_.seen() : std::vector<FoundDevice>()) {
            SY_ASSIGN(const DeviceRecord record, recordFor(device));
            const JournalEntry own = seenFrom(*cutOff_, record.key).value_or(JournalEntry());
            if (!own.changes.empty() && numberOf(own.changes.front().after) == device.link.address) {
                SY_TRY(noteMove(device, static_cast<int>(numberOf(own.changes.front().before)), EntryState::Done));
            } else if (blind == device.link.address) {
                SY_TRY(noteMove(device, addressOutOfSight(family_), EntryState::Done));
            }
        }
    }
    recovery_.joinJob(job_);
    return {};
}

Result<void> Numbering::expect(const QStringList& serials)
{
    SY_TRY(takeUpCutOffEntry());
    missing_ = progress_.serials = serials;
    return job_->setProgress(toArchive(progress_));
}

std::optional<FoundDevice> Numbering::inPlace(const std::optional<QString>& serial) const
{
    for (const FoundDevice& device : serial ? recovery_.seen() : std::vector<FoundDevice>()) {
        // A device that tells no serial number is known by the address that the cut-off numbering gave to that label.
        const auto wasGivenIt = [&](const JournalEntry& part) {
            const Result<DeviceRecord> record = deviceByKey(store_, part.device);
            return record && record->serial == serial && !part.waypoints.empty() &&
                   part.waypoints.back() == device.link;
        };
        const bool isIt = device.identity.serial ? device.identity.serial == serial
                                                 : cutOff_ && std::ranges::any_of(cutOff_->parts(), wasGivenIt);
        if (isIt && device.link.address >= next_ && device.link.address < nextAddress().value_or(INT_MAX)) {
            return device;
        }
    }
    return std::nullopt;
}

Result<FoundDevice> Numbering::numberNext(const std::optional<QString>& serial, const std::stop_token& stop)
{
    SY_TRY(takeUpCutOffEntry());
    std::optional<FoundDevice> device = inPlace(serial);
    if (!device) {
        const std::optional<int> address = nextAddress();
        if (!address) {
            return fail(ErrorKind::BadInput, Tr::tr("No address is free on this bus."));
        }
        const NumberingProgress before = progress_;
        if (serial && !progress_.serials.contains(*serial)) {
            progress_.serials << *serial;
        }
        progress_.givenBlind = serial ? std::nullopt : address;
        SY_TRY(job_->setProgress(toArchive(progress_)));
        recovery_.setSerial(serial);
        const std::optional<RecoveryStep> step = numberingStep(family_, serial.has_value());
        const Result<FoundDevice> moved =
            step ? callByRescue(*step, serial, *address, stop) : moveFromFactoryAddress(serial, *address, stop);
        // A mistyped serial number must not keep a resume from ending.
        if (!moved && !inDoubt_) {
            progress_ = before;
            SY_TRY(job_->setProgress(toArchive(progress_)));
        }
        SY_ASSIGN(device, moved);
    }
    missing_.removeAll(serial.value_or(QString()));
    next_ = device->link.address + 1;
    return *device;
}

Result<void> Numbering::giveAddressOf(const FoundDevice& holder, const QString& serial, std::optional<int> instead)
{
    SY_TRY(takeUpCutOffEntry());
    const std::optional<int> spare = nextAddress();
    if (!spare) {
        return fail(ErrorKind::BadInput, Tr::tr("No address is free on this bus."));
    }
    const RecoveryStep step = numberingStep(family_, true).value();
    const auto call = [&](const QString& whom, int address) {
        recovery_.setSerial(whom);
        return callByRescue(step, whom, address, {});
    };
    const QString displaced = holder.identity.serial.value();
    SY_TRY(call(displaced, *spare));
    if (const Result<FoundDevice> called = call(serial, holder.link.address); !called) {
        if (!inDoubt_) {
            SY_TRY(call(displaced, holder.link.address));
        }
        return fail(called.error());
    }
    if (instead) {
        SY_TRY(call(displaced, *instead));
    }
    // A resume gives out the addresses in the order of this list.
    QStringList& order = progress_.serials;
    (order << displaced << serial).removeDuplicates();
    order.swapItemsAt(order.indexOf(displaced), order.indexOf(serial));
    return job_->setProgress(toArchive(progress_));
}

Result<FoundDevice> Numbering::callByRescue(const RecoveryStep& step, const std::optional<QString>& serial, int address,
                                            const std::stop_token& stop)
{
    int from = addressOutOfSight(family_);
    for (const FoundDevice& seen : recovery_.seen()) {
        from = serial && seen.identity.serial == serial ? seen.link.address : from;
    }
    const FoundDevice awaited{&family_, {address, family_.info().usual.baud}, {family_.info().title, serial}};
    if (serial) {
        SY_TRY(noteMove(awaited, from, EntryState::Intended));
    } else {
        SY_ASSIGN(const DeviceRecord unknown, recordFor(awaited));
        SY_TRY(job_->open(unknown));
    }
    const Result<void> tried = recovery_.attempt(step, address, {}, stop);
    inDoubt_ = !tried && !failedWith(tried, ErrorKind::BadInput);
    SY_TRY(tried);
    if (!recovery_.found().empty()) {
        SY_TRY(noteMove(recovery_.found().front(), from, EntryState::Done));
        return recovery_.found().front();
    }
    if (recovery_.freeAddressFrom(address) != address) {
        return fail(
            ErrorKind::Garbled,
            Tr::tr(
                "Several new devices were connected, and now share address %1. Give each its own by its serial number.")
                .arg(address));
    }
    if (serial) {
        return fail(ErrorKind::NoReply,
                    Tr::tr("No cell with the serial number %1 answers. Compare it with the label, and check that the "
                           "cell is connected and has power.")
                        .arg(serial->left(40)));
    }
    return fail(ErrorKind::NoReply, Tr::tr("No new device answers. %1").arg(wiringAdvice(family_.info().medium)));
}

Result<FoundDevice> Numbering::moveFromFactoryAddress(const std::optional<QString>& serial, int address,
                                                      const std::stop_token& stop)
{
    const LinkSettings factory = family_.info().usual;
    SY_ASSIGN(std::shared_ptr<Session> session, Session::open(bus_, family_, factory, serial, stop));
    const FoundDevice device{&family_, factory, session->identity()};
    session.reset();
    const LinkSettings wanted{address, factory.baud};
    SY_ASSIGN(const GroupPlan plan, recovery_.planMove(device, wanted, stop));
    Result<FoundDevice> moved = recovery_.move(plan, device, wanted, {.agreed = true});
    inDoubt_ = !moved;
    return moved;
}

Result<DeviceRecord> Numbering::recordFor(const FoundDevice& device) const
{
    return bus_.call([&](Line& line) {
        const std::unique_ptr<Device> driver = family_.connect(line, device.link);
        driver->setIdentity(device.identity);
        return recordOf(store_, *driver);
    });
}

Result<void> Numbering::noteMove(const FoundDevice& device, int from, EntryState state)
{
    SY_ASSIGN(const DeviceRecord record, recordFor(device));
    const Change move{family_.parameters().at("address").key, static_cast<double>(from),
                      static_cast<double>(device.link.address)};
    SY_TRY(Journal(store_).add({.request = {.purpose = job_->purpose(), .job = job_},
                                .device = record,
                                .changes = {move},
                                .waypoints = {device.link}},
                               state));
    return {};
}

Result<void> Numbering::finish()
{
    if (!job_) {
        return {};
    }
    if (inDoubt_) {
        return job_->end(EntryState::Interrupted);
    }
    return missing_.isEmpty() ? job_->finish() : job_->giveUp();
}

Result<void> sendOutOfSight(Bus& bus, const Family& family, const Store& store, const std::shared_ptr<JournalJob>& job,
                            const DeviceRecord& device, const Change& move, const std::stop_token& stop)
{
    const std::optional<RecoveryStep> step = numberingStep(family, true);
    if (!step || !device.serial) {
        return fail(ErrorKind::Unsupported,
                    Tr::tr("%1 cannot be given an address through this protocol.").arg(family.info().title));
    }
    const RescueCall call{*device.serial, static_cast<int>(numberOf(move.before))};
    SY_TRY(bus.call([&](Line& line) { return step->about.send(line, call); }, stop));
    const Result<std::shared_ptr<Session>> still = Session::open(bus, family, device.link, device.serial, stop);
    if (still) {
        return fail(ErrorKind::NotWritten, Tr::tr("The device still answers at %1.").arg(device.link.describe()));
    }
    if (!failedWith(still, ErrorKind::NoReply) && !failedWith(still, ErrorKind::WrongDevice)) {
        return fail(still.error());
    }
    SY_TRY(Journal(store).add({.request = {.purpose = job->purpose(), .job = job},
                               .device = device,
                               .changes = {{move.key, move.after, move.before}}},
                              EntryState::Done));
    return {};
}

} // namespace steelyard
