#pragma once

#include "protocols/simulator/firmware/axd/statistics.h"
#include "protocols/simulator/firmware/axd/weigher.h"

namespace steelyard::sim::axd {

// The ways to a new zero that unfold over many conversions: the zero modes (5.5.5) and the dynamic zero (5.6.3).
class AutoZero {
public:
    AutoZero(const Memory& memory, Weigher& weigher, Duration conversionPeriod);

    void afterConversion(Instant at, bool cycleInProgress);
    void startDynamicZero(Instant at);
    [[nodiscard]] bool acquiringDynamicZero() const { return dynamicZero_.has_value(); }

private:
    struct Average {
        Instant end;
        Statistics weights;
    };

    [[nodiscard]] bool enabled(int bit) const;
    // Feeds the average, and ends it with its mean when its time is up.
    std::optional<double> extend(std::optional<Average>& average, Instant at);
    void track();
    void correctBelt(Instant at);

    const Memory& memory_;
    Weigher& weigher_;
    Duration conversionPeriod_;
    bool initialZeroDue_;
    std::optional<Average> dynamicZero_;
    std::optional<Average> emptyBelt_;
};

} // namespace steelyard::sim::axd
