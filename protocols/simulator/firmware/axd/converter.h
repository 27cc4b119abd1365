#pragma once

#include "protocols/simulator/firmware/axd/memory.h"
#include "protocols/simulator/physics/bridge.h"

namespace steelyard::sim::axd {

struct Conversion {
    double points = 0;
    bool outOfRange = false;
};

// The A/D converter with its factory adjustment, as it was configured at the last reset (5.3.1).
class Converter {
public:
    Converter(Bridge& bridge, double ratedOutput, const Memory& memory);

    [[nodiscard]] Duration period() const { return period_; }
    // X of 5.3.6.
    [[nodiscard]] int conversionsForStability() const { return conversionsForStability_; }
    Conversion convert(Instant at);

private:
    Bridge& bridge_;
    double ratedOutput_;
    bool unipolar_;
    Duration period_{};
    int conversionsForStability_ = 0;
};

} // namespace steelyard::sim::axd
