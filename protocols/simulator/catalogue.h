#pragma once

#include "protocols/simulator/rig.h"

namespace steelyard::sim {

QStringList rigNames();
// A fresh rig, with every device as it left the factory or its last owner.
Result<std::unique_ptr<Rig>> makeRig(const QString& name, Clock& clock);

} // namespace steelyard::sim
