#pragma once

#include "core/device/family.h"

namespace steelyard::utilcell {

const Family& family();

} // namespace steelyard::utilcell
