#include "core/jobs/support/bus_rate_job.h"

#include "core/base/tr.h"
#include "core/jobs/support/whole_bus.h"
#include "core/store/archive.h"

namespace steelyard {

struct StoredBusRateJob {
    QString port;
    bool thorough = false;
    std::optional<int> rate;
};

// These names are in users' stores, and never change.
void fields(auto& field, StoredBusRateJob& job)
{
    field("port", job.port);
    field("thorough", job.thorough);
    field("rate", job.rate);
}

BusRateJob::Snapshot BusRateJob::snapshot() const
{
    Snapshot now{.port = port_, .thorough = chosen_.scan.thorough, .devices = devices_, .rate = rate_};
    if (plan_) {
        std::ranges::transform(plan_->members, std::back_inserter(now.planned), [](const GroupPlan::Member& member) {
            return FoundDevice{&member.session->family(), member.session->link(), member.session->identity()};
        });
    }
    if (!devices_.empty()) {
        now.rates = devices_.front().family->info().rates;
    }
    for (const FoundDevice& device : devices_) {
        std::erase_if(now.rates, [&](int rate) { return std::ranges::count(device.family->info().rates, rate) == 0; });
    }
    std::ranges::sort(now.rates);
    return now;
}

QString BusRateJob::title() const
{
    return port_.isEmpty() ? Tr::tr("Move a bus to another rate") : Tr::tr("Move %1 to another rate").arg(port_);
}

std::vector<JobStep> BusRateJob::steps() const
{
    using enum JobStep::State;
    JobStep setUp{.key = "setUp",
                  .title = Tr::tr("Which bus"),
                  .instruction = Tr::tr("Say which bus it is. It is scanned, so that no device is left behind."),
                  .action = Tr::tr("Scan"),
                  .state = scanned_ ? Done : Open,
                  .result = Tr::tr("devices found: %1").arg(devices_.size()),
                  .repeatable = !finished()};
    if (chosen_.scan.sweep) {
        setUp.warning = {.unchecked = true, .notes = {sweepWarning()}};
    }
    JobStep rate{.key = "rate",
                 .title = Tr::tr("New rate"),
                 .instruction = Tr::tr("Check that every device of the bus is listed, and choose the new rate."),
                 .action = Tr::tr("Go on"),
                 .state = scanned_ ? Open : Locked,
                 .repeatable = !finished()};
    JobStep write{.key = "write",
                  .title = Tr::tr("Write"),
                  .instruction = Tr::tr("Check what will change, and write it."),
                  .action = Tr::tr("Write"),
                  .repeatable = false};
    JobStep result{.key = "result", .title = Tr::tr("Result")};
    if (finished()) {
        rate.state = write.state = result.state = Done;
        result.result = Tr::tr("%1 bit/s").arg(*rate_);
        write.instruction = result.instruction =
            Tr::tr("Every device listed is at %1 bit/s. Set the site's indicator to that rate too.").arg(*rate_);
    } else if (plan_) {
        rate.state = Done;
        write.state = Open;
        write.preview = plan_->preview();
    }
    return {setUp, rate, write, result};
}

Result<void> BusRateJob::perform(const JobStep& step, const JobControl& control)
{
    if (step.key == "write") {
        return write(control);
    }
    plan_.reset();
    if (step.key == "setUp") {
        return findDevices(control);
    }
    if (!rate_) {
        return fail(ErrorKind::BadInput, Tr::tr("Choose the new rate."));
    }
    SY_ASSIGN(plan_, planBusRate(*bus_, devices_, store(), *rate_, control.stop()));
    return {};
}

Result<void> BusRateJob::findDevices(const JobControl& control)
{
    if (!chosen_.bus) {
        return fail(ErrorKind::BadInput, Tr::tr("Choose the port that the cells are on."));
    }
    // After a move that failed half-way, the devices answer at two rates, and a scan finds those at only one.
    const bool halfMoved = bus_ == chosen_.bus && !scanned_ && !devices_.empty();
    const std::vector<FoundDevice> known = halfMoved ? devices_ : chosen_.connected;
    scanned_ = false;
    bus_ = chosen_.bus;
    port_ = bus_->port().name;
    devices_ = known;
    SY_ASSIGN(devices_, everyDeviceOn(*bus_, families(), chosen_.scan, known, control.scan, control.stop()));
    scanned_ = true;
    return {};
}

Result<void> BusRateJob::write(const JobControl& control)
{
    // The preview may have stood for minutes. A device that has fallen silent since would be left behind.
    for (const GroupPlan::Member& member : plan_->members) {
        Result<void> there =
            member.session->run([](Connection& connection) { return connection.verify(); }, control.stop());
        if (!there) {
            there.error().message += ' ' + Tr::tr("No device has been moved.");
            return there;
        }
    }
    const Result<std::vector<Applied>> applied = plan_->apply(store(), control.consent);
    for (const GroupPlan::Member& member : plan_->members) {
        for (FoundDevice& device : devices_) {
            if (device.family == &member.session->family() && device.link.address == member.session->link().address) {
                device.link = member.session->link();
            }
        }
    }
    if (!applied) {
        // Some may have moved, so only a new scan tells where they are.
        scanned_ = false;
        plan_.reset();
        return fail(applied.error());
    }
    finishAt(*bus_, devices_.front());
    return {};
}

std::optional<QJsonObject> BusRateJob::storedState() const
{
    if (!keepsState() || devices_.empty()) {
        return {};
    }
    return toArchive(StoredBusRateJob{port_, chosen_.scan.thorough, rate_});
}

Result<void> BusRateJob::restore(const QJsonObject& state, const JobControl& /*control*/)
{
    SY_ASSIGN(const StoredBusRateJob stored, fromArchive<StoredBusRateJob>(state));
    port_ = stored.port;
    chosen_.scan.thorough = stored.thorough;
    rate_ = stored.rate;
    return {};
}

} // namespace steelyard
