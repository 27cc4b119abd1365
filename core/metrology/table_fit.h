#pragma once

#include "core/metrology/knots.h"

#include <array>
#include <optional>
#include <vector>

namespace steelyard {

enum class TableMethod {
    Best,  // the smallest largest error
    Exact, // right at the test points, as the makers' manuals do it
};

// Asks that first(x) × factors[0] + second(x) × factors[1] be `target`, where both are straight between knots.
struct TableSample {
    double x = 0;
    std::array<double, 2> factors{1, 0};
    double target = 0;
};

struct TableFit {
    std::array<std::vector<Knot>, 2> tables; // the second is empty where no sample has a second factor
    double largestError = 0;

    [[nodiscard]] double errorAt(const TableSample& sample) const;
};

// Gives nothing if the samples do not settle every value. The method Exact fits by least squares.
std::optional<TableFit> fitTables(const std::vector<TableSample>& samples, const std::vector<double>& knots,
                                  TableMethod method);

// That many of the places, with both ends: as evenly spaced as they allow.
std::vector<double> evenKnots(const std::vector<double>& places, std::size_t count);
// That many of the places, with both ends, between which the curves bend least. Each curve has a value at each place.
std::vector<double> bestKnots(const std::vector<double>& places, const std::vector<std::vector<double>>& curves,
                              std::size_t count);

} // namespace steelyard
