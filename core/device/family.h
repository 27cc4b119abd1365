#pragma once

#include "core/bus/port.h"
#include "core/device/parameter_table.h"
#include "core/device/raw_message.h"

namespace steelyard {

class Device;
class DeviceFilters;
class DeviceTables;
class Line;
class MessageComposer;
class ProtocolDecoder;
class Search;
struct Rescue;

// A device answers at this address and rate.
struct LinkSettings {
    int address = 0;
    int baud = 0;          // bit/s
    bool extended = false; // 29-bit CAN identifiers

    [[nodiscard]] QString describe() const;
    auto operator<=>(const LinkSettings&) const = default;
};

// A gain and offset in the device's signal chain.
struct Stage {
    QString key;
    QString label;
};

// A resistor that the device can switch across its bridge.
struct Shunt {
    QString on; // actions
    QString off;
    QString stage;      // whose input is in mV/V
    double nominal = 0; // its step, in mV/V
};

// Another protocol of the same device, through which alone this one's address and rate can be set.
struct SetupProtocol {
    QString protocol;
    QString addressKey;
    QString rateKey;
    int rateUnit = 1; // in bit/s
};

// A command that makes a device keep its weight of that instant.
struct Hold {
    QString action;
    QString reading;
    bool reachesAll = false; // every such device on the bus
};

// These are the settings of a device that weighs passing items by itself. Its level is a net weight in counts, and its
// times are in ms.
struct CheckweigherKeys {
    QString level;
    QString delay;
    QString length;
    QString result;
    std::vector<Assignment> toSwitchOn;
};

struct FamilyInfo {
    QString protocol; // as typed after --protocol
    QString product;  // the same for two protocols of one device
    QString title;
    Medium medium = Medium::Serial;
    int stopBits = 1;
    std::vector<int> rates; // the likeliest first
    LinkSettings usual;     // where to look first
    int lowestAddress = 1;
    int highestAddress = 1;
    int highestExtendedAddress = 0;    // 0 without 29-bit identifiers
    int addressSpacing = 1;            // how far apart two devices' addresses must be
    bool hasTemporarySettings = false; // writes go to RAM until a store command
    bool onlyInThoroughScan = false;
    QString adviceWhenNotFound; // about devices that no scan can see
    std::vector<Stage> stages;  // the default first; none if it cannot be calibrated
    std::optional<Shunt> shunt;
    bool factoryAdjusted = false; // a whole cell with a rated capacity, and not electronics for any bridge
    std::optional<SetupProtocol> setupProtocol;
    QString consoleHint; // what to type there
    std::optional<Hold> hold;
    std::optional<CheckweigherKeys> checkweigher;
};

// One protocol of one maker: what its devices offer, and how to find and reach them.
class Family {
public:
    virtual ~Family() = default;

    [[nodiscard]] virtual const FamilyInfo& info() const = 0;
    [[nodiscard]] virtual const ParameterTable& parameters() const = 0;
    // A Derived parameter as the ones that hold it; any other as it is.
    [[nodiscard]] virtual std::vector<Assignment> spellOut(const Assignment& assignment) const { return {assignment}; }
    // Sends nothing yet.
    [[nodiscard]] virtual std::unique_ptr<Device> connect(Line& line, LinkSettings link) const = 0;
    // Looks for devices at one rate, and changes none.
    virtual Result<void> search(Search& search) const = 0;
    // Whether these bytes are a continuous transmission of this family.
    [[nodiscard]] virtual bool isStream(const QByteArray& /*bytes*/) const { return false; }

    // The gentlest first.
    [[nodiscard]] virtual std::vector<Rescue> rescues() const;
    // The settings that put a device there.
    [[nodiscard]] virtual std::vector<Assignment> settingsFor(const LinkSettings& link) const;
    // What was typed in the console, framed for that device.
    [[nodiscard]] virtual Result<RawMessage> rawMessage(const QString& text, const LinkSettings& link) const;
    [[nodiscard]] virtual const MessageComposer* composer() const { return nullptr; }

    [[nodiscard]] virtual const DeviceTables* tables() const { return nullptr; }
    [[nodiscard]] virtual const DeviceFilters* filters() const { return nullptr; }
    // Reads overheard traffic. It is declared in core/traffic/protocol_decoder.h.
    [[nodiscard]] virtual const ProtocolDecoder* decoder() const { return nullptr; }

    // Refuses what no device of the family could be set to.
    [[nodiscard]] Result<void> check(const LinkSettings& link) const;
};

// A scan tries the families in this order.
using Families = std::vector<const Family*>;

Result<const Family*> findFamily(const Families& families, const QString& protocol);

} // namespace steelyard
