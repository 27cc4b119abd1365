#pragma once

#include "core/bus/serial_format.h"
#include "core/device/reading.h"
#include "core/metrology/units.h"

#include <stop_token>
#include <vector>

// A lab's own equipment, such as a chamber, a thermometer or a balance. A profile says how to speak to it.
namespace steelyard {

class Bus;
class InstrumentProfile;

// Names one instrument. Holding it opens nothing.
struct InstrumentSpec {
    QString profile; // a name from the list, or a file's path
    QString port;
    // The profile gives these three where they are left out.
    std::optional<int> address;
    std::optional<int> baud;
    QString format; // as in 8N1
    // These two are free text for reports.
    QString serial;
    QString certificate;

    // Reads PROFILE@PORT, which may be followed by ,address=N ,baud=N ,format=7E1 ,serial=TEXT and ,certificate=TEXT.
    static Result<InstrumentSpec> parse(const QString& text);
    // What parse() reads.
    [[nodiscard]] QString text() const;
    bool operator==(const InstrumentSpec&) const = default;
};

// These names are in users' stores and files, and never change.
void fields(auto& field, InstrumentSpec& spec)
{
    field("profile", spec.profile);
    field("port", spec.port);
    field("address", spec.address);
    field("baud", spec.baud);
    field("format", spec.format);
    field("serial", spec.serial);
    field("certificate", spec.certificate);
}

enum class InstrumentKind { Thermometer, Chamber, Indicator, Balance, Loader };
inline QStringList enumNames(InstrumentKind /*kind*/)
{
    return {"thermometer", "chamber", "indicator", "balance", "loader"};
}
QString kindText(InstrumentKind kind);

// What an instrument is wanted for. A chamber can also read a temperature, and a loading machine a load.
enum class InstrumentUse { Any, ReadTemperature, SetTemperature, ReadLoad, SetLoad };

struct InstrumentLimits {
    double lowest = 0;
    double highest = 0;

    [[nodiscard]] bool contain(double value) const { return value >= lowest && value <= highest; }
};

struct InstrumentLink {
    SerialFormat format;
    std::optional<int> address; // nothing where the profile has none
};

// What a profile says of its instrument.
struct InstrumentInfo {
    QString name; // as typed after --profile
    QString title;
    InstrumentKind kind = InstrumentKind::Thermometer;
    Unit unit;                                // of its set point, and of a reading that names none
    std::optional<InstrumentLimits> setPoint; // nothing if it cannot be set
    InstrumentLink usual;
    QString protocol; // text, modbus-rtu or modbus-tcp
    QString notes;
    QString file; // empty for one that comes with Steelyard
    bool triedOnHardware = false;
    bool simulated = false; // it describes an instrument of the simulator

    // The error says why it is no good for that.
    [[nodiscard]] Result<void> checkServes(InstrumentUse use) const;
    // What to show beside it: that it is untried on hardware, or simulated. It is empty if neither.
    [[nodiscard]] QString caution() const;
};

// A moving value has the status Unstable, so only a number that can be relied on is valid().
struct InstrumentReading : Reading {
    Unit unit;

    // NoValidValue unless it is valid. A mass and a force convert only where `gravity` is given.
    [[nodiscard]] Result<double> in(const Unit& other, std::optional<double> gravity = {}) const;
    // Such as "23.4 °C", "12.5 g (moving)" or "over range".
    [[nodiscard]] QString text() const;
};

struct SetPointRequest {
    Quantity target;
    std::optional<InstrumentLimits> limits; // the caller's, in the unit of `target`; the profile's hold as well
    std::optional<double> gravity;          // between a mass and a force
};

struct ProfileList {
    std::vector<InstrumentInfo> profiles;
    QStringList problems; // one for each file of the user's folder that cannot be used
};

// The profiles that come with Steelyard, and the user's. Files are read at each call, which any thread may make.
class InstrumentProfiles {
public:
    virtual ~InstrumentProfiles() = default;

    [[nodiscard]] virtual ProfileList list() const = 0;
    // Takes a name or a file's path. The error for a bad profile names the field.
    [[nodiscard]] virtual Result<std::shared_ptr<const InstrumentProfile>> find(const QString& profile) const = 0;
    // Where users put theirs.
    [[nodiscard]] virtual QString folder() const = 0;

    // Checks all of `spec` but its port, and opens nothing.
    [[nodiscard]] Result<InstrumentInfo> check(const InstrumentSpec& spec, InstrumentUse use) const;
};

// An instrument on its port. Copies are cheap, and any number of instruments and devices may share one bus. What takes
// a stop token blocks, on the bus's clock, so the window calls it on a worker. After a failure it can simply be called
// again: a lost port is reopened. Errors carry the instrument's name.
class Instrument {
public:
    // Sends nothing. `bus` is that of the spec's port.
    static Result<Instrument> open(const InstrumentProfiles& profiles, const InstrumentSpec& spec,
                                   std::shared_ptr<Bus> bus, InstrumentUse use = InstrumentUse::Any);

    [[nodiscard]] const InstrumentSpec& spec() const { return spec_; }
    [[nodiscard]] const InstrumentInfo& info() const;
    [[nodiscard]] const InstrumentLink& link() const { return link_; }
    [[nodiscard]] const InstrumentProfile& profile() const { return *profile_; }
    [[nodiscard]] Bus& bus() const { return *bus_; }
    // Its title and port, and its address if it has one.
    [[nodiscard]] QString name() const;
    // By its port or by its profile.
    [[nodiscard]] bool simulated() const;

    // An instrument that answers gives a reading, whose status must still be looked at. A silent one gives an error.
    [[nodiscard]] Result<InstrumentReading> read(const std::stop_token& stop = {}) const;
    // Reads again while the value moves or is not ready, for at most that long, and gives the last reading.
    [[nodiscard]] Result<InstrumentReading> readSteady(Duration patience, const std::stop_token& stop = {}) const;

    // What set() would send, in the instrument's unit and rounded to its step; BadInput outside either's limits.
    [[nodiscard]] Result<Quantity> checkSetPoint(const SetPointRequest& request) const;
    // Sends it and gives what was read back, which is NotWritten if it differs. It does not wait for the instrument to
    // get there.
    [[nodiscard]] Result<Quantity> set(const SetPointRequest& request, const std::stop_token& stop = {}) const;
    [[nodiscard]] Result<Quantity> readSetPoint(const std::stop_token& stop = {}) const;

private:
    Instrument() = default;
    [[nodiscard]] Error named(Error error) const;

    InstrumentSpec spec_;
    InstrumentLink link_;
    std::shared_ptr<const InstrumentProfile> profile_;
    std::shared_ptr<Bus> bus_;
};

} // namespace steelyard
