#include "protocols/simulator/scale_rigs.h"

#include "core/base/tr.h"
#include "protocols/simulator/chamber.h"
#include "protocols/simulator/firmware/cell740d/cell740d.h"
#include "protocols/simulator/firmware/dcell/dcell.h"
#include "protocols/simulator/firmware/em100/em100.h"

namespace steelyard::sim {

namespace {

struct Mounting {
    DeckPosition position;
    int address;
    double gain;
};

struct DeckDesign {
    QString bus;
    double cellCapacity;
    double deadLoad; // on each cell
    std::uint32_t firstSerial;
    std::vector<Mounting> mountings;
    std::function<std::unique_ptr<Firmware>(Bridge&, const FirmwareSetup&)> make;
};

void buildDeck(Rig& rig, const DeckDesign& design)
{
    const auto modelOf = [design](std::size_t position, std::uint32_t serial) {
        const double mismatch = 5e-4 * (static_cast<double>(serial * 7 % 11) / 5 - 1);
        return CellModel{.capacity = design.cellCapacity,
                         .ratedOutput = 2 * (1 + mismatch),
                         .zeroOffset = mismatch,
                         .deadLoad = design.deadLoad,
                         .bow = 3e-5,
                         .hysteresis = 2e-5,
                         .noiseDensity = 2e-7,
                         .mountingGain = design.mountings.at(position).gain,
                         .seed = serial};
    };
    const auto makerOf = [design](std::uint32_t serial, std::optional<int> address) {
        return [=](Bridge& bridge) {
            return design.make(bridge, {.serialNumber = serial, .address = address, .capacity = design.cellCapacity});
        };
    };
    std::vector<int> mounted;
    std::uint32_t serial = design.firstSerial;
    for (const Mounting& mounting : design.mountings) {
        mounted.push_back(rig.addDevice({design.bus}, modelOf(mounted.size(), serial),
                                        makerOf(serial, mounting.address), mounting.position));
        ++serial;
    }
    rig.setSpares(static_cast<int>(mounted.size()), [=, &rig](int position) mutable {
        mounted.at(position) =
            rig.replaceDevice(mounted.at(position), {design.bus}, modelOf(position, serial), makerOf(serial, {}));
        ++serial;
    });
    addIndicator(rig);
}

} // namespace

void buildTruckScale(Rig& rig)
{
    rig.addBus("cells", Tr::tr("Eight 740Ds of 30 t under a truck scale"), BusKind::FourWire);
    constexpr double third = 1.0 / 3;
    buildDeck(rig, {"cells",
                    30'000,
                    1100,
                    81'001,
                    {{{0, 0}, 1, 1.02},
                     {{third, 0}, 3, 0.991},
                     {{2 * third, 0}, 5, 1.006},
                     {{1, 0}, 7, 0.98},
                     {{1, 1}, 8, 1.013},
                     {{2 * third, 1}, 6, 0.985},
                     {{third, 1}, 4, 1.017},
                     {{0, 1}, 2, 0.996}},
                    [](Bridge& bridge, const FirmwareSetup& setup) { return makeCell740d(bridge, setup); }});
}

void buildSilo(Rig& rig)
{
    rig.addBus("cells", Tr::tr("Three EM100s on cells of 5 t under a silo"), BusKind::TwoWire);
    buildDeck(rig, {"cells",
                    5000,
                    600,
                    82'001,
                    // The legs stand round the silo's axis, so each bears a third of a load in the middle.
                    {{{0.25, 0}, 2, 1.012}, {{1, 0.5}, 3, 0.985}, {{0.25, 1}, 1, 1.004}},
                    [](Bridge& bridge, const FirmwareSetup& setup) { return makeEm100(bridge, setup); }});
}

void buildPlatform(Rig& rig)
{
    rig.addBus("cells", Tr::tr("Four DCells on cells of 1 t under a platform"), BusKind::Can);
    buildDeck(rig, {"cells",
                    1000,
                    35,
                    83'001,
                    {{{0, 0}, 10, 0.982}, {{1, 0}, 14, 1.009}, {{1, 1}, 16, 1.02}, {{0, 1}, 12, 0.994}},
                    [](Bridge& bridge, const FirmwareSetup& setup) { return makeDCell(bridge, setup); }});
}

} // namespace steelyard::sim
