#include "core/metrology/corners.h"

#include "core/base/numbers.h"
#include "core/base/tr.h"
#include "core/metrology/least_squares.h"
#include "core/metrology/statistics.h"

#include <cmath>
#include <numeric>

namespace steelyard {

namespace {

constexpr std::size_t mostPlacements = 1000;
constexpr double leastIndependence = 0.02; // below it, noise comes into a factor over fifty-fold
constexpr double faultyCorner = 0.05;

// The part of one column that no mixture of the others explains.
double independenceOf(const std::vector<long double>& matrix, std::size_t columns, std::size_t column)
{
    std::vector<long double> others;
    std::vector<long double> own;
    for (std::size_t index = 0; index < matrix.size(); ++index) {
        (index % columns == column ? own : others).push_back(matrix[index]);
    }
    const auto mixture = columns > 1 ? solveLeastSquares(others, own) : std::vector<long double>();
    if (!mixture) {
        return 0;
    }
    long double left = 0;
    long double whole = 0;
    for (std::size_t row = 0; row < own.size(); ++row) {
        left += std::pow(
            own[row] - std::inner_product(mixture->begin(), mixture->end(),
                                          others.begin() + static_cast<std::ptrdiff_t>(row * mixture->size()), 0.0L),
            2);
        whole += own[row] * own[row];
    }
    return whole > 0 ? static_cast<double>(std::sqrt(left / whole)) : 0;
}

Result<std::vector<double>> emptyReadings(const std::vector<Placement>& placements)
{
    const auto count = std::ranges::count(placements, 0.0, &Placement::load);
    if (count == 0) {
        return fail(ErrorKind::BadInput, Tr::tr("The empty deck is missing: one row must have the load 0."));
    }
    std::vector<double> empty(placements.front().readings.size());
    for (const Placement& placement : placements) {
        for (std::size_t cell = 0; placement.load == 0 && cell < empty.size(); ++cell) {
            empty[cell] += placement.readings.at(cell) / static_cast<double>(count);
        }
    }
    return empty;
}

} // namespace

double CornerFit::loadFor(const std::vector<double>& readings) const
{
    double load = 0;
    for (std::size_t cell = 0; cell < factors.size(); ++cell) {
        load += factors[cell] * (readings.at(cell) - empty[cell]);
    }
    return load;
}

Result<CornerFit> fitCorners(const std::vector<Placement>& placements, std::vector<std::size_t> groups)
{
    CornerFit fit;
    SY_ASSIGN(fit.empty, emptyReadings(placements));
    const std::size_t cells = fit.empty.size();
    if (cells == 0 || cells > mostCells || placements.size() > mostPlacements) {
        return fail(
            ErrorKind::BadInput,
            Tr::tr("There must be 1 to %1 cells, and at most %2 placements.").arg(mostCells).arg(mostPlacements));
    }
    if (groups.empty()) {
        groups.resize(cells);
        std::iota(groups.begin(), groups.end(), 0);
    }
    const std::size_t columns = std::ranges::max(groups) + 1;
    std::vector<long double> matrix;
    std::vector<long double> loads;
    for (const Placement& placement : placements) {
        if (placement.load != 0) {
            matrix.resize(matrix.size() + columns);
            for (std::size_t cell = 0; cell < cells; ++cell) {
                matrix[loads.size() * columns + groups[cell]] += placement.readings.at(cell) - fit.empty[cell];
            }
            loads.push_back(placement.load);
        }
    }
    if (loads.size() < columns) {
        return fail(
            ErrorKind::BadInput,
            Tr::tr("%1 factors need as many placements of a load, and there are %2.").arg(columns).arg(loads.size()));
    }
    const auto solution = solveLeastSquares(matrix, loads);
    for (std::size_t column = 0; column < columns; ++column) {
        if (!solution || !(independenceOf(matrix, columns, column) >= leastIndependence)) {
            return fail(ErrorKind::BadInput, Tr::tr("These placements cannot tell the cells apart. Put the load right "
                                                    "over each in turn, and check that each cell feels it."));
        }
    }
    std::ranges::transform(groups, std::back_inserter(fit.factors),
                           [&](std::size_t group) { return static_cast<double>((*solution)[group]); });
    if (!std::ranges::all_of(fit.factors, [](double factor) { return std::isnormal(factor); })) {
        return fail(ErrorKind::BadInput, Tr::tr("The numbers are too large or too small to fit."));
    }
    for (const Placement& placement : placements) {
        if (placement.load != 0) {
            fit.residuals.push_back(fit.loadFor(placement.readings) - placement.load);
        }
    }
    return fit;
}

QStringList cornerFaults(const std::vector<double>& sensitivities)
{
    const double usual = medianOf(sensitivities);
    QStringList faults;
    for (std::size_t cell = 0; cell < sensitivities.size(); ++cell) {
        if (const double off = usual / sensitivities[cell] - 1; std::abs(off) > faultyCorner) {
            faults << Tr::tr("Cell %1 differs from the others by %2 %. Unless it is of another kind, that is a "
                             "mechanical fault: look for binding, debris or a tilted mounting before you trim it.")
                          .arg(QString::number(cell + 1), localFixed(100 * off, 1));
        }
    }
    return faults;
}

} // namespace steelyard
