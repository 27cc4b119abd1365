#include "protocols/simulator/chamber.h"

#include "core/base/tr.h"
#include "protocols/simulator/firmware/dcell/dcell.h"

namespace steelyard::sim {

std::vector<CellModel> chamberCells()
{
    std::vector<CellModel> cells;
    for (const double luck : {0.2, -0.6, 1.0, -1.0, 0.5, -0.2, 0.7, -0.4}) {
        cells.push_back({.ratedOutput = 2 + 0.002 * luck,
                         .zeroOffset = 0.004 * luck,
                         .bow = 8e-5 + 2e-5 * luck,
                         .hysteresis = 4e-5 + 1e-5 * luck,
                         .creep = 4e-5 - 1e-5 * luck,
                         .zeroDrift = 6e-6 + 2e-6 * luck,
                         .spanDrift = -4e-6 + 1e-6 * luck,
                         .gaugeLag = 10min,
                         .thermometerLag = 5min,
                         .noiseDensity = 3e-7,
                         .seed = 90 + cells.size()});
    }
    cells[5].creep = 3.6e-4;
    cells[5].recoveryTime = 2s;
    cells[6].hysteresis = 3.5e-4;
    cells[7].zeroDrift = 3e-5;
    return cells;
}

void buildChamber(Rig& rig)
{
    rig.addBus("cells", Tr::tr("Eight DCells in a climatic chamber"), BusKind::Can);
    for (int index = 0; const CellModel& cell : chamberCells()) {
        const FirmwareSetup setup{.serialNumber = static_cast<std::uint32_t>(85'001 + index),
                                  .address = 10 + 2 * index,
                                  .settings = {{"FFST", 10}}};
        rig.addDevice({"cells"}, cell, [setup](Bridge& bridge) { return makeDCell(bridge, setup); });
        ++index;
    }
}

} // namespace steelyard::sim
