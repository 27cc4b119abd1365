#include "core/metrology/linearity.h"

#include "core/base/numbers.h"
#include "core/base/tr.h"
#include "core/metrology/least_squares.h"

#include <cmath>
#include <map>

namespace steelyard {

namespace {

struct Mean {
    double sum = 0;
    int count = 0;

    void add(double value)
    {
        sum += value;
        ++count;
    }
    [[nodiscard]] double value() const { return sum / count; }
};

// The mean correction at each load, by rising reading. Dense data is averaged down to a size that can be searched.
std::vector<Knot> profileOf(std::span<const LoadPoint> points)
{
    constexpr std::size_t mostPlaces = 300;
    std::map<double, Mean> readings;
    for (const LoadPoint& point : points) {
        readings[point.load].add(point.reading);
    }
    std::vector<Knot> all;
    all.reserve(readings.size());
    for (const auto& [load, mean] : readings) {
        all.push_back({mean.value(), load - mean.value()});
    }
    std::ranges::sort(all, {}, &Knot::x);
    std::vector<Knot> profile{all.front()};
    const std::size_t stride = all.size() / mostPlaces + 1;
    for (std::size_t first = 1; first < all.size();) {
        const std::size_t end = first + 1 == all.size() ? all.size() : std::min(first + stride, all.size() - 1);
        Mean x;
        Mean y;
        for (; first < end; ++first) {
            x.add(all[first].x);
            y.add(all[first].y);
        }
        if (x.value() > profile.back().x) {
            profile.push_back({x.value(), y.value()});
        }
    }
    return profile;
}

std::optional<double> hysteresisOf(std::span<const LoadPoint> points)
{
    std::map<double, std::array<Mean, 2>> ways; // rising, falling
    bool falling = false;
    for (std::size_t index = 0; index < points.size(); ++index) {
        if (index > 0 && points[index].load != points[index - 1].load) {
            falling = points[index].load < points[index - 1].load;
        }
        ways[points[index].load].at(falling ? 1 : 0).add(points[index].reading);
    }
    std::optional<double> widest;
    for (const auto& [load, way] : ways) {
        // At the lowest load, a second rising run would pass for a falling one.
        if (way[0].count > 0 && way[1].count > 0 && load != ways.begin()->first) {
            widest = std::max(widest.value_or(0), std::abs(way[1].value() - way[0].value()));
        }
    }
    return widest;
}

// What neither a smooth curve nor its neighbours explain of a point. With few loads, noise cannot be told from shape.
double noiseOf(const std::vector<Knot>& profile, std::size_t pointCount)
{
    constexpr std::size_t fewestPlaces = 8;
    if (profile.size() < fewestPlaces) {
        return 0;
    }
    std::vector<LoadPoint> curve;
    double squares = 0;
    for (std::size_t index = 0; index < profile.size(); ++index) {
        curve.push_back({profile[index].x - profile.front().x, profile[index].y});
        if (index > 0 && index + 1 < profile.size()) {
            const std::array neighbours{profile[index - 1], profile[index + 1]};
            squares += std::pow(profile[index].y - interpolate(neighbours, profile[index].x), 2) / 1.5;
        }
    }
    const double local = std::sqrt(squares / static_cast<double>(profile.size() - 2));
    const double smooth = fitPolynomial(curve, 4).map(&PolynomialFit::residualDeviation).value_or(local);
    return std::min(local, smooth) * std::sqrt(static_cast<double>(pointCount) / static_cast<double>(profile.size()));
}

std::vector<Knot> exactTable(const std::vector<Knot>& profile, const std::vector<double>& places, std::size_t mostKnots)
{
    std::vector<Knot> table;
    for (const double place : evenKnots(places, mostKnots)) {
        table.push_back(*std::ranges::find(profile, place, &Knot::x));
    }
    return table;
}

double largestError(std::span<const LoadPoint> points, const std::vector<Knot>& table)
{
    double largest = 0;
    for (const LoadPoint& point : points) {
        largest = std::max(largest, std::abs(point.reading + interpolate(table, point.reading) - point.load));
    }
    return largest;
}

std::vector<Knot> bestTable(std::span<const LoadPoint> points, const std::vector<Knot>& profile,
                            const std::vector<double>& places, std::size_t mostKnots)
{
    std::vector<TableSample> samples;
    for (const LoadPoint& point : points) {
        samples.push_back({.x = point.reading, .target = point.load - point.reading});
    }
    std::vector<double> curve;
    std::ranges::transform(profile, std::back_inserter(curve), &Knot::y);
    std::vector<std::vector<Knot>> candidates;
    for (std::size_t count = 2; count <= std::min(mostKnots, places.size()); ++count) {
        if (const auto fit = fitTables(samples, bestKnots(places, {curve}, count), TableMethod::Best)) {
            candidates.push_back(fit->tables[0]);
        }
    }
    candidates.push_back(exactTable(profile, places, mostKnots));
    const auto error = [&](const std::vector<Knot>& table) { return largestError(points, table); };
    // A further point is worth having only if it gains more than noise alone would.
    const double enough = error(std::ranges::min(candidates, {}, error)) + 1.5 * noiseOf(profile, points.size()) +
                          1e-9 * (places.back() - places.front());
    return *std::ranges::find_if(candidates, [&](const std::vector<Knot>& table) { return error(table) <= enough; });
}

} // namespace

Result<LinearityFit> fitLinearity(std::span<const LoadPoint> points, std::size_t mostKnots, TableMethod method)
{
    SY_ASSIGN(const StraightLine line, fitStraightLine(points));
    const std::vector<Knot> profile = profileOf(points);
    if (profile.size() < 2) {
        return fail(ErrorKind::BadInput, Tr::tr("All readings are equal: the cell did not feel the load."));
    }
    std::vector<double> places;
    std::ranges::transform(profile, std::back_inserter(places), &Knot::x);
    LinearityFit fit{method == TableMethod::Exact ? exactTable(profile, places, mostKnots)
                                                  : bestTable(points, profile, places, mostKnots)};
    fit.largestBefore = largestError(points, {});
    fit.largestAfter = largestError(points, fit.corrections);

    const auto [lightest, heaviest] = std::ranges::minmax(points, {}, &LoadPoint::load);
    const double range = heaviest.load - lightest.load;
    const std::array ends{profile.front(), profile.back()};
    double bow = 0;
    for (const Knot& place : profile) {
        bow = std::max(bow, std::abs(place.y - interpolate(ends, place.x)));
    }
    fit.nonLinearity = bow / range;
    if (const std::optional<double> width = hysteresisOf(points)) {
        fit.hysteresis = *width / range;
    }

    const double trend =
        std::min(std::abs(ends[1].y - ends[0].y), std::abs((line.gain - 1) * (places.back() - places.front())));
    if (trend > bow && trend > 2e-5 * range) {
        fit.warnings << Tr::tr("The errors follow a linear trend of %1 % of the load. That is the calibration's to "
                               "remove: calibrate first.")
                            .arg(localSignificant(100 * trend / range, 2));
    }
    if (lightest.load > 0.1 * heaviest.load) {
        fit.warnings
            << Tr::tr(
                   "The range below %1 % of the largest load is not covered. There, the table only goes straight on.")
                   .arg(localSignificant(100 * lightest.load / heaviest.load, 2));
    }
    if (method == TableMethod::Exact && profile.size() > mostKnots) {
        fit.warnings
            << Tr::tr("The table holds %1 points, so it is exact at only that many of the loads.").arg(mostKnots);
    }
    return fit;
}

} // namespace steelyard
