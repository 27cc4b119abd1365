#include "core/base/tr.h"
#include "protocols/simulator/rig.h"
#include "protocols/simulator/wire/simulated_links.h"
#include "protocols/simulator/wire/world.h"

namespace steelyard::sim {

void Rig::addInstrument(const InstrumentSetup& setup, const InstrumentMaker& make)
{
    const auto lock = world_->enter();
    world_->addBus({.name = setup.name,
                    .portName = "sim:" + name_ + "/" + setup.name,
                    .description = setup.description,
                    .kind = BusKind::TwoWire,
                    .profile = setup.profile});
    world_->addInstrument(setup.name, setup.thermometerLag, make);
}

std::vector<RigInstrument> Rig::instruments()
{
    const auto lock = world_->enter();
    std::vector<RigInstrument> all;
    for (const SimulatedBus& bus : world_->buses()) {
        if (!bus.profile.isEmpty()) {
            all.push_back({bus.name,
                           bus.profile,
                           {.name = bus.portName,
                            .description = bus.description,
                            .simulated = true,
                            .open = [world = world_, name = bus.name] { return openSimulatedLink(world, name); }}});
        }
    }
    return all;
}

Result<void> Rig::setInstrumentSilent(const QString& instrument, bool silent)
{
    QStringList names;
    for (const RigInstrument& each : instruments()) {
        names << each.name;
    }
    if (!names.contains(instrument)) {
        return fail(
            ErrorKind::BadInput,
            names.isEmpty()
                ? Tr::tr("This rig has no instruments.")
                : Tr::tr("There is no instrument \"%1\". The instruments are: %2.").arg(instrument, names.join(", ")));
    }
    const auto lock = world_->enter();
    world_->instrument(instrument).setConnected(!silent);
    return {};
}

} // namespace steelyard::sim
