#include "core/metrology/temperature.h"

#include "core/base/numbers.h"
#include "core/base/tr.h"

#include <cmath>

namespace steelyard {

namespace {

constexpr double gapBetweenSoaks = 2.5; // °C
constexpr double widestSoak = 6;
constexpr double furthestReference = 5;

// The mean temperature of each.
Result<std::vector<double>> soaksOf(std::span<const ThermalPoint> points)
{
    std::vector<ThermalPoint> sorted(points.begin(), points.end());
    std::ranges::sort(sorted, {}, &ThermalPoint::temperature);
    if (sorted.empty() || sorted.front().temperature < -100 || sorted.back().temperature > 300) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("The temperatures must lie from -100 to 300 °C. Is that the right column?"));
    }
    std::vector<double> soaks;
    for (auto first = sorted.begin(); first != sorted.end();) {
        auto end = first + 1;
        double sum = first->temperature;
        bool twoLoads = false;
        for (; end != sorted.end(); ++end) {
            const double gap = end->temperature - (end - 1)->temperature;
            // Close steps are cut into soaks, but never just before the last few points.
            const bool full = twoLoads && gap > 0 && end->temperature - first->temperature > widestSoak &&
                              sorted.back().temperature - end->temperature > gapBetweenSoaks;
            if (gap > (twoLoads ? gapBetweenSoaks : furthestReference - 1) || full) {
                break;
            }
            sum += end->temperature;
            twoLoads |= end->load != first->load;
        }
        soaks.push_back(sum / static_cast<double>(end - first));
        if (!twoLoads) {
            return fail(ErrorKind::BadInput, Tr::tr("At %1 °C there is only one load. Zero and span need two.")
                                                 .arg(localSignificant(soaks.back(), 3)));
        }
        first = end;
    }
    if (soaks.size() < 2) {
        return fail(ErrorKind::BadInput, Tr::tr("All points are at one temperature. At least two are needed."));
    }
    return soaks;
}

// The reading at no load, and its change up to `largestLoad`, against temperature.
std::optional<TableFit> zeroAndSpan(std::span<const ThermalPoint> points, const std::vector<double>& soaks,
                                    double largestLoad, const TemperatureTable& table)
{
    std::vector<TableSample> samples;
    for (const ThermalPoint& point : points) {
        samples.push_back(
            {point.temperature, {1, point.load / largestLoad}, table.apply(point.reading, point.temperature)});
    }
    return fitTables(samples, soaks, TableMethod::Exact);
}

double nearestSoak(const std::vector<double>& soaks, double temperature)
{
    return std::ranges::min(soaks, {}, [temperature](double soak) { return std::abs(soak - temperature); });
}

// What the point would read but for the cell's bow, hysteresis and noise.
double straightReading(const TableFit& cell, const ThermalPoint& point, double largestLoad)
{
    return interpolate(cell.tables[0], point.temperature) +
           interpolate(cell.tables[1], point.temperature) * point.load / largestLoad;
}

// How far the readings of one soak lie off the cell's straight line, against load. Loads that are nearly equal count
// as one, so that the way up is not told from the way down.
std::vector<Knot> bowAt(double soak, std::span<const ThermalPoint> points, const std::vector<double>& soaks,
                        double largestLoad, const TableFit& cell)
{
    constexpr double nearlyEqual = 0.02; // of the largest load
    std::vector<Knot> errors;
    for (const ThermalPoint& point : points) {
        if (nearestSoak(soaks, point.temperature) == soak) {
            errors.push_back({point.load, point.reading - straightReading(cell, point, largestLoad)});
        }
    }
    std::ranges::sort(errors, {}, &Knot::x);
    std::vector<Knot> bow;
    for (auto first = errors.begin(); first != errors.end();) {
        const auto end = std::ranges::upper_bound(errors, first->x + nearlyEqual * largestLoad, {}, &Knot::x);
        const auto count = static_cast<double>(end - first);
        Knot& mean = bow.emplace_back();
        for (; first != end; ++first) {
            mean = {mean.x + first->x / count, mean.y + first->y / count};
        }
    }
    return bow;
}

Drift driftOf(const TableFit& curves, double span)
{
    const auto swing = [span](const std::vector<Knot>& curve) {
        const auto [lowest, highest] = std::ranges::minmax(curve, {}, &Knot::y);
        return std::copysign(1e6 * (highest.y - lowest.y) / span / (curve.back().x - curve.front().x),
                             (highest.x - lowest.x) * span);
    };
    return {swing(curves.tables[0]), swing(curves.tables[1])};
}

} // namespace

double TemperatureTable::apply(double reading, double temperature) const
{
    return reading * (1 + interpolate(gains, temperature)) - interpolate(offsets, temperature);
}

Result<TemperatureFit> fitTemperature(std::span<const ThermalPoint> points, double reference, std::size_t mostKnots,
                                      TableMethod method)
{
    SY_ASSIGN(const std::vector<double> soaks, soaksOf(points));
    if (reference < soaks.front() - furthestReference || reference > soaks.back() + furthestReference) {
        return fail(ErrorKind::BadInput, Tr::tr("The reference of %1 °C lies outside the tested %2 to %3 °C.")
                                             .arg(localNumber(reference), localSignificant(soaks.front(), 3),
                                                  localSignificant(soaks.back(), 3)));
    }
    const double largestLoad =
        std::abs(std::ranges::max(points, {}, [](const ThermalPoint& point) { return std::abs(point.load); }).load);
    const std::optional<TableFit> cell = zeroAndSpan(points, soaks, largestLoad, {});
    const double zero = cell ? interpolate(cell->tables[0], reference) : 0;
    const double span = cell ? interpolate(cell->tables[1], reference) : 0;
    const auto unfelt = [] {
        return fail(ErrorKind::BadInput, Tr::tr("At some temperature, the readings do not follow the load."));
    };
    if (!cell || !std::isnormal(span) ||
        std::ranges::any_of(cell->tables[1], [span](const Knot& knot) { return !(knot.y / span > 0.5); })) {
        return unfelt();
    }

    // The table is fitted to straight readings. If it tried to mend bow or hysteresis, it would move zero and span, at
    // the reference too. The samples are in shares of the span, so that gains and offsets are of one size.
    std::vector<TableSample> samples;
    TemperatureFit fit{.atReference = {largestLoad / span, zero * largestLoad / span}};
    for (const ThermalPoint& point : points) {
        const double reading = straightReading(*cell, point, largestLoad);
        samples.push_back(
            {point.temperature, {reading / span, -1}, (fit.atReference.readingFor(point.load) - reading) / span});
    }
    std::vector<std::vector<double>> curves(2);
    for (std::size_t soak = 0; soak < soaks.size(); ++soak) {
        curves[0].push_back(cell->tables[0][soak].y);
        curves[1].push_back(cell->tables[0][soak].y + cell->tables[1][soak].y);
    }
    const std::vector<double> knots =
        method == TableMethod::Best ? bestKnots(soaks, curves, mostKnots) : evenKnots(soaks, mostKnots);
    if (method == TableMethod::Exact && knots.size() < soaks.size()) {
        std::erase_if(samples, [&](const TableSample& sample) {
            return !std::ranges::binary_search(knots, nearestSoak(soaks, sample.x));
        });
        fit.warnings << Tr::tr("The table holds %1 points, so it is exact at only that many of the temperatures.")
                            .arg(mostKnots);
    }
    const std::optional<TableFit> tables = fitTables(samples, knots, method);
    if (!tables) {
        return unfelt();
    }
    fit.table = {tables->tables[0], tables->tables[1]};
    // Rounded, so that the point at the reference reads 0 and not the arithmetic's own noise.
    for (std::size_t knot = 0; knot < knots.size(); ++knot) {
        fit.table.gains[knot].y = roundToDecimals(fit.table.gains[knot].y, 14);
        fit.table.offsets[knot].y = roundToDecimals(fit.table.offsets[knot].y, 14) * span;
    }
    const std::vector<Knot> bow = bowAt(nearestSoak(soaks, reference), points, soaks, largestLoad, *cell);
    for (const auto& [temperature, load, reading] : points) {
        const double wanted = fit.atReference.readingFor(load) + interpolate(bow, load);
        fit.largestBefore = std::max(fit.largestBefore, std::abs(reading - wanted));
        fit.largestAfter = std::max(fit.largestAfter, std::abs(fit.table.apply(reading, temperature) - wanted));
    }
    fit.before = driftOf(*cell, span);
    fit.after = driftOf(zeroAndSpan(points, soaks, largestLoad, fit.table).value_or(*cell), span);
    return fit;
}

Result<std::vector<ThermalPoint>> pointsFrom(const ThermalCoefficients& known, double reference)
{
    constexpr int steps = 4;
    constexpr double mostDrift = 5000;
    if (known.highest - known.lowest < steps * furthestReference || known.fullScale == 0 ||
        std::max(std::abs(known.drift.zero), std::abs(known.drift.span)) > mostDrift) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("The range must span 20 °C or more, the full scale cannot be 0, and each "
                           "drift must be within ±%1 ppm/°C.")
                        .arg(mostDrift));
    }
    std::vector<ThermalPoint> points;
    for (int step = 0; step <= steps; ++step) {
        const double temperature = std::lerp(known.lowest, known.highest, static_cast<double>(step) / steps);
        const double rise = 1e-6 * (temperature - reference);
        for (const double share : {0.0, 1.0}) {
            points.push_back({temperature, share,
                              known.fullScale * (known.drift.zero * rise + share * (1 + known.drift.span * rise))});
        }
    }
    return points;
}

} // namespace steelyard
