#pragma once

#include "core/signal/signal.h"

namespace steelyard {

// Refuses a signal that rests at one level and then at another, as when items pass or a load is put on. Vibration and
// noise never rest, and so count as steady.
Result<void> checkSteady(const Signal& signal);

} // namespace steelyard
