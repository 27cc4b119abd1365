#pragma once

namespace steelyard::sim {

class Rig;

// A bus of each protocol, each at another rate than the factory's, and each driven by a PLC.
void buildPlcRig(Rig& rig);

} // namespace steelyard::sim
