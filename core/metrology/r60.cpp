#include "core/metrology/r60.h"

#include "core/base/enums.h"
#include "core/base/numbers.h"

#include <cmath>

namespace steelyard {
namespace {

std::pair<int, int> intervalsOf(CellClass accuracy)
{
    return std::array<std::pair<int, int>, 4>{{{50'000, 1'000'000}, {5000, 100'000}, {500, 10'000}, {100, 1000}}}.at(
        static_cast<std::size_t>(accuracy));
}

std::set<Shortfall> shortfallsOf(const Characterisation& cell, const CellRating& rating)
{
    constexpr double creepFraction = 0.7; // whatever p is
    const double count = rating.intervals;
    const Tolerances bands = rating.bands();
    std::set<Shortfall> found;
    const auto hold = [&](Shortfall kind, double share, double limit) {
        const bool beyond = std::abs(share) * count > limit + 1e-7;
        if (beyond) {
            found.insert(kind);
        }
        return beyond;
    };
    for (const SoakResult& soak : cell.soaks) {
        std::set<double> beyondRising;
        for (const LoadError& point : soak.errors) {
            const double limit = rating.fraction * bands.limitAt(point.share * count);
            if (hold(point.falling && !beyondRising.contains(point.share) ? Shortfall::Hysteresis : Shortfall::Error,
                     point.error, limit)) {
                beyondRising.insert(point.share);
            }
            hold(Shortfall::Repeatability, point.range, limit);
        }
        for (const CreepTest& creep : soak.creeps) {
            hold(Shortfall::Creep, creep.largest(), 0.7 * creepFraction * bands.limitAt(count));
            hold(Shortfall::Creep, creep.late().value_or(0), 0.15 * creepFraction * bands.limitAt(count));
            hold(Shortfall::ZeroReturn, creep.zeroReturn.value_or(0), 0.5);
        }
    }
    const double degrees = rating.accuracy == CellClass::A ? 2 : 5;
    hold(Shortfall::ZeroDrift,
         cell.figures.zeroDrift.value_or(0) * degrees * (cell.greatestLoad - cell.leastLoad) / count / rating.vmin,
         rating.fraction);
    return found;
}

QStringList gapsOf(const Characterisation& cell, const CellRating& rating)
{
    const int runs = rating.accuracy <= CellClass::B ? 5 : 3;
    const auto [coldest, hottest] = std::ranges::minmax(cell.soaks, {}, &SoakResult::temperature);
    QStringList gaps;
    if (coldest.temperature > -8 || hottest.temperature < 38) {
        gaps << Tr::tr("It was tested only from %1 to %2 °C.")
                    .arg(localFixed(coldest.temperature, 0), localFixed(hottest.temperature, 0));
    }
    const auto isFull = [runs](const SoakResult& soak) {
        return std::ranges::count_if(soak.errors, [runs](const LoadError& point) { return point.runs >= runs; }) >= 9;
    };
    if (!std::ranges::all_of(cell.soaks, isFull)) {
        gaps << Tr::tr("Not every temperature has %1 runs of five loads up and down.").arg(runs);
    }
    const auto hasCreep = [](const SoakResult& soak) {
        return !soak.creeps.empty() && soak.creeps.front().late() && soak.creeps.front().zeroReturn;
    };
    if (std::ranges::none_of(cell.soaks, hasCreep)) {
        gaps << Tr::tr("Creep over 30 minutes and zero return were not tested.");
    }
    return gaps;
}

} // namespace

QStringList enumNames(CellClass /*any*/)
{
    return {"A", "B", "C", "D"};
}

QStringList enumNames(Shortfall /*any*/)
{
    return {"error", "hysteresis", "repeatability", "creep", "zero-return", "zero-drift"};
}

Result<void> CellRating::check() const
{
    const auto [fewest, most] = intervalsOf(accuracy);
    if (intervals < fewest || intervals > most) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("Class %1 has from %2 to %3 intervals.").arg(nameOf(accuracy)).arg(fewest).arg(most));
    }
    if (!(vmin > 0 && fraction >= 0.3 && fraction <= 0.8)) {
        return fail(ErrorKind::BadInput, Tr::tr("vmin must be above 0, and p from 0.3 to 0.8."));
    }
    return {};
}

Tolerances CellRating::bands() const
{
    using enum AccuracyClass;
    return {.accuracy = std::array{I, II, III, IIII}.at(static_cast<std::size_t>(accuracy)),
            .ranges = {{static_cast<double>(intervals), 1}}};
}

QString CellRating::describe() const
{
    return Tr::tr("OIML R 60, class %1, %2 intervals, vmin %3, p = %4")
        .arg(nameOf(accuracy), QString::number(intervals), localNumber(vmin), localNumber(fraction));
}

QString CellVerdict::reasons() const
{
    const QStringList texts{Tr::tr("error on rising loads"), Tr::tr("hysteresis"),
                            Tr::tr("repeatability"),         Tr::tr("creep"),
                            Tr::tr("zero return"),           Tr::tr("zero drift")};
    QStringList named;
    for (const Shortfall each : shortfalls) {
        named << texts.at(static_cast<int>(each));
    }
    return named.join(", ");
}

CellVerdict judgeCell(const Characterisation& cell, const CellRating& rating)
{
    CellVerdict verdict{shortfallsOf(cell, rating), 0, gapsOf(cell, rating)};
    const auto [fewest, most] = intervalsOf(rating.accuracy);
    const int step = rating.accuracy <= CellClass::B ? 1000 : 100;
    // From the top, since the limits' steps let a cell meet more intervals where it misses fewer. None is below vmin.
    CellRating tried = rating;
    tried.intervals =
        static_cast<int>(std::min<double>(most, tidied((cell.greatestLoad - cell.leastLoad) / rating.vmin))) / step *
        step;
    while (tried.intervals >= fewest && !shortfallsOf(cell, tried).empty()) {
        tried.intervals -= step;
    }
    verdict.highestIntervals = tried.intervals >= fewest ? tried.intervals : 0;
    return verdict;
}

} // namespace steelyard
