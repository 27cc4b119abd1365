#include "core/procedures/whole_bus.h"

#include "core/base/tr.h"

namespace steelyard {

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

bool canSetLink(const Family& family)
{
    return family.parameters().at("address").access == Access::ReadWrite;
}

} // namespace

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
    next_ = start;
    return recovery_.attempt(recoverySteps(family_).front(), {}, observer, stop);
}

Result<FoundDevice> Numbering::numberNext(const std::optional<QString>& serial, const std::stop_token& stop)
{
    const std::optional<int> address = nextAddress();
    if (!address) {
        return fail(ErrorKind::BadInput, Tr::tr("No address is free on this bus."));
    }
    recovery_.setSerial(serial);
    if (const std::optional<RecoveryStep> step = numberingStep(family_, serial.has_value())) {
        SY_TRY(recovery_.attempt(*step, address, {}, stop));
        if (!recovery_.found().empty()) {
            return recovery_.found().front();
        }
        if (nextAddress() != address) {
            return fail(
                ErrorKind::Garbled,
                Tr::tr(
                    "Several new devices were connected, and now share address %1. Part them by their serial numbers.")
                    .arg(*address));
        }
        return fail(ErrorKind::NoReply, Tr::tr("No new device answers. %1").arg(wiringAdvice(family_.info().medium)));
    }
    const LinkSettings factory = family_.info().usual;
    SY_ASSIGN(std::shared_ptr<Session> session, Session::open(bus_, family_, factory, serial, stop));
    const FoundDevice device{&family_, session->link(), session->identity()};
    session.reset();
    const LinkSettings wanted{*address, device.link.baud};
    SY_ASSIGN(const GroupPlan plan, recovery_.planMove(device, wanted, stop));
    return recovery_.move(plan, device, wanted, {.agreed = true});
}

Result<GroupPlan> planBusRate(Bus& bus, const Families& families, const Store& store, int rate,
                              const ScanOptions& options, const ScanObserver& observer, const std::stop_token& stop)
{
    SY_ASSIGN(const ScanReport report, scan(bus, families, options, observer, stop));
    if (report.devices.empty() || !report.conflicts.empty()) {
        return fail(
            ErrorKind::NoReply,
            (QStringList{Tr::tr("Nothing was moved, because the scan did not find a sound bus.")} + report.notes)
                .join(' '));
    }
    GroupPlan plan;
    for (const FoundDevice& device : report.devices) {
        const Family& family = *device.family;
        const auto isTwin = [&](const FoundDevice& other) {
            return other.family == &family && other.link.address == device.link.address;
        };
        if (std::ranges::count_if(report.devices, isTwin) > 1) {
            return fail(
                ErrorKind::BadInput,
                Tr::tr("Two devices have address %1, and would collide at one rate. Give one another address first.")
                    .arg(device.link.address));
        }
        if (device.link.baud == rate) {
            continue;
        }
        if (!canSetLink(family)) {
            return fail(ErrorKind::Unsupported,
                        Tr::tr("Nothing was moved, because %1 at address %2 cannot be given a rate through this port.")
                            .arg(family.info().title)
                            .arg(device.link.address));
        }
        SY_TRY(family.check({device.link.address, rate, device.link.extended}));
        SY_ASSIGN(const std::shared_ptr<Session> session, Session::open(bus, family, device.link, {}, stop));
        SY_TRY(plan.add(session, store,
                        {.purpose = Tr::tr("move the bus to %1 bit/s").arg(rate),
                         .assignments = {{"baud", static_cast<double>(rate)}}},
                        stop));
    }
    return plan;
}

} // namespace steelyard
