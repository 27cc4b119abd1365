#pragma once

#include "core/device/family.h"

namespace steelyard::scaime {

const Family& scmbusFamily();
// The same cells, set to Modbus RTU. Their register map is not published, so they are only read.
const Family& modbusFamily();

} // namespace steelyard::scaime
