#pragma once

#include "core/bus/clock.h"
#include "core/bus/rig_controls.h"
#include "core/bus/traffic_log.h"
#include "core/device/family.h"
#include "core/store/store.h"

namespace steelyard {

class InstrumentProfiles;

// Real ports, and the simulator's.
class PortsAndRigs : public PortDirectory {
public:
    [[nodiscard]] virtual QStringList rigNames() const = 0;
    // Builds it on first use; it then lives as long as this does.
    virtual Result<RigControls*> rig(const QString& name) = 0;
    // Makes a directory with rigs of its own, which run on that clock.
    [[nodiscard]] virtual std::unique_ptr<PortsAndRigs> onClock(Clock& clock) const = 0;
    // Gives null for a real port.
    RigControls* rigOf(const QString& port)
    {
        return port.startsWith("sim:") ? rig(port.mid(4).section('/', 0, 0)).value_or(nullptr) : nullptr;
    }
};

// What a program wires into the layers below it. All of it outlives them.
struct Services {
    Clock& clock;
    const Families& families;
    PortsAndRigs& ports;
    TrafficLog& traffic;
    const Store& store;
    const InstrumentProfiles& instruments;
};

} // namespace steelyard
