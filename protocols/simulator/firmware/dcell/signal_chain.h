#pragma once

#include "core/base/time.h"
#include "protocols/simulator/firmware/dcell/parameters.h"

namespace steelyard::sim::dcell {

// The bits of FLAG and STAT (chapter 3, "Flags").
enum StatusBit : std::uint16_t {
    OutputOn = 1 << 0,
    InputClosed = 1 << 1,
    TemperatureUnder = 1 << 2,
    TemperatureOver = 1 << 3,
    InputUnder = 1 << 4,
    InputOver = 1 << 5,
    CellUnder = 1 << 6,
    CellOver = 1 << 7,
    SystemUnder = 1 << 8,
    SystemOver = 1 << 9,
    IntegrityLost = 1 << 11,
    ShuntOn = 1 << 12,
    AlreadyRead = 1 << 13,
    Rebooted = 1 << 15,
};

Duration updatePeriod(const Registers& registers);

// From mV/V to SYS (chapters 4 to 6), in single precision like the device.
class SignalChain {
public:
    // Updates the outputs among the registers, and returns the range warnings of this reading.
    int process(float input, bool hasThermometer, Registers& registers);

    void requestSnapshot() { snapshotWanted_ = true; }

private:
    float filter(float input, const Registers& registers);
    void record(Registers& registers);

    int filterSteps_ = 0;
    bool hasReading_ = false;
    bool snapshotWanted_ = false;
};

} // namespace steelyard::sim::dcell
