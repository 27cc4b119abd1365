#pragma once

#include "core/device/family.h"

namespace steelyard::em100 {

const Family& asciiFamily();
const Family& canopenFamily();

} // namespace steelyard::em100
