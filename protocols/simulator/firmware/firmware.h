#pragma once

#include "core/bus/can_frame.h"
#include "core/bus/serial_format.h"
#include "protocols/simulator/firmware/odd_key.h"

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace steelyard::sim {

struct SerialOutput {
    Instant at;          // when the first bit may leave; it can lie ahead, as for a delayed reply
    SerialFormat format; // which an acknowledgement keeps, even if the device changes its rate straight after
    std::string bytes;
};

struct CanOutput {
    Instant at;
    CanFrame frame;
};

class SerialSide {
public:
    virtual ~SerialSide() = default;

    [[nodiscard]] virtual SerialFormat format() const = 0;
    // One byte whose stop bit ended at `at`. The wire has already called advanceTo(at).
    virtual void receive(std::uint8_t byte, Instant at) = 0;
    virtual std::vector<SerialOutput> takeSerialOutput() = 0;
    // All that can be read on this side, by the names that OddKey takes.
    [[nodiscard]] virtual std::vector<std::string> serialKeys() const { return {}; }
};

class CanSide {
public:
    virtual ~CanSide() = default;

    // Nothing while the device is off the bus, and so acknowledges no frame.
    [[nodiscard]] virtual std::optional<int> bitRate() const = 0;
    // One frame that ended at `at`. The wire has already called advanceTo(at).
    virtual void receive(const CanFrame& frame, Instant at) = 0;
    virtual std::vector<CanOutput> takeCanOutput() = 0;
    // All that can be read on this side, by the names that OddKey takes.
    [[nodiscard]] virtual std::vector<std::string> canKeys() const { return {}; }
};

// One set of coefficients that a filter has run with while it was switched on.
struct FilterRun {
    std::vector<float> coefficients; // those in use, in the manual's order, so that their number gives the order
    long long conversions = 0;
};

// What a test may know and a driver may not.
struct Truth {
    std::map<std::string, double> stored;  // non-volatile settings by name
    std::map<std::string, double> working; // the same in RAM, and volatile state such as tare, shunt or streaming
    int storeCount = 0;                    // writes to non-volatile memory that commands have caused
    int restartCount = 0;
    // A device whose coefficients can be written lists each distinct set since it was made, the oldest first.
    std::vector<FilterRun> lowpassRuns;
    std::vector<FilterRun> bandstopRuns;

    // The runs are left out, since time alone changes them.
    bool operator==(const Truth& other) const
    {
        return stored == other.stored && working == other.working && storeCount == other.storeCount &&
               restartCount == other.restartCount;
    }
};

// How a device leaves the box, or the hands of its last owner.
struct FirmwareSetup {
    std::uint32_t serialNumber = 1;
    std::optional<int> address; // the factory's if not given
    std::optional<int> baud;    // bit/s
    double capacity = 1000;     // kg, for cells that were adjusted at the factory
    double ratedOutput = 2;     // mV/V at capacity, likewise
    // Stored settings that differ from the factory's, under the names of Truth::stored.
    std::map<std::string, double> settings;
};

// Switches a device to the other reading of an inference, and back. Each has the name that the family's page gives it.
using InferenceSwitches = std::map<std::string, std::function<void(bool other)>>;

inline std::function<void(bool)> switchOf(bool& option)
{
    return [&option](bool other) { option = other; };
}

// One device's electronics. It has no thread and no clock: the wire drives it, and time never runs backwards.
// It is constructed without power.
class Firmware {
public:
    virtual ~Firmware();

    virtual void setPower(bool on, Instant at) = 0;
    // Runs every conversion and timer that is due.
    virtual void advanceTo(Instant at) = 0;
    // The next moment at which it may send without having received more, if there is one.
    [[nodiscard]] virtual std::optional<Instant> nextOutput() const = 0;
    // A logic input, counted from 0. Devices without that input ignore it.
    virtual void setInput(int /*index*/, bool /*high*/) {}

    virtual SerialSide* serialSide() { return nullptr; }
    virtual CanSide* canSide() { return nullptr; }

    [[nodiscard]] virtual Truth truth() const = 0;

    virtual InferenceSwitches inferenceSwitches() { return {}; }

    // It outlasts resets and power cuts.
    void setOddKey(const OddKey& key) { oddKey_ = key; }

protected:
    [[nodiscard]] const OddKey& oddKey() const { return oddKey_; }

private:
    OddKey oddKey_;
};

} // namespace steelyard::sim
