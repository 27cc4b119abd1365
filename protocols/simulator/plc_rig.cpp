#include "protocols/simulator/plc_rig.h"

#include "core/base/tr.h"
#include "protocols/simulator/firmware/axd/axd.h"
#include "protocols/simulator/firmware/cell740d/cell740d.h"
#include "protocols/simulator/firmware/dcell/dcell.h"
#include "protocols/simulator/firmware/em100/em100.h"
#include "protocols/simulator/plc_programs.h"
#include "protocols/simulator/rig.h"

#include <utility>

namespace steelyard::sim {

namespace {

// The place is that among the three devices of a bus.
using PlacedMaker = std::unique_ptr<Firmware> (*)(Bridge&, FirmwareSetup, std::size_t place);

// Each cell bears another dead load, so that a weight shows whose it is.
int addPlcCell(Rig& rig, const QString& bus, double deadLoad, std::size_t place, int baud, PlacedMaker make)
{
    const auto serial = static_cast<std::uint32_t>(9001 + rig.deviceCount());
    const FirmwareSetup setup{.serialNumber = serial, .address = plc::serialAddresses.at(place), .baud = baud};
    return rig.addDevice({bus}, {.deadLoad = deadLoad, .noiseDensity = 1e-8, .seed = serial},
                         [=](Bridge& bridge) { return make(bridge, setup, place); });
}

void addPolledBus(Rig& rig, const QString& bus, const QString& devices, BusKind kind, PlcProgram program,
                  PlacedMaker make)
{
    const int baud = program.format.baud;
    rig.addBus(bus, Tr::tr("A PLC and three of: %1").arg(devices), kind);
    addPlcCell(rig, bus, 10, 0, baud, make);
    program.suspect = addPlcCell(rig, bus, 20, 1, baud, make);
    addPlcCell(rig, bus, 30, 2, baud, make);
    program.twin = addPlcCell(rig, bus, 77, 1, baud, make);
    rig.addPlc(bus, program);
}

void addStreamBus(Rig& rig, const QString& bus, const QString& device, const PlcProgram& program, PlacedMaker make)
{
    rig.addBus(bus, Tr::tr("A stream to a PLC from: %1").arg(device), BusKind::FourWire);
    addPlcCell(rig, bus, 10, 0, program.format.baud, make);
    rig.addPlc(bus, program);
}

std::unique_ptr<Firmware> dcellOfPlc(Bridge& bridge, FirmwareSetup setup, std::size_t place)
{
    setup.address = plc::dcellIdentifiers.at(place);
    if (place + 1 == plc::dcellIdentifiers.size()) {
        setup.settings = {{"STRMTYPE", 1}, {"MSG1EN", 1}, {"MSG1IDL", 64}};
    }
    return makeDCell(bridge, setup);
}

// NOLINTBEGIN(performance-unnecessary-value-param): each has the form of a PlacedMaker
std::unique_ptr<Firmware> cell740dOfPlc(Bridge& bridge, FirmwareSetup setup, std::size_t /*place*/)
{
    return makeCell740d(bridge, setup);
}

template <AxdOptions::Protocol Spoken>
std::unique_ptr<Firmware> axdOfPlc(Bridge& bridge, FirmwareSetup setup, std::size_t /*place*/)
{
    return makeAxd(bridge, setup, {.protocol = Spoken});
}
// NOLINTEND(performance-unnecessary-value-param)

std::unique_ptr<Firmware> em100OfPlc(Bridge& bridge, FirmwareSetup setup, std::size_t /*place*/)
{
    setup.settings = {{"TD", 1}};
    return makeEm100(bridge, setup);
}

// It averages 16 conversions, which leaves 37.5 readings a second.
std::unique_ptr<Firmware> streamingEm100OfPlc(Bridge& bridge, FirmwareSetup setup, std::size_t /*place*/)
{
    setup.address = 0;
    setup.settings = {{"UR", 4}, {"DX", 1}};
    return makeEm100(bridge, setup);
}

std::unique_ptr<Firmware> nodeOfPlc(Bridge& bridge, FirmwareSetup setup, std::size_t /*place*/)
{
    const Em100Options options{.nodeId = setup.address, .bitRate = std::exchange(setup.baud, std::nullopt)};
    setup.settings = {{"UR", 4}};
    return makeEm100(bridge, setup, options);
}

} // namespace

void buildPlcRig(Rig& rig)
{
    using enum BusKind;
    using Protocol = AxdOptions::Protocol;
    addPolledBus(rig, "utilcell", "Utilcell 740D", TwoWire, plc::for740ds(9600), cell740dOfPlc);
    addPolledBus(rig, "mantracan", "Mantracourt DCell", Can, plc::forDCells(125'000), dcellOfPlc);
    addPolledBus(rig, "scmbus", "Scaime AXD-C", TwoWire, plc::forScmbusCells(19'200), axdOfPlc<Protocol::Scmbus>);
    addPolledBus(rig, "scaime-modbus", "Scaime AXD-C (Modbus)", TwoWire, plc::forModbusCells(19'200),
                 axdOfPlc<Protocol::Modbus>);
    addPolledBus(rig, "em100", "Flintec EM100", TwoWire, plc::forEm100s(19'200), em100OfPlc);
    addPolledBus(rig, "em100-canopen", "Flintec EM100 (CANopen)", Can, plc::forCanopenNodes(125'000), nodeOfPlc);
    addPolledBus(rig, "cells-pair", "Utilcell 740D", FourWire, plc::for740ds(38'400), cell740dOfPlc);
    rig.addMasterPair("master-pair", Tr::tr("The master's pair of the four-wire line cells-pair"), "cells-pair");
    addStreamBus(rig, "scmbus-stream", "Scaime AXD-C", plc::forScmbusStream(38'400), axdOfPlc<Protocol::Fast>);
    addStreamBus(rig, "em100-stream", "Flintec EM100", plc::forEm100Stream(57'600), streamingEm100OfPlc);
}

} // namespace steelyard::sim
