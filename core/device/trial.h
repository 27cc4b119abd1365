#pragma once

#include "core/device/family.h"

namespace steelyard {

// How a job is tried without hardware.
struct Trial {
    QString rig;
    QString advice;
    // The device that it needs, if any.
    QString port;
    QString protocol;
    LinkSettings link;
    double load = 0; // kg, on the rig at the start
};

} // namespace steelyard
