#pragma once

#include "core/base/result.h"

namespace steelyard::sim {

class Rig;

// One line of the simulator's input. A blank line does nothing, and a line that is refused changes nothing.
Result<void> runRigCommand(Rig& rig, const QString& line);

// One line for each command.
QString rigCommandHelp();

} // namespace steelyard::sim
