#include "core/metrology/least_squares.h"

#include "core/base/tr.h"

#include <Eigen/QR>

#include <cmath>
#include <numeric>
#include <set>

namespace steelyard {

std::optional<std::vector<long double>> solveLeastSquares(const std::vector<long double>& matrix,
                                                          const std::vector<long double>& targets)
{
    using Matrix = Eigen::Matrix<long double, Eigen::Dynamic, Eigen::Dynamic>;
    using Vector = Eigen::Matrix<long double, Eigen::Dynamic, 1>;
    const Eigen::Index rows = std::ssize(targets);
    const Eigen::Index columns = std::ssize(matrix) / rows;
    const Matrix transposed = Eigen::Map<const Matrix>(matrix.data(), columns, rows);
    const Eigen::ColPivHouseholderQR<Matrix> decomposition(transposed.transpose());
    if (decomposition.rank() < columns) {
        return std::nullopt;
    }
    const Vector solution = decomposition.solve(Vector(Eigen::Map<const Vector>(targets.data(), rows)));
    return std::vector<long double>(solution.begin(), solution.end());
}

Result<PolynomialFit> fitPolynomial(std::span<const LoadPoint> points, int degree)
{
    constexpr int highestDegree = 10;
    if (degree < 0 || degree > highestDegree) {
        return fail(ErrorKind::BadInput, Tr::tr("The degree must be from 0 to %1.").arg(highestDegree));
    }
    std::set<double> loads;
    long double scale = std::numeric_limits<double>::min();
    for (const LoadPoint& point : points) {
        loads.insert(point.load);
        scale = std::max<long double>(scale, std::abs(point.load));
    }
    if (std::ssize(loads) <= degree) {
        return fail(ErrorKind::BadInput, Tr::tr("Degree %1 needs %2 different loads, and there are %3.")
                                             .arg(degree)
                                             .arg(degree + 1)
                                             .arg(loads.size()));
    }
    // Scaled to ±1, or the powers of a large load would swamp each other.
    std::vector<long double> powers;
    std::vector<long double> readings;
    for (const LoadPoint& point : points) {
        for (int power = 0; power <= degree; ++power) {
            powers.push_back(std::pow(point.load / scale, power));
        }
        readings.push_back(point.reading);
    }
    const auto solution = solveLeastSquares(powers, readings);
    if (!solution) {
        return fail(ErrorKind::BadInput, Tr::tr("The loads lie too close together for that degree."));
    }
    PolynomialFit fit;
    for (int power = 0; power <= degree; ++power) {
        fit.coefficients.push_back(static_cast<double>((*solution)[power] / std::pow(scale, power)));
    }
    long double squares = 0;
    for (std::size_t row = 0; row < readings.size(); ++row) {
        const long double fitted =
            std::inner_product(solution->begin(), solution->end(), &powers[row * solution->size()], 0.0L);
        squares += std::pow(readings[row] - fitted, 2);
    }
    const auto freedom = std::ssize(points) - degree - 1;
    fit.residualDeviation = freedom > 0 ? static_cast<double>(std::sqrt(squares / freedom)) : 0;
    if (!std::isfinite(fit.residualDeviation) ||
        !std::ranges::all_of(fit.coefficients, [](double each) { return std::isfinite(each); })) {
        return fail(ErrorKind::BadInput, Tr::tr("The numbers are too large or too small to fit."));
    }
    return fit;
}

} // namespace steelyard
