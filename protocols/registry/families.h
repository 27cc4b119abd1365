#pragma once

#include "core/device/family.h"

namespace steelyard {

const Families& allFamilies();

} // namespace steelyard
