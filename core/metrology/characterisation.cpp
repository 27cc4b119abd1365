#include "core/metrology/characterisation.h"

#include "core/base/tr.h"
#include "core/metrology/knots.h"
#include "core/metrology/statistics.h"
#include "core/metrology/straight_line.h"
#include "core/metrology/tolerances.h"

#include <cmath>

namespace steelyard {
namespace {

constexpr double stepBetweenSoaks = 2.5; // °C
constexpr double sameLoad = 0.004;       // of the range
constexpr std::size_t mostSoaks = 200;

// The readings of one soak, sorted by what they were taken for.
struct SortedSoak {
    std::vector<double> temperatures;
    std::map<std::pair<bool, double>, std::vector<double>> runs; // by direction and load
    std::map<std::pair<bool, double>, int> arrivals;
    std::vector<std::vector<CellRow>> creeps;
    std::vector<std::optional<double>> returns;

    [[nodiscard]] std::vector<Knot> rising() const
    {
        std::vector<Knot> curve;
        for (const auto& [place, readings] : runs) {
            if (!place.first) {
                curve.push_back({place.second, spreadOf(readings).mean});
            }
        }
        return curve;
    }
};

// Measured loads differ a little from run to run. Each becomes its group's mean, and its reading follows.
std::vector<CellRow> withEvenLoads(std::vector<CellRow> rows)
{
    std::vector<LoadPoint> points;
    std::vector<CellRow*> byLoad;
    for (CellRow& row : rows) {
        points.push_back({row.load, row.reading});
        byLoad.push_back(&row);
    }
    std::ranges::sort(byLoad, {}, &CellRow::load);
    const double gain = fitStraightLine(points).value_or(StraightLine()).gain;
    const double width = sameLoad * (byLoad.back()->load - byLoad.front()->load);
    for (auto first = byLoad.begin(); first != byLoad.end();) {
        const auto end = std::ranges::upper_bound(first, byLoad.end(), (*first)->load + width, {}, &CellRow::load);
        const double load = first[(end - first) / 2]->load;
        std::for_each(std::exchange(first, end), end,
                      [&](CellRow* row) { row->reading += (load - std::exchange(row->load, load)) / gain; });
    }
    return rows;
}

SortedSoak sortSoak(std::span<const CellRow> rows, double least, double greatest)
{
    SortedSoak soak;
    std::vector<CellRow> ofRuns;
    for (auto row = rows.begin(); row != rows.end();) {
        const auto end = std::find_if(row, rows.end(), [&](const CellRow& later) { return later.load != row->load; });
        const bool creeps = least < greatest && row->load >= std::lerp(least, greatest, 0.9 - 1e-9) && end - row >= 3 &&
                            row->seconds && *(end - 1)->seconds - *row->seconds >= 60 - 1e-6;
        if (!creeps) {
            ofRuns.insert(ofRuns.end(), std::exchange(row, end), end);
            continue;
        }
        const bool returns = row != rows.begin() && (row - 1)->load == least && end != rows.end() && end->load == least;
        soak.creeps.emplace_back(row, end);
        soak.returns.push_back(returns ? std::optional(end->reading - (row - 1)->reading) : std::nullopt);
        row = returns ? end + 1 : end;
    }
    bool falling = false;
    for (std::size_t index = 0; index < ofRuns.size(); ++index) {
        const CellRow& row = ofRuns[index];
        falling =
            index > 0 && row.load == ofRuns[index - 1].load ? falling : index > 0 && row.load < ofRuns[index - 1].load;
        const bool repeatsZero = row.load == least && falling && ofRuns[index - 1].load == least;
        const bool beginsRun = row.load == least && index + 1 < ofRuns.size() && ofRuns[index + 1].load > least;
        // The zero that ends one run may also begin the next.
        if (!repeatsZero) {
            soak.runs[{falling, row.load}].push_back(row.reading);
            soak.arrivals[{falling, row.load}] += index == 0 || row.load != ofRuns[index - 1].load ? 1 : 0;
        }
        if (falling && beginsRun) {
            soak.runs[{false, row.load}].push_back(row.reading);
            ++soak.arrivals[{false, row.load}];
        }
    }
    std::ranges::transform(rows, std::back_inserter(soak.temperatures), &CellRow::temperature);
    return soak;
}

void keepWorst(std::optional<double>& worst, double value)
{
    if (!worst || std::abs(value) > std::abs(*worst)) {
        worst = value;
    }
}

void addFigures(Characterisation& cell)
{
    CellFigures& figures = cell.figures;
    const SoakResult& reference = cell.soaks[cell.reference];
    const auto topOf = [](const SoakResult& soak) { return std::ranges::find(soak.errors, 1.0, &LoadError::share); };
    for (const SoakResult* previous = nullptr; const SoakResult& soak : cell.soaks) {
        for (const LoadError& point : soak.errors) {
            const auto up =
                std::ranges::lower_bound(soak.errors, std::pair(false, point.share), {},
                                         [](const LoadError& each) { return std::pair(each.falling, each.share); });
            if (point.falling && up->share == point.share && !up->falling) {
                keepWorst(figures.hysteresis, point.error - up->error);
            }
            if (&soak == &reference && !point.falling && point.share > 0 && point.share < 1 &&
                topOf(soak) != soak.errors.end()) {
                keepWorst(figures.nonLinearity, point.error - point.share * topOf(soak)->error);
            }
            if (point.readings > 1) {
                keepWorst(figures.repeatability, point.range);
            }
        }
        for (const CreepTest& creep : soak.creeps) {
            keepWorst(figures.creep, creep.largest());
            if (creep.zeroReturn) {
                keepWorst(figures.zeroReturn, *creep.zeroReturn);
            }
        }
        if (previous != nullptr && std::abs(soak.temperature - previous->temperature) > stepBetweenSoaks) {
            keepWorst(figures.zeroDrift, (soak.zero - previous->zero) / (soak.temperature - previous->temperature));
        }
        if (const double warmer = soak.temperature - reference.temperature;
            std::abs(warmer) > stepBetweenSoaks && topOf(soak) != soak.errors.end() &&
            topOf(reference) != reference.errors.end()) {
            keepWorst(figures.spanDrift, (topOf(soak)->error - topOf(reference)->error) / warmer);
        }
        previous = &soak;
    }
}

Result<std::vector<SortedSoak>> sortSoaks(const std::vector<CellRow>& rows, double least, double greatest)
{
    std::vector<SortedSoak> soaks;
    for (auto first = rows.begin(); first != rows.end();) {
        const auto end = std::find_if(first, rows.end(), [&](const CellRow& row) {
            return row.soak ? row.soak != first->soak
                            : std::abs(row.temperature - first->temperature) > stepBetweenSoaks;
        });
        soaks.push_back(sortSoak({first, end}, least, greatest));
        if (!soaks.back().runs.contains({false, least}) || soaks.size() > mostSoaks ||
            !(std::abs(first->temperature) < 1000)) {
            return fail(ErrorKind::BadInput, Tr::tr("The rows at %1 °C do not rise from the least load, or there are "
                                                    "over %2 temperatures. They must be in the order taken.")
                                                 .arg(first->temperature)
                                                 .arg(mostSoaks));
        }
        first = end;
    }
    return soaks;
}

} // namespace

double CreepTest::largest() const
{
    std::optional<double> worst = 0;
    for (const auto& [minutes, change] : changes) {
        keepWorst(worst, minutes <= 30.5 ? change : 0);
    }
    return *worst;
}

std::optional<double> CreepTest::late() const
{
    std::vector<Knot> curve;
    for (const auto& [minutes, change] : changes) {
        if (curve.empty() || minutes > curve.back().x) {
            curve.push_back({minutes, change});
        }
    }
    return curve.back().x >= 29.5 ? std::optional(interpolate(curve, 30) - interpolate(curve, 20)) : std::nullopt;
}

bool CreepTest::isWhole() const
{
    const auto readNear = [this](double minute) {
        return std::ranges::any_of(changes, [minute](const auto& each) { return std::abs(each.first - minute) < 2.1; });
    };
    return late() && readNear(20) && readNear(30);
}

double Characterisation::loadAt(double share) const
{
    return tidied(std::lerp(leastLoad, greatestLoad, share));
}

Result<Characterisation> Characterisation::of(const std::vector<CellRow>& rows, std::optional<double> nominalSpan)
{
    if (rows.empty()) {
        return fail(ErrorKind::BadInput, Tr::tr("Nothing has been measured yet."));
    }
    const std::vector<CellRow> even = withEvenLoads(rows);
    Characterisation cell{std::ranges::min(even, {}, &CellRow::load).load,
                          std::ranges::max(even, {}, &CellRow::load).load};
    const double range = cell.greatestLoad - cell.leastLoad;
    SY_ASSIGN(const std::vector<SortedSoak> soaks, sortSoaks(even, cell.leastLoad, cell.greatestLoad));
    const auto room = std::ranges::find_if(
        soaks, [](const SortedSoak& soak) { return std::abs(spreadOf(soak.temperatures).mean - 20) <= 5; });
    cell.reference = room != soaks.end() ? room - soaks.begin() : 0;

    // OIML R 60: through the least load and the rising reading at 75 %, and not by least squares.
    const std::vector<Knot> curve = soaks[cell.reference].rising();
    const double span = range > 0 ? (interpolate(curve, cell.leastLoad + 0.75 * range) - curve.front().y) / 0.75
                                  : nominalSpan.value_or(0);
    if (!std::isnormal(span) ||
        (range > 0 && (curve.size() < 2 || std::abs(span) < 1e-12 * std::abs(curve.front().y)))) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("This needs two different loads at the first temperature, and readings that follow them."));
    }
    for (const SortedSoak& soak : soaks) {
        const double zero = soak.rising().front().y;
        const auto [coldest, warmest] = std::ranges::minmax(soak.temperatures);
        SoakResult& result = cell.soaks.emplace_back(
            SoakResult{spreadOf(soak.temperatures).mean, (zero - curve.front().y) / span, warmest - coldest});
        for (const auto& [place, readings] : soak.runs) {
            const double share = range > 0 ? (place.second - cell.leastLoad) / range : 0;
            const auto [lowest, highest] = std::ranges::minmax(readings);
            result.errors.push_back({share, place.first, (spreadOf(readings).mean - zero) / span - share,
                                     (highest - lowest) / std::abs(span), static_cast<int>(readings.size()),
                                     soak.arrivals.at(place), spreadOf(readings).deviation / std::abs(span)});
        }
        for (std::size_t index = 0; index < soak.creeps.size(); ++index) {
            CreepTest& creep = result.creeps.emplace_back();
            const CellRow& first = soak.creeps[index].front();
            creep.share = (first.load - cell.leastLoad) / range;
            for (const CellRow& row : soak.creeps[index]) {
                creep.changes.emplace_back((*row.seconds - *first.seconds) / 60, (row.reading - first.reading) / span);
            }
            creep.zeroReturn = soak.returns[index] ? std::optional(*soak.returns[index] / span) : std::nullopt;
        }
    }
    cell.figures.sensitivity = range > 0 ? std::optional(span / range) : std::nullopt;
    cell.figures.zeroBalance = (curve.front().y - cell.figures.sensitivity.value_or(0) * cell.leastLoad) / span;
    addFigures(cell);
    return cell;
}

} // namespace steelyard
