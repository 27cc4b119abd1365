#pragma once

#include "core/base/system.h"

#include <algorithm>

namespace steelyard::links {

// Qt's waits cannot be stopped, so they are taken in slices. Real ports always run on real time.
inline int waitSlice(Instant deadline)
{
    const Instant now = realNow();
    if (deadline <= now) {
        return 0;
    }
    return static_cast<int>(
        std::chrono::ceil<std::chrono::milliseconds>(std::min<Duration>(deadline - now, 50ms)).count());
}

} // namespace steelyard::links
