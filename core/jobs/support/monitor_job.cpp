#include "core/jobs/support/monitor_job.h"

#include "core/base/tr.h"

namespace steelyard {

void MonitorJob::choose(SetUp setUp)
{
    chosen_ = std::move(setUp);
    risk_.reset();
    heard_.reset();
}

Result<void> MonitorJob::leave()
{
    choose({});
    return {};
}

QString MonitorJob::title() const
{
    return chosen_.bus ? Tr::tr("Monitor %1").arg(chosen_.bus->port().name) : Tr::tr("Monitor a bus");
}

std::vector<JobStep> MonitorJob::steps() const
{
    using enum JobStep::State;
    const JobStep setUp{.key = "setUp",
                        .title = Tr::tr("Bus"),
                        .instruction = Tr::tr("Connect the adapter to the running bus, and choose its port."),
                        .action = Tr::tr("Listen"),
                        .state = risk_ ? Done : Open};
    JobStep listen{.key = "listen",
                   .title = Tr::tr("Listen"),
                   .instruction = Tr::tr("Steelyard will listen, and send nothing."),
                   .action = Tr::tr("Listen"),
                   .state = risk_ ? Open : Locked};
    if (heard_) {
        listen.instruction = Tr::tr("Stopped. This is what was heard.");
        listen.action = Tr::tr("Listen afresh");
        listen.state = Done;
        listen.result = Tr::tr("Devices: %1").arg(heard_->devices.size());
    }
    if (const QString risk = risk_.value_or(QString()); !risk.isEmpty()) {
        listen.warning = {.unchecked = true, .notes = {risk}};
        listen.instruction = heard_ ? listen.instruction : Tr::tr("This adapter cannot promise silence.");
    }
    return {setUp, listen};
}

Result<void> MonitorJob::perform(const JobStep& step, const JobControl& control)
{
    if (!chosen_.bus) {
        return fail(ErrorKind::BadInput, Tr::tr("Choose the port of the bus."));
    }
    const MonitorOptions options{.family = chosen_.family,
                                 .baud = chosen_.baud,
                                 .masterPair = chosen_.masterPair.get(),
                                 .agreed = step.warning.needAgreement()}; // take() has checked the consent
    if (step.key == "setUp") {
        SY_ASSIGN(risk_, listeningRisk(*chosen_.bus, options));
        return {};
    }
    SY_ASSIGN(const MonitorResult result,
              monitorBus(*chosen_.bus, families_, options, chosen_.observer, control.stop()));
    heard_ = result.status;
    return {};
}

} // namespace steelyard
