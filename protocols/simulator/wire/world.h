#pragma once

#include "core/bus/clock.h"
#include "core/bus/rig_controls.h"
#include "protocols/simulator/physics/deck.h"
#include "protocols/simulator/wire/bus_kind.h"
#include "protocols/simulator/wire/can_wire.h"
#include "protocols/simulator/wire/serial_wire.h"

#include <QStringList>

namespace steelyard::sim {

// What a test has arranged for one message of the host.
struct Mishap {
    ReplyFate reply;
    bool lost = false;
    bool unplug = false;
    bool cutPower = false;
};

struct SimulatedBus {
    QString name;
    QString portName;
    QString description;
    BusKind kind;
    QString profile; // only the bus of an instrument has one
    std::unique_ptr<Wire> wire;
    Wakeup* user = nullptr; // of the link that has it open

    int messageCount = 0;
    std::map<int, Mishap> mishaps; // by the number of the message
    std::deque<std::string> sentBytes;
    std::deque<CanFrame> sentFrames;
    std::function<void(std::string&)> alterBytes;
    std::function<void(CanFrame&)> alterFrame;

    // These throw std::bad_cast for the other kind of bus.
    [[nodiscard]] SerialWire& serial() const { return dynamic_cast<SerialWire&>(*wire); }
    [[nodiscard]] CanWire& can() const { return dynamic_cast<CanWire&>(*wire); }

    Mishap& mishapOf(int nthFromNow) { return mishaps[messageCount + nthFromNow]; }
};

// Holds all that a rig and its links share. Nothing happens in it until someone looks.
class World {
public:
    explicit World(Clock& clock) : clock_(clock), now_(clock.now()) {}

    [[nodiscard]] Clock& clock() const { return clock_; }
    // Locks, and runs every event up to the present. All other members need this lock.
    [[nodiscard]] std::unique_lock<std::mutex> enter();
    [[nodiscard]] Instant now() const { return now_; }

    void addBus(SimulatedBus bus);
    int addDevice(const QStringList& buses, const CellModel& model, const FirmwareMaker& make,
                  std::optional<DeckPosition> position);

    // The old one is switched off, and the new one bears its load.
    int replaceDevice(int old, const QStringList& buses, const CellModel& model, const FirmwareMaker& make);
    void addPlc(const QString& busName, const PlcProgram& program);
    [[nodiscard]] bool hasPlc() const;
    std::deque<SimulatedBus>& buses() { return buses_; }
    SimulatedBus& bus(const QString& name);
    [[nodiscard]] int deviceCount() const { return static_cast<int>(devices_.size()); }
    // Brought up to the present.
    Station& station(int device);

    // It is the only one on that bus.
    void addInstrument(const QString& busName, Duration thermometerLag, const InstrumentMaker& make);
    Station& instrument(const QString& busName) { return *instruments_.at(busName); }

    [[nodiscard]] const RigState& state() const { return state_; }
    void setState(const RigState& state);
    void setDevicePower(int device, bool on);
    void setVibration(double kg, double hertz);
    [[nodiscard]] const Faults& faults() const { return faults_; }
    void setFault(bool Faults::*fault, bool active);
    // Of the cell that is now at that position of the deck.
    [[nodiscard]] const CellFaults& cellFaults(std::size_t position) { return mountedAt(position).faults; }
    void setCellFault(std::size_t position, bool CellFaults::*fault, bool active);

    // Counts a message of the host, and lets happen what was to happen just before it.
    Mishap beginMessage(SimulatedBus& bus);
    // Makes waiting links look again, as what they wait for may now come sooner.
    void wakeLinks();

private:
    struct Mounted {
        std::unique_ptr<Station> station;
        std::optional<std::size_t> deckIndex;
        bool switchedOn = true;
        CellFaults faults;
        Binding binding;
        bool cableOpen = false;
        Instant cableChanges = Instant::max();
    };

    void runInstruments();
    Mounted& mountedAt(std::size_t position);
    void setCableOpen(Mounted& device, bool open);
    // The loads are in the order of the positions on the deck.
    std::vector<double> deckLoads();
    void runUntil(Instant limit);
    void applyState();
    void connectPlcDevices();

    Clock& clock_;
    std::mutex mutex_;
    Instant now_;
    RigState state_;
    Faults faults_;
    Deck deck_;
    Random cableChance_{3};
    std::deque<SimulatedBus> buses_;
    std::vector<Mounted> devices_;
    RigDrive drive_{state_};
    std::map<QString, std::unique_ptr<Station>> instruments_; // by their buses
};

} // namespace steelyard::sim
