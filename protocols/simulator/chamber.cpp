#include "protocols/simulator/chamber.h"

#include "core/base/tr.h"
#include "protocols/simulator/firmware/dcell/dcell.h"
#include "protocols/simulator/firmware/lab_instruments.h"

#include <cmath>

namespace steelyard::sim {

namespace {

CellModel goodChamberCell(double luck, std::size_t index)
{
    return {.ratedOutput = 2 + 0.002 * luck,
            .zeroOffset = 0.004 * luck,
            .bow = 8e-5 + 2e-5 * luck,
            .hysteresis = 4e-5 + 1e-5 * luck,
            .creep = 4e-5 - 1e-5 * luck,
            .zeroDrift = 6e-6 + 2e-6 * luck,
            .spanDrift = -4e-6 + 1e-6 * luck,
            .gaugeLag = 10min,
            .thermometerLag = 5min,
            .noiseDensity = 3e-7,
            .seed = 90 + index};
}

void fillChamber(Rig& rig, const QString& description, const std::vector<CellModel>& cells)
{
    rig.addBus("cells", description, BusKind::Can);
    for (int index = 0; const CellModel& cell : cells) {
        const FirmwareSetup setup{.serialNumber = static_cast<std::uint32_t>(85'001 + index),
                                  .address = 10 + 2 * index,
                                  .settings = {{"FFST", 10}}};
        rig.addDevice({"cells"}, cell, [setup](Bridge& bridge) { return makeDCell(bridge, setup); });
        ++index;
    }
    rig.addInstrument({"chamber", Tr::tr("The chamber's controller"), "watlow-f4"}, makeChamberController);
    rig.addInstrument({"thermometer", Tr::tr("A thermometer among the cells"), "scpi", 5min},
                      [](Bridge& bridge, RigDrive& /*drive*/) { return makeScpiThermometer(bridge); });
    rig.addInstrument({"loader", Tr::tr("A loading machine"), "simulated-loader"},
                      [capacity = rig.capacity()](Bridge& bridge, RigDrive& drive) {
                          return makeLoadingMachine(bridge, drive, capacity);
                      });
    addIndicator(rig);
}

} // namespace

std::vector<CellModel> chamberCells()
{
    std::vector<CellModel> cells;
    for (const double luck : {0.2, -0.6, 1.0, -1.0, 0.5, -0.2, 0.7, -0.4}) {
        cells.push_back(goodChamberCell(luck, cells.size()));
    }
    cells[5].creep = 3.6e-4;
    cells[5].recoveryTime = 2s;
    cells[6].hysteresis = 3.5e-4;
    cells[7].zeroDrift = 3e-5;
    return cells;
}

std::vector<CellModel> chamber20Cells()
{
    std::vector<CellModel> cells = chamberCells();
    for (const double luck : {0.1, -0.3, 0.9, -0.8, 0.4, -0.1, 0.6, -0.7, 0.3, -0.9, 0.8, -0.5}) {
        cells.push_back(goodChamberCell(luck, cells.size()));
    }
    return cells;
}

void buildChamber(Rig& rig)
{
    fillChamber(rig, Tr::tr("Eight DCells in a climatic chamber"), chamberCells());
}

void buildChamber20(Rig& rig)
{
    fillChamber(rig, Tr::tr("Twenty DCells in a climatic chamber"), chamber20Cells());
}

void addIndicator(Rig& rig)
{
    const int decimals = 6 - static_cast<int>(std::lround(std::log10(rig.capacity())));
    rig.addInstrument({"indicator", Tr::tr("An indicator that shows the true load"), "mt-sics"},
                      [capacity = rig.capacity(), decimals](Bridge& bridge, RigDrive& drive) {
                          return makeSicsIndicator(bridge, drive, capacity, decimals);
                      });
}

} // namespace steelyard::sim
