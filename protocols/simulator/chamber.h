#pragma once

#include "protocols/simulator/rig.h"

namespace steelyard::sim {

// Cells of 1000 kg. Five meet class C3, and the last three miss it by creep, by hysteresis and by zero drift.
std::vector<CellModel> chamberCells();
void buildChamber(Rig& rig);

} // namespace steelyard::sim
