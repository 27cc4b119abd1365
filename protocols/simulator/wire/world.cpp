#include "protocols/simulator/wire/world.h"

#include <stdexcept>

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
            next = std::min(next, device.station->due());
        }
        for (const SimulatedBus& each : buses_) {
            next = std::min(next, each.wire->nextEvent());
        }
        now_ = std::max(now_, std::min(next, limit));
        if (next > now_) {
            return;
        }
        for (const Mounted& device : devices_) {
            if (device.station->due() <= now_) {
                device.station->advanceTo(now_);
            }
        }
        for (const SimulatedBus& each : buses_) {
            if (each.wire->nextEvent() <= now_) {
                each.wire->step(now_);
            }
        }
    }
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
    setDevicePower(old, false);
    applyState();
    return added;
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
    state_ = state;
    applyState();
    for (SimulatedBus& each : buses_) {
        if (!state_.plugged && each.user) {
            each.user = nullptr;
            each.wire->closeAdapter();
        }
    }
}

void World::applyState()
{
    const std::vector<double> shares = deck_.shares({state_.x, state_.y});
    for (const Mounted& device : devices_) {
        // Conversions that are already due must still see the old load.
        device.station->advanceTo(now_);
        device.station->cell().setLoad(state_.load * (device.deckIndex ? shares[*device.deckIndex] : 1), now_);
        device.station->cell().setAirTemperature(state_.temperature, now_);
        device.station->setPower(state_.powered && device.switchedOn, now_);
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
