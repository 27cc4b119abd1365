#pragma once

#include "protocols/simulator/firmware/axd/memory.h"
#include "protocols/simulator/firmware/firmware.h"

namespace steelyard::sim::axd {

// It outlasts resets.
struct FilterLog {
    std::vector<FilterRun> lowpass;
    std::vector<FilterRun> bandstop;
};

// Low-pass, band-stop and self-adaptive filter in cascade (5.3). The first two run on whatever 32-bit
// coefficients are in RAM, and keep their past when these change or they are switched off. So a set that is half
// written makes the weight spike, and one that overflows spoils the filter until the next reset.
class Filters {
public:
    explicit Filters(FilterLog& log) : log_(log) {}

    double run(double points, const Memory& memory);

private:
    // The newest first.
    struct Past {
        std::array<double, 4> in{};
        std::array<double, 4> out{};

        void fill(double value);
        double push(double input, double output);
    };

    double lowpass(double input, const Memory& memory);
    double bandstop(double input, const Memory& memory);
    double selfAdaptive(double input, const Memory& memory);

    FilterLog& log_;
    bool started_ = false;
    Past lowpass_;
    Past bandstop_;
    double average_ = 0;
    int averaged_ = 0;
    int erraticInARow_ = 0;
};

} // namespace steelyard::sim::axd
