#pragma once

#include "protocols/simulator/rig.h"

namespace steelyard::sim {

// Whole scales as an installer finds them. Their cells are matched to 0.05 %, but their mountings lie up to 2 % off,
// and their addresses do not follow the order round the deck.
void buildTruckScale(Rig& rig);
void buildSilo(Rig& rig);
void buildPlatform(Rig& rig);

} // namespace steelyard::sim
