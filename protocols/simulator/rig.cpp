#include "protocols/simulator/rig.h"

#include "core/base/tr.h"
#include "protocols/simulator/wire/simulated_links.h"
#include "protocols/simulator/wire/world.h"

namespace steelyard::sim {

namespace {

struct FaultRow {
    QString key;
    QString label;
    bool Faults::*flag;
};

std::vector<FaultRow> faultRows()
{
    return {
        {"echo", Tr::tr("Adapter echoes"), &Faults::echo},
        {"late", Tr::tr("Late replies"), &Faults::late},
        {"batches", Tr::tr("USB batches of 16 ms"), &Faults::batches},
        {"stale", Tr::tr("Old bytes in the port"), &Faults::stale},
        {"noise", Tr::tr("Noise on the line"), &Faults::noise},
        {"master", Tr::tr("Another master"), &Faults::master},
        {"busy", Tr::tr("Port busy"), &Faults::busy},
        {"forbidden", Tr::tr("Port forbidden"), &Faults::forbidden},
        {"bus-off", Tr::tr("CAN bus-off"), &Faults::busOff},
    };
}

} // namespace

Rig::Rig(QString name, double capacity, Clock& clock)
    : name_(std::move(name)), capacity_(capacity), world_(std::make_shared<World>(clock))
{}

Result<void> Rig::setFault(const QString& key, bool active)
{
    QStringList keys;
    for (const FaultRow& row : faultRows()) {
        if (row.key == key) {
            const auto lock = world_->enter();
            world_->setFault(row.flag, active);
            return {};
        }
        keys.append(row.key);
    }
    return fail(ErrorKind::BadInput, Tr::tr("There is no fault \"%1\". The faults are: %2.").arg(key, keys.join(", ")));
}

std::vector<RigFault> Rig::faults() const
{
    const auto lock = world_->enter();
    std::vector<RigFault> faults;
    for (const FaultRow& row : faultRows()) {
        faults.push_back({row.key, row.label, world_->faults().*row.flag});
    }
    return faults;
}

void Rig::addBus(const QString& name, const QString& description, BusKind kind)
{
    const auto lock = world_->enter();
    world_->addBus({.name = name, .portName = "sim:" + name_ + "/" + name, .description = description, .kind = kind});
}

int Rig::addDevice(const QStringList& buses, const CellModel& model, const FirmwareMaker& make,
                   std::optional<DeckPosition> position)
{
    const auto lock = world_->enter();
    return world_->addDevice(buses, model, make, position);
}

int Rig::replaceDevice(int old, const QStringList& buses, const CellModel& model, const FirmwareMaker& make)
{
    const auto lock = world_->enter();
    return world_->replaceDevice(old, buses, model, make);
}

void Rig::setSpares(int positions, std::function<void(int)> swap)
{
    positions_ = positions;
    swap_ = std::move(swap);
}

std::vector<Port> Rig::ports()
{
    const auto lock = world_->enter();
    std::vector<Port> ports;
    for (const SimulatedBus& bus : world_->buses()) {
        ports.push_back({.name = bus.portName,
                         .description = bus.description,
                         .medium = bus.kind == BusKind::Can ? Medium::Can : Medium::Serial,
                         .simulated = true,
                         .open = [world = world_, busName = bus.name] { return openSimulatedLink(world, busName); }});
    }
    return ports;
}

RigState Rig::state() const
{
    const auto lock = world_->enter();
    return world_->state();
}

void Rig::setState(const RigState& state)
{
    const auto lock = world_->enter();
    world_->setState(state);
}

void Rig::changeState(const std::function<void(RigState&)>& change)
{
    const auto lock = world_->enter();
    RigState state = world_->state();
    change(state);
    world_->setState(state);
}

QStringList Rig::busNames() const
{
    const auto lock = world_->enter();
    QStringList names;
    for (const SimulatedBus& bus : world_->buses()) {
        names.append(bus.name);
    }
    return names;
}

Instant Rig::nextActivity(const QString& bus) const
{
    const auto lock = world_->enter();
    return world_->bus(bus).wire->nextActivity();
}

int Rig::deviceCount() const
{
    const auto lock = world_->enter();
    return world_->deviceCount();
}

Truth Rig::truth(int device)
{
    const auto lock = world_->enter();
    return world_->station(device).truth();
}

void Rig::setDevicePower(int device, bool on)
{
    const auto lock = world_->enter();
    world_->setDevicePower(device, on);
}

void Rig::setBridgeIntact(int device, bool intact)
{
    const auto lock = world_->enter();
    world_->station(device).cell().setIntact(intact);
}

void Rig::setInput(int device, int input, bool high)
{
    const auto lock = world_->enter();
    world_->station(device).setInput(input, high, world_->now());
    world_->wakeLinks();
}

void Rig::setVibration(double kg, double hertz)
{
    const auto lock = world_->enter();
    world_->setVibration(kg, hertz);
}

void Rig::setMasterRequest(const QString& bus, std::string request)
{
    const auto lock = world_->enter();
    world_->bus(bus).serial().setMasterRequest(std::move(request));
}

void Rig::setMasterRequest(const QString& bus, const CanFrame& request)
{
    const auto lock = world_->enter();
    world_->bus(bus).can().setMasterRequest(request);
}

void Rig::setStaleReply(const QString& bus, std::string reply)
{
    const auto lock = world_->enter();
    world_->bus(bus).serial().setStaleReply(std::move(reply));
}

void Rig::setStaleReply(const QString& bus, const CanFrame& reply)
{
    const auto lock = world_->enter();
    world_->bus(bus).can().setStaleReply(reply);
}

int Rig::messageCount(const QString& bus) const
{
    const auto lock = world_->enter();
    return world_->bus(bus).messageCount;
}

void Rig::dropReplyTo(const QString& bus, int nthMessageFromNow)
{
    const auto lock = world_->enter();
    world_->bus(bus).mishapOf(nthMessageFromNow).reply.lost = true;
}

void Rig::delayReplyTo(const QString& bus, int nthMessageFromNow, Duration delay)
{
    const auto lock = world_->enter();
    world_->bus(bus).mishapOf(nthMessageFromNow).reply.delay = delay;
}

void Rig::dropMessage(const QString& bus, int nthMessageFromNow)
{
    const auto lock = world_->enter();
    world_->bus(bus).mishapOf(nthMessageFromNow).lost = true;
}

void Rig::unplugAt(const QString& bus, int nthMessageFromNow)
{
    const auto lock = world_->enter();
    world_->bus(bus).mishapOf(nthMessageFromNow).unplug = true;
}

void Rig::cutPowerAt(const QString& bus, int nthMessageFromNow)
{
    const auto lock = world_->enter();
    world_->bus(bus).mishapOf(nthMessageFromNow).cutPower = true;
}

std::vector<std::string> Rig::sentBytes(const QString& bus) const
{
    const auto lock = world_->enter();
    const std::deque<std::string>& sent = world_->bus(bus).sentBytes;
    return {sent.begin(), sent.end()};
}

std::vector<CanFrame> Rig::sentFrames(const QString& bus) const
{
    const auto lock = world_->enter();
    const std::deque<CanFrame>& sent = world_->bus(bus).sentFrames;
    return {sent.begin(), sent.end()};
}

} // namespace steelyard::sim
