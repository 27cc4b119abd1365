#pragma once

#include "protocols/simulator/firmware/axd/statistics.h"
#include "protocols/simulator/firmware/axd/weigher.h"

namespace steelyard::sim::axd {

// A cycle waits for Ts, then averages the net weight over Tm (5.6).
class Checkweigher {
public:
    Checkweigher(const Memory& memory, const Weigher& weigher) : memory_(memory), weigher_(weigher) {}

    // An input that starts cycles replaces the trigger level (5.6.5).
    void afterConversion(Instant at, bool startedByInput);
    bool start(Instant at);
    void stop() { cycle_.reset(); }
    void clear();

    [[nodiscard]] bool inProgress() const { return cycle_.has_value(); }
    // There is no result from the start of a cycle until its end.
    [[nodiscard]] std::optional<double> result() const { return result_; }
    [[nodiscard]] double quality() const { return quality_; }
    [[nodiscard]] const Statistics& results() const { return results_; }

private:
    struct Cycle {
        Instant settled;
        Instant end;
        Statistics weights;
        bool defective = false;
    };

    void measure(Instant at);

    const Memory& memory_;
    const Weigher& weigher_;
    bool belowTrigger_ = false;
    std::optional<Cycle> cycle_;
    std::optional<double> result_;
    double quality_ = 0;
    Statistics results_;
};

} // namespace steelyard::sim::axd
