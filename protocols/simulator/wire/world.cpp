#include "protocols/simulator/wire/world.h"

#include <stdexcept>
#include <utility>

namespace steelyard::sim {

std::unique_lock<std::mutex> World::enter()
{
    std::unique_lock lock(mutex_);
    runUntil(clock_.now());
    return lock;
}

// All wires share one order of events, because a device on two of them must never see time run backwards.
void World::runUntil(Instant limit)
{
    while (true) {
        Instant next = Instant::max();
        for (const Mounted& device : devices_) {
            next = std::min({next, device.station->due(), device.cableChanges});
        }
        for (const auto& [name, each] : instruments_) {
            next = std::min(next, each->due());
        }
        for (const SimulatedBus& each : buses_) {
            next = std::min(next, each.wire->nextEvent());
        }
        now_ = std::max(now_, std::min(next, limit));
        if (next > now_) {
            return;
        }
        for (Mounted& device : devices_) {
            if (device.cableChanges <= now_) {
                setCableOpen(device, !device.cableOpen);
            }
            if (device.station->due() <= now_) {
                device.station->advanceTo(now_);
            }
        }
        for (const SimulatedBus& each : buses_) {
            if (each.wire->nextEvent() <= now_) {
                each.wire->step(now_);
            }
        }
        runInstruments();
    }
}

void World::runInstruments()
{
    for (const auto& [name, each] : instruments_) {
        if (each->due() <= now_) {
            each->advanceTo(now_);
        }
    }
    if (std::exchange(drive_.changed, false)) {
        applyState();
    }
}

void World::addInstrument(const QString& busName, Duration thermometerLag, const InstrumentMaker& make)
{
    const CellModel truthful{.capacity = 1e9, .ratedOutput = 1e9, .thermometerLag = thermometerLag, .noiseDensity = 0};
    const auto driving = [&](Bridge& bridge) { return make(bridge, drive_); };
    instruments_[busName] = std::make_unique<Station>(truthful, state_.temperature, driving, true, now_);
    instrument(busName).connect(bus(busName).serial());
    applyState();
}

void World::addBus(SimulatedBus bus)
{
    if (bus.kind == BusKind::Can) {
        bus.wire = std::make_unique<CanWire>(faults_);
    } else {
        bus.wire = std::make_unique<SerialWire>(faults_, bus.kind == BusKind::TwoWire);
    }
    bus.wire->followFaults(now_);
    buses_.push_back(std::move(bus));
}

int World::addDevice(const QStringList& buses, const CellModel& model, const FirmwareMaker& make,
                     std::optional<DeckPosition> position)
{
    devices_.push_back({std::make_unique<Station>(model, state_.temperature, make, state_.powered, now_)});
    Mounted& device = devices_.back();
    if (position) {
        device.deckIndex = deck_.addCell(*position);
    }
    for (const QString& name : buses) {
        if (const SimulatedBus& joined = bus(name); joined.kind == BusKind::Can) {
            device.station->connect(joined.can());
        } else {
            device.station->connect(joined.serial());
        }
    }
    applyState();
    return deviceCount() - 1;
}

int World::replaceDevice(int old, const QStringList& buses, const CellModel& model, const FirmwareMaker& make)
{
    const int added = addDevice(buses, model, make, {});
    devices_.back().deckIndex = devices_.at(old).deckIndex;
    const CellFaults before = std::exchange(devices_.at(old).faults, {});
    devices_.back().faults = {.binding = before.binding, .rocking = before.rocking};
    setDevicePower(old, false);
    applyState();
    return added;
}

void World::addPlc(const QString& busName, const PlcProgram& program)
{
    bus(busName).wire->plc().emplace(program, now_);
    connectPlcDevices();
}

bool World::hasPlc() const
{
    return std::ranges::any_of(buses_, [](const SimulatedBus& each) { return each.wire->plc().has_value(); });
}

void World::connectPlcDevices()
{
    for (const SimulatedBus& each : buses_) {
        const std::optional<Plc>& master = each.wire->plc();
        const PlcProgram program = master ? master->program() : PlcProgram();
        if (program.suspect) {
            station(*program.suspect).setConnected(!faults_.noAnswer);
        }
        if (program.twin) {
            station(*program.twin).setConnected(faults_.twins);
        }
    }
}

SimulatedBus& World::bus(const QString& name)
{
    const auto found = std::ranges::find(buses_, name, &SimulatedBus::name);
    if (found == buses_.end()) {
        throw std::out_of_range("the rig has no bus " + name.toStdString());
    }
    return *found;
}

Station& World::station(int device)
{
    Station& found = *devices_.at(device).station;
    found.advanceTo(now_);
    return found;
}

void World::setState(const RigState& state)
{
    const bool poweredUp = state.powered && !state_.powered;
    state_ = state;
    applyState();
    for (SimulatedBus& each : buses_) {
        if (std::optional<Plc>& master = each.wire->plc(); master && poweredUp) {
            master->restart(now_ + 2s); // it gives the devices time to start
        }
        if (!state_.plugged && each.user) {
            each.user = nullptr;
            each.wire->closeAdapter();
        }
    }
}

World::Mounted& World::mountedAt(std::size_t position)
{
    // Cells that have been replaced stay in the list, before their successors.
    const auto found = std::ranges::find(devices_.rbegin(), devices_.rend(), position, &Mounted::deckIndex);
    if (found == devices_.rend()) {
        throw std::out_of_range("the deck has no position " + std::to_string(position));
    }
    return *found;
}

void World::setCellFault(std::size_t position, bool CellFaults::*fault, bool active)
{
    Mounted& device = mountedAt(position);
    device.station->advanceTo(now_);
    device.faults.*fault = active;
    if (!device.faults.binding) {
        device.binding = {};
    }
    Cell& cell = device.station->cell();
    cell.setIntact(!device.faults.broken);
    cell.setDrifting(device.faults.drifting, now_);
    cell.setSlowToReturn(device.faults.noReturn);
    setCableOpen(device, false);
    applyState();
}

// A loose cable is open for 1.5 to 2.5 s at a time, and holds for 3 to 6 s in between.
void World::setCableOpen(Mounted& device, bool open)
{
    device.cableOpen = open;
    device.station->setConnected(!open && !device.faults.silent);
    const Duration chance = 1ms * static_cast<int>(cableChance_.next() % 1000);
    const Duration lasts = open ? 1500ms + chance : 3s + 3 * chance;
    device.cableChanges = device.faults.looseCable ? now_ + lasts : Instant::max();
}

std::vector<double> World::deckLoads()
{
    constexpr double lostWhenLow = 0.9; // of its dead load
    std::vector<double> loads = deck_.shares({state_.x, state_.y});
    for (std::size_t position = 0; position < loads.size(); ++position) {
        Mounted& device = mountedAt(position);
        loads[position] *= state_.load;
        if (device.faults.binding) {
            loads[position] = device.binding.felt(loads[position]);
        }
    }
    for (std::size_t low = 0; low < loads.size(); ++low) {
        if (const Mounted& device = mountedAt(low); device.faults.rocking) {
            const double lost = lostWhenLow * device.station->cell().deadLoad();
            std::ranges::transform(loads, deck_.twist(low), loads.begin(),
                                   [lost](double load, double gain) { return load + gain * lost; });
        }
    }
    return loads;
}

void World::applyState()
{
    const std::vector<double> loads = deckLoads();
    for (const Mounted& device : devices_) {
        // Conversions that are already due must still see the old load.
        device.station->advanceTo(now_);
        if (!device.faults.stuck) {
            device.station->cell().setLoad(device.deckIndex ? loads[*device.deckIndex] : state_.load, now_);
        }
        device.station->cell().setAirTemperature(state_.temperature, now_);
        device.station->setPower(state_.powered && device.switchedOn, now_);
    }
    for (const auto& [name, each] : instruments_) {
        each->cell().setLoad(state_.load, now_);
        each->cell().setAirTemperature(state_.temperature, now_);
    }
    wakeLinks();
}

void World::setDevicePower(int device, bool on)
{
    devices_.at(device).switchedOn = on;
    applyState();
}

void World::setVibration(double kg, double hertz)
{
    for (const Mounted& device : devices_) {
        device.station->advanceTo(now_);
        device.station->cell().setVibration(device.deckIndex ? kg / static_cast<double>(deck_.cellCount()) : kg, hertz);
    }
}

void World::setFault(bool Faults::*fault, bool active)
{
    faults_.*fault = active;
    connectPlcDevices();
    for (const SimulatedBus& each : buses_) {
        each.wire->followFaults(now_);
    }
    wakeLinks();
}

Mishap World::beginMessage(SimulatedBus& bus)
{
    const auto arranged = bus.mishaps.extract(++bus.messageCount);
    const Mishap mishap = arranged ? arranged.mapped() : Mishap{};
    if (mishap.unplug || mishap.cutPower) {
        RigState state = state_;
        state.plugged = state.plugged && !mishap.unplug;
        state.powered = state.powered && !mishap.cutPower;
        setState(state);
    }
    return mishap;
}

void World::wakeLinks()
{
    for (const SimulatedBus& each : buses_) {
        if (each.user) {
            each.user->notify();
        }
    }
}

} // namespace steelyard::sim
