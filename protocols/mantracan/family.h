#pragma once

#include "core/device/family.h"

namespace steelyard::mantracan {

const Family& family();

} // namespace steelyard::mantracan
