#pragma once

#include "core/metrology/straight_line.h"

#include <optional>

namespace steelyard {

// `matrix` holds one row after another. Nothing if its columns are not independent.
std::optional<std::vector<long double>> solveLeastSquares(const std::vector<long double>& matrix,
                                                          const std::vector<long double>& targets);

struct PolynomialFit {
    std::vector<double> coefficients; // the constant first
    double residualDeviation = 0;     // 0 where the curve passes through every point by necessity
};

// Reading against load.
Result<PolynomialFit> fitPolynomial(std::span<const LoadPoint> points, int degree);

} // namespace steelyard
