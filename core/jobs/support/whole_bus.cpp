#include "core/jobs/support/whole_bus.h"

#include "core/base/tr.h"
#include "core/jobs/support/numbering.h"

namespace steelyard {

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
