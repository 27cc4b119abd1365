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
    bool servedOnly = false;
};

std::vector<FaultRow> faultRows(bool withPlc)
{
    std::vector<FaultRow> rows{
        {"echo", Tr::tr("Adapter echoes"), &Faults::echo},
        {"late", Tr::tr("Late replies"), &Faults::late},
        {"batches", Tr::tr("USB batches of 16 ms"), &Faults::batches},
        {"stale", Tr::tr("Old bytes in the port"), &Faults::stale},
        {"noise", Tr::tr("Noise on the line"), &Faults::noise},
        {"master", Tr::tr("Another master"), &Faults::master},
        {"busy", Tr::tr("Port busy"), &Faults::busy},
        {"forbidden", Tr::tr("Port forbidden"), &Faults::forbidden},
        {"bus-off", Tr::tr("CAN bus-off"), &Faults::busOff},
        {"stray", Tr::tr("Stray byte before each reply"), &Faults::stray},
        {.key = "deaf", .flag = &Faults::deaf, .servedOnly = true},
        {.key = "serial-noise", .flag = &Faults::serialNoise, .servedOnly = true},
    };
    if (withPlc) {
        rows.insert(rows.begin(), {{"no-answer", Tr::tr("Device 2 does not answer"), &Faults::noAnswer},
                                   {"slow", Tr::tr("Device 2 is slow"), &Faults::slow},
                                   {"checksum", Tr::tr("Device 2 has checksum errors"), &Faults::checksum},
                                   {"twins", Tr::tr("Device 2 has a twin"), &Faults::twins},
                                   {"bus-load", Tr::tr("The PLC fills the bus"), &Faults::busLoad},
                                   {"hasty", Tr::tr("The PLC polls too fast"), &Faults::hasty},
                                   {"eeprom", Tr::tr("The PLC wears an EEPROM"), &Faults::eeprom}});
    }
    return rows;
}

} // namespace

Rig::Rig(QString name, double capacity, Clock& clock)
    : name_(std::move(name)), capacity_(capacity), world_(std::make_shared<World>(clock))
{}

Result<void> Rig::setFault(const QString& key, bool active)
{
    const auto lock = world_->enter();
    QStringList keys;
    for (const FaultRow& row : faultRows(world_->hasPlc())) {
        if (row.key == key) {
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
    for (const FaultRow& row : faultRows(world_->hasPlc())) {
        if (!row.servedOnly) {
            faults.push_back({row.key, row.label, world_->faults().*row.flag});
        }
    }
    return faults;
}

AdapterFaults Rig::adapterFaults() const
{
    const auto lock = world_->enter();
    return {.deaf = world_->faults().deaf, .serialNoise = world_->faults().serialNoise};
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
        if (!bus.profile.isEmpty()) {
            continue;
        }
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
        if (bus.profile.isEmpty()) {
            names.append(bus.name);
        }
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

QStringList Rig::oddKeys(int device) const
{
    return oddKeys(device, Medium::Serial) + oddKeys(device, Medium::Can);
}

QStringList Rig::oddKeys(int device, Medium side) const
{
    const auto lock = world_->enter();
    const Station& station = world_->station(device);
    QStringList keys;
    for (const std::string& key : side == Medium::Can ? station.canKeys() : station.serialKeys()) {
        keys.append(QString::fromStdString(key));
    }
    return keys;
}

Result<void> Rig::setOddKey(int device, const QString& key, OddForm form)
{
    if (const QStringList keys = oddKeys(device); !key.isEmpty() && !keys.contains(key)) {
        return fail(ErrorKind::BadInput, Tr::tr("Device %1 has no key \"%2\". Its keys are: %3.")
                                             .arg(QString::number(device), key, keys.join(", ")));
    }
    const auto lock = world_->enter();
    world_->station(device).setOddKey({key.toStdString(), form});
    return {};
}

QStringList Rig::inferences(int device) const
{
    const auto lock = world_->enter();
    QStringList names;
    for (const auto& [name, set] : world_->station(device).inferenceSwitches()) {
        names.append(QString::fromStdString(name));
    }
    return names;
}

Result<void> Rig::setOtherReading(int device, const QString& inference, bool other)
{
    if (const QStringList names = inferences(device); !names.contains(inference)) {
        return fail(ErrorKind::BadInput, Tr::tr("Device %1 has no inference \"%2\". Its inferences are: %3.")
                                             .arg(QString::number(device), inference, names.join(", ")));
    }
    const auto lock = world_->enter();
    world_->station(device).inferenceSwitches().at(inference.toStdString())(other);
    return {};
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

void Rig::addPlc(const QString& bus, const PlcProgram& program)
{
    const auto lock = world_->enter();
    world_->addPlc(bus, program);
}

void Rig::addMasterPair(const QString& name, const QString& description, const QString& bus)
{
    addBus(name, description, BusKind::FourWire);
    const auto lock = world_->enter();
    world_->bus(bus).serial().lendMasterPair(world_->bus(name).serial());
}

bool Rig::hasJoined(const QString& bus) const
{
    const auto lock = world_->enter();
    return world_->bus(bus).can().hostHasJoined();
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

void Rig::alterMessages(const QString& bus, std::function<void(std::string&)> alter)
{
    const auto lock = world_->enter();
    std::ignore = world_->bus(bus).serial(); // throws for a CAN bus
    world_->bus(bus).alterBytes = std::move(alter);
}

void Rig::alterMessages(const QString& bus, std::function<void(CanFrame&)> alter)
{
    const auto lock = world_->enter();
    std::ignore = world_->bus(bus).can(); // throws for a serial bus
    world_->bus(bus).alterFrame = std::move(alter);
}

void Rig::alterMessages(const QString& bus, std::nullptr_t)
{
    const auto lock = world_->enter();
    world_->bus(bus).alterBytes = nullptr;
    world_->bus(bus).alterFrame = nullptr;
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
