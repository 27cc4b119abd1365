#pragma once

#include "protocols/simulator/firmware/axd/memory.h"

namespace steelyard::sim::axd {

// Low-pass, band-stop and self-adaptive filter in cascade (5.3). They keep their past when their settings change, so
// a set of coefficients that is half written disturbs the weight.
class Filters {
public:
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

    bool started_ = false;
    Past lowpass_;
    Past bandstop_;
    double average_ = 0;
    int averaged_ = 0;
    int erraticInARow_ = 0;
};

} // namespace steelyard::sim::axd
