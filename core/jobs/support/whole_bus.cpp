#include "core/jobs/support/whole_bus.h"

#include "core/base/tr.h"
#include "core/jobs/support/numbering.h"

namespace steelyard {

Result<std::vector<FoundDevice>> everyDeviceOn(Bus& bus, const Families& families, const ScanOptions& options,
                                               const std::vector<FoundDevice>& connected, const ScanObserver& observer,
                                               const std::stop_token& stop)
{
    SY_ASSIGN(ScanReport report, scan(bus, families, options, observer, stop));
    for (const FoundDevice& known : connected) {
        const auto isIt = [&](const FoundDevice& found) {
            return found.family == known.family &&
                   (found.link == known.link ||
                    (known.identity.serial && found.identity.serial == known.identity.serial));
        };
        if (std::ranges::any_of(report.devices, isIt)) {
            continue;
        }
        const Result<std::shared_ptr<Session>> session = Session::open(bus, *known.family, known.link, {}, stop);
        if (session) {
            report.devices.push_back({known.family, known.link, (*session)->identity()});
        } else if (!failedWith(session, ErrorKind::NoReply)) {
            return fail(session.error());
        }
    }
    if (report.devices.empty() || !report.conflicts.empty()) {
        const QString cause = report.conflicts.empty() ? Tr::tr("Nothing was moved, because no device answers.")
                                                       : Tr::tr("Nothing was moved, because replies collide.");
        return fail(ErrorKind::NoReply, (QStringList{cause} + report.notes).join(' '));
    }
    return report.devices;
}

Result<GroupPlan> planBusRate(Bus& bus, const std::vector<FoundDevice>& devices, const Store& store, int rate,
                              const std::stop_token& stop)
{
    GroupPlan plan;
    for (const FoundDevice& device : devices) {
        const Family& family = *device.family;
        const auto isTwin = [&](const FoundDevice& other) {
            return other.family == &family && other.link.address == device.link.address;
        };
        if (std::ranges::count_if(devices, isTwin) > 1) {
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
