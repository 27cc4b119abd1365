#pragma once

#include "core/base/time.h"

namespace steelyard::sim {

// A strain gauge bridge, as the electronics behind it see it. Time never runs backwards between calls.
class Bridge {
public:
    virtual ~Bridge() = default;

    // One conversion that averages over `window`, so that faster conversions are noisier.
    virtual double millivoltsPerVolt(Instant at, Duration window) = 0;
    // °C at the thermometer on the cell's body.
    virtual double temperature(Instant at) = 0;
    // False while a wire of the bridge is broken.
    [[nodiscard]] virtual bool intact() const = 0;
};

} // namespace steelyard::sim
