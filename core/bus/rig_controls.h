#pragma once

#include "core/bus/port.h"

namespace steelyard {

struct RigState {
    double load = 0;         // kg
    double x = 0.5;          // where the load stands on the deck, 0 to 1 along it
    double y = 0.5;          // and across it
    double temperature = 20; // of the air, in °C; the cells follow with a lag
    bool powered = true;
    bool plugged = true; // the adapters' USB cables
};

struct RigFault {
    QString key; // as typed after `fault` on the simulator's input
    QString label;
    bool active = false;
};

// A chamber, thermometer or the like that belongs to a rig, on a port of its own.
struct RigInstrument {
    QString name;
    QString profile; // that speaks to it
    Port port;       // sim:RIG/NAME
};

// What a person could do to a simulated rig. Safe to call from any thread.
class RigControls {
public:
    virtual ~RigControls() = default;

    [[nodiscard]] virtual QString name() const = 0;
    [[nodiscard]] virtual double capacity() const = 0; // kg
    // One for each bus, named sim:RIG/BUS.
    virtual std::vector<Port> ports() = 0;
    // Their ports are not among those above, which are searched for devices.
    virtual std::vector<RigInstrument> instruments() = 0;

    [[nodiscard]] virtual RigState state() const = 0;
    virtual void setState(const RigState& state) = 0;

    [[nodiscard]] virtual std::vector<RigFault> faults() const = 0;
    virtual Result<void> setFault(const QString& key, bool active) = 0;
    // How many positions of its deck can be given a cell that is new from the factory.
    [[nodiscard]] virtual int swappableCells() const = 0;
    virtual void swapCell(int position) = 0;
    // What can be wrong at one of those positions, which count from 0.
    [[nodiscard]] virtual std::vector<RigFault> cellFaults(int position) const = 0;
    virtual Result<void> setCellFault(int position, const QString& key, bool active) = 0;
};

} // namespace steelyard
