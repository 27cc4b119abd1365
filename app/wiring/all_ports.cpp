#include "app/wiring/all_ports.h"

#include "core/base/tr.h"
#include "core/jobs/support/replay.h"
#include "protocols/registry/families.h"
#include "protocols/simulator/catalogue.h"

namespace steelyard::app {

std::vector<Port> AllPorts::list()
{
    std::vector<Port> ports = system_.list();
    const std::scoped_lock lock(mutex_);
    for (const auto& [name, built] : rigs_) {
        std::ranges::move(built->ports(), std::back_inserter(ports));
    }
    return ports;
}

Result<Port> AllPorts::find(const QString& name)
{
    if (name.startsWith("replay:")) {
        return replayPort(name, allFamilies(), clock_);
    }
    if (!name.startsWith("sim:")) {
        return system_.find(name);
    }
    SY_ASSIGN(RigControls* const controls, rig(name.mid(4).section('/', 0, 0)));
    std::vector<Port> ports = controls->ports();
    std::ranges::transform(controls->instruments(), std::back_inserter(ports), &RigInstrument::port);
    QStringList known;
    for (const Port& port : ports) {
        if (port.name == name) {
            return port;
        }
        known << port.name;
    }
    return fail(ErrorKind::PortMissing, Tr::tr("There is no port %1. That rig has: %2.").arg(name, known.join(", ")));
}

QStringList AllPorts::rigNames() const
{
    return sim::rigNames();
}

Result<RigControls*> AllPorts::rig(const QString& name)
{
    const std::scoped_lock lock(mutex_);
    if (!rigs_.contains(name)) {
        SY_ASSIGN(std::unique_ptr<sim::Rig> built, sim::makeRig(name, clock_));
        rigs_[name] = std::move(built);
    }
    return rigs_[name].get();
}

} // namespace steelyard::app
