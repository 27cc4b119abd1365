#pragma once

#include "protocols/simulator/rig.h"

namespace steelyard::sim {

// Cells of 1000 kg. Five meet class C3, and the last three miss it by creep, by hysteresis and by zero drift.
std::vector<CellModel> chamberCells();
void buildChamber(Rig& rig);
// Twenty cells: the eight above, and twelve more that meet class C3.
std::vector<CellModel> chamber20Cells();
void buildChamber20(Rig& rig);

// Adds the instrument "indicator", which shows the rig's true load to about a millionth of its capacity.
void addIndicator(Rig& rig);

} // namespace steelyard::sim
