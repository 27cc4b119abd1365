#pragma once

#include <span>
#include <vector>

namespace steelyard {

// y[n] = Σ forward[k] x[n − k] − Σ feedback[k] y[n − 1 − k]
struct Iir {
    std::vector<double> forward{1};
    std::vector<double> feedback;

    // The frequency is a share of the sample rate.
    [[nodiscard]] double gainAt(double frequency) const;
    [[nodiscard]] bool stable() const;
    // Runs the filter from rest.
    [[nodiscard]] std::vector<double> run(std::span<const double> input) const;
};

enum class FilterKind { Butterworth, Bessel };

// Designs a filter of order 2 to 4, by the bilinear transform without pre-warping. The result goes under the numerator
// (1 + 1/z)^order, and begins with the constant. The analogue prototype is 3 dB down at `cutOff`, a share of the sample
// rate.
std::vector<double> lowPassDenominator(FilterKind kind, int order, double cutOff);
std::vector<double> binomials(int order);

} // namespace steelyard
