#include "protocols/simulator/catalogue.h"

#include "core/base/tr.h"
#include "protocols/simulator/chamber.h"
#include "protocols/simulator/firmware/axd/axd.h"
#include "protocols/simulator/firmware/cell740d/cell740d.h"
#include "protocols/simulator/firmware/dcell/dcell.h"
#include "protocols/simulator/firmware/em100/em100.h"
#include "protocols/simulator/plc_rig.h"
#include "protocols/simulator/scale_rigs.h"

namespace steelyard::sim {

namespace {

constexpr double benchCapacity = 1000;

// A good cell under a light platform: not quite its rated output, and with a little of every error.
CellModel benchCell(std::uint64_t seed, double capacity = benchCapacity)
{
    return {.capacity = capacity,
            .ratedOutput = 2.0012,
            .zeroOffset = 0.004,
            .deadLoad = 8,
            .bow = 4e-5,
            .hysteresis = 2e-5,
            .zeroDrift = 8e-6,
            .spanDrift = -1e-5,
            .gaugeLag = 2s, // so that trying a temperature takes no longer than trying a load
            .thermometerLag = 1s,
            .noiseDensity = 3e-7,
            .seed = seed};
}

// What a site's indicator would ask, and a reply that could be left waiting in a port.
void addHabits(Rig& rig, const QString& bus, const std::string& request, const std::string& reply)
{
    rig.setMasterRequest(bus, request);
    rig.setStaleReply(bus, reply);
}

void addMantracanBus(Rig& rig, const QString& bus, const CellModel& model, std::uint32_t serial)
{
    rig.addBus(bus, "Mantracourt DCell", BusKind::Can);
    rig.addDevice({bus}, model, [serial](Bridge& bridge) { return makeDCell(bridge, {.serialNumber = serial}); });
    rig.setMasterRequest(bus, CanFrame::of(1, {1, 10}));
    rig.setStaleReply(bus, CanFrame::of(2, {6, 10, 0x42, 0xF6, 0xE9, 0x79}));
}

void buildBench(Rig& rig)
{
    using namespace std::string_literals;
    addMantracanBus(rig, "mantracan", benchCell(1), 17'204'331);

    constexpr double smallest740d = 15'000;
    rig.addBus("utilcell", "Utilcell 740D", BusKind::FourWire);
    rig.addDevice({"utilcell"}, benchCell(2, smallest740d), [](Bridge& bridge) {
        return makeCell740d(bridge, {.serialNumber = 456'789, .address = 1, .capacity = smallest740d});
    });
    addHabits(rig, "utilcell", "VAL01\r", " 0123456\r");

    rig.addBus("scmbus", "Scaime AXD-C", BusKind::TwoWire);
    CellModel quiet = benchCell(3);
    quiet.noiseDensity = 1e-8; // as it leaves the factory, a cell counts as stable only within a quarter of a point
    rig.addDevice({"scmbus"}, quiet, [](Bridge& bridge) { return makeAxd(bridge, {}); });
    addHabits(rig, "scmbus", "\x01\x10\r\xFF",
              "\x01\x80\x90"
              "00123456\r\xFF");

    rig.addBus("scaime-modbus", "Scaime AXD-C (Modbus)", BusKind::TwoWire);
    rig.addDevice({"scaime-modbus"}, benchCell(4),
                  [](Bridge& bridge) { return makeAxd(bridge, {}, {.protocol = AxdOptions::Protocol::Modbus}); });
    addHabits(rig, "scaime-modbus", "\x01\x03\x00\x7E\x00\x02\xA4\x13"s, "\x01\x03\x04\x00\x00\x00\x00\xFA\x33"s);

    rig.addBus("em100", "Flintec EM100", BusKind::TwoWire);
    rig.addDevice({"em100"}, benchCell(5),
                  [](Bridge& bridge) { return makeEm100(bridge, {.serialNumber = 20'240'517}); });
    addHabits(rig, "em100", "GG\r", "G+012.345\r");

    rig.addBus("em100-canopen", "Flintec EM100 (CANopen)", BusKind::Can);
    rig.addDevice({"em100-canopen"}, benchCell(6),
                  [](Bridge& bridge) { return makeEm100(bridge, {.serialNumber = 20'240'518}); });
    rig.setMasterRequest("em100-canopen", CanFrame::of(0x601, {0x40, 0x00, 0x29, 1, 0, 0, 0, 0}));
    rig.setStaleReply("em100-canopen", CanFrame::of(0x581, {0x43, 0x00, 0x29, 1, 0x79, 0xE9, 0xF6, 0x42}));
    addIndicator(rig);
}

// Several devices on each bus, some of different makers.
void buildMixed(Rig& rig)
{
    rig.addBus("can", Tr::tr("Two DCells and an EM100"), BusKind::Can);
    rig.addBus("rs485", Tr::tr("Three 740Ds"), BusKind::FourWire);
    rig.addBus("two-wire", Tr::tr("Two EM100s and two AXD-Cs"), BusKind::TwoWire);
    std::uint32_t serial = 5000;
    const auto add = [&](const QStringList& buses, int address, const auto& make) {
        const FirmwareSetup setup{.serialNumber = ++serial, .address = address};
        rig.addDevice(buses, benchCell(serial), [=](Bridge& bridge) { return make(bridge, setup); });
    };
    for (const int address : {10, 100}) {
        add({"can"}, address, [](Bridge& bridge, const FirmwareSetup& setup) { return makeDCell(bridge, setup); });
    }
    for (const int address : {1, 2, 25}) {
        add({"rs485"}, address, [](Bridge& bridge, const FirmwareSetup& setup) { return makeCell740d(bridge, setup); });
    }
    for (const int address : {2, 13}) {
        add({"two-wire"}, address, [](Bridge& bridge, const FirmwareSetup& setup) { return makeAxd(bridge, setup); });
    }
    const auto module = [](Bridge& bridge, const FirmwareSetup& setup) {
        return makeEm100(bridge, setup, {.nodeId = 4});
    };
    add({"two-wire", "can"}, 3, module);
    add({"two-wire"}, 14, module);
}

// Devices that no scan finds.
void buildLost(Rig& rig)
{
    const auto add740d = [&](const QString& bus, std::uint32_t serial, int address) {
        rig.addDevice({bus}, benchCell(serial), [=](Bridge& bridge) {
            return makeCell740d(bridge, {.serialNumber = serial, .address = address});
        });
    };
    rig.addBus("new-cells", Tr::tr("Three new 740Ds, no. 7001 to 7003"), BusKind::FourWire);
    for (const std::uint32_t serial : {7001, 7002, 7003}) {
        add740d("new-cells", serial, 0);
    }
    rig.addBus("twins", Tr::tr("Two 740Ds at one address, no. 7011 and 7012"), BusKind::FourWire);
    add740d("twins", 7011, 5);
    add740d("twins", 7012, 5);
    rig.addBus("hidden", Tr::tr("A DCell with a 29-bit identifier"), BusKind::Can);
    rig.addDevice({"hidden"}, benchCell(7021), [](Bridge& bridge) {
        return makeDCell(bridge, {.serialNumber = 7021, .address = 0x12'3456, .baud = 125'000}, {.extended = true});
    });
    rig.addBus("module-can", Tr::tr("An EM100's CAN side"), BusKind::Can);
    rig.addBus("module-serial", Tr::tr("That EM100's serial side"), BusKind::TwoWire);
    rig.addDevice({"module-serial", "module-can"}, benchCell(7031), [](Bridge& bridge) {
        return makeEm100(bridge, {.serialNumber = 7031, .address = 77, .baud = 115'200},
                         {.nodeId = 99, .bitRate = 20'000});
    });
}

// Unfiltered and fast, with a motor that shakes both cells.
void buildBelt(Rig& rig)
{
    constexpr double capacity = 10;
    const CellModel cell{
        .capacity = capacity, .noiseDensity = 4e-6, .vibration = 0.012, .vibrationHertz = 23, .beltPeriod = 1400ms};
    rig.addBus("scmbus", Tr::tr("An AXD-C under a belt, in grams"), BusKind::TwoWire);
    rig.addDevice({"scmbus"}, cell, [](Bridge& bridge) {
        return makeAxd(
            bridge,
            {.baud = 115'200,
             .capacity = capacity,
             .settings = {{"adc_rate", 11}, {"lowpass_order", 0}, {"user_scale", 0.02}, {"maximum_capacity", 10'000}}});
    });
    rig.addBus("em100", Tr::tr("An EM100 under a belt, in kilograms"), BusKind::FourWire);
    rig.addDevice({"em100"}, cell, [](Bridge& bridge) {
        return makeEm100(bridge, {.serialNumber = 84'001,
                                  .baud = 460'800,
                                  .settings = {{"FL", 0}, {"DX", 1}, {"CG", 10'000}, {"AG", 20'000}}});
    });
    rig.setState({.load = 2});
}

struct Entry {
    const char* name;
    double capacity;
    void (*build)(Rig&);
};

constexpr std::array catalogue{Entry{"bench", benchCapacity, buildBench},
                               Entry{"mixed", benchCapacity, buildMixed},
                               Entry{"lost", benchCapacity, buildLost},
                               Entry{"truck", 60'000, buildTruckScale},
                               Entry{"silo", 12'000, buildSilo},
                               Entry{"platform", 1500, buildPlatform},
                               Entry{"belt", 10, buildBelt},
                               Entry{"chamber", benchCapacity, buildChamber},
                               Entry{"chamber20", benchCapacity, buildChamber20},
                               Entry{"plc", benchCapacity, buildPlcRig}};

} // namespace

QStringList rigNames()
{
    QStringList names;
    for (const Entry& entry : catalogue) {
        names << entry.name;
    }
    return names;
}

Result<std::unique_ptr<Rig>> makeRig(const QString& name, Clock& clock)
{
    for (const Entry& entry : catalogue) {
        if (name == entry.name) {
            auto rig = std::make_unique<Rig>(name, entry.capacity, clock);
            entry.build(*rig);
            return rig;
        }
    }
    return fail(ErrorKind::PortMissing,
                Tr::tr("There is no simulated rig “%1”. Choose from: %2.").arg(name.left(40), rigNames().join(", ")));
}

} // namespace steelyard::sim
