#pragma once

#include <span>
#include <vector>

namespace steelyard {

// y[n] = Σ forward[k] x[n − k] − Σ feedback[k] y[n − 1 − k]
struct Iir {
    std::vector<double> forward{1};
    std::vector<double> feedback;

    // At that share of the sample rate.
    [[nodiscard]] double gainAt(double frequency) const;
    [[nodiscard]] bool stable() const;
    // From rest.
    [[nodiscard]] std::vector<double> run(std::span<const double> input) const;
};

enum class FilterKind { Butterworth, Bessel };

// Of order 2 to 4, by the bilinear transform without pre-warping. It goes over the numerator (1 + 1/z)^order, and
// begins with the constant. The analogue prototype is 3 dB down at `cutOff`, a share of the sample rate.
std::vector<double> lowPassDenominator(FilterKind kind, int order, double cutOff);
std::vector<double> binomials(int order);

} // namespace steelyard
