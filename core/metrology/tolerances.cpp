#include "core/metrology/tolerances.h"

#include "core/base/numbers.h"
#include "core/base/tr.h"

#include <array>
#include <cmath>
#include <set>

namespace steelyard {

namespace {

constexpr double divisionsPerStep = 500; // of class III L

// Rounded, so that floating point cannot push a load over an edge.
double inIntervals(double amount, double interval)
{
    return std::round(amount / interval * 1e6) / 1e6;
}

// The edges are in intervals. In R 76 the third is the end of the table; in Handbook 44 a fourth band follows it.
std::array<double, 3> bandEdges(Standard standard, AccuracyClass accuracy)
{
    constexpr double none = std::numeric_limits<double>::infinity();
    const bool oiml = standard == Standard::OimlR76;
    switch (accuracy) {
    case AccuracyClass::I: return {50'000, 200'000, none};
    case AccuracyClass::II: return {5000, 20'000, oiml ? 100'000 : none};
    case AccuracyClass::IIII: return {50, 200, oiml ? 1000.0 : 400.0};
    default: return {500, 2000, oiml ? 10'000.0 : 4000.0};
    }
}

} // namespace

QStringList enumNames(Standard /*any*/)
{
    return {"oiml-r76", "nist-hb44", "process"};
}

QStringList enumNames(AccuracyClass /*any*/)
{
    return {"I", "II", "III", "IIIL", "IIII"};
}

double tidied(double number)
{
    return QString::number(number, 'g', 12).toDouble() + 0.0; // which also turns -0 into 0
}

double errorOf(double load, double indication, double interval, std::optional<double> added)
{
    const double unrounded = added ? indication + interval / 2 - *added : indication;
    return tidied(inIntervals(unrounded - load, interval) * interval);
}

Result<std::vector<WeighingRange>> rangesFrom(const std::vector<double>& maxima, const std::vector<double>& intervals)
{
    if (maxima.size() != intervals.size()) {
        return fail(ErrorKind::BadInput, Tr::tr("Give one interval for each capacity."));
    }
    std::vector<WeighingRange> ranges;
    std::ranges::transform(maxima, intervals, std::back_inserter(ranges), [](double maximum, double interval) {
        return WeighingRange{maximum, interval};
    });
    return ranges;
}

Result<void> Tolerances::check() const
{
    constexpr std::size_t mostRanges = 3;
    if (standard == Standard::OimlR76 && accuracy == AccuracyClass::IIIL) {
        return fail(ErrorKind::BadInput, Tr::tr("Class IIIL exists only in NIST Handbook 44."));
    }
    if (standard == Standard::Process && !(processPercent > 0 && processPercent < 100)) {
        return fail(ErrorKind::BadInput, Tr::tr("A process tolerance must lie above 0 and below 100 % of Max."));
    }
    if (ranges.empty() || ranges.size() > mostRanges) {
        return fail(ErrorKind::BadInput, Tr::tr("A scale has one to three weighing ranges."));
    }
    const double tableEnd = standard == Standard::OimlR76 ? bandEdges(standard, accuracy).back() : 1e8;
    const double most = std::min(tableEnd, accuracy == AccuracyClass::IIIL ? 1e5 : 1e8);
    for (WeighingRange below; const WeighingRange& range : ranges) {
        if (!(range.interval > below.interval && range.maximum > below.maximum && range.maximum >= range.interval &&
              range.maximum < 1e12)) {
            return fail(ErrorKind::BadInput, Tr::tr("Capacity and interval must be above 0, the interval below the "
                                                    "capacity, and both must rise from range to range."));
        }
        if (inIntervals(range.maximum, range.interval) > most) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("That makes %1 intervals, and this class has at most %2.")
                            .arg(localNumber(inIntervals(range.maximum, range.interval)), localNumber(most)));
        }
        below = range;
    }
    return {};
}

Result<void> Tolerances::checkRating(const Unit& unit) const
{
    SY_TRY(check());
    if (standard == Standard::Process) {
        return {};
    }
    const bool oiml = standard == Standard::OimlR76;
    for (const WeighingRange& range : ranges) {
        double fewest = 100;
        double most = 10'000;
        if (accuracy == AccuracyClass::I) {
            fewest = 50'000;
            most = std::numeric_limits<double>::infinity();
        } else if (accuracy == AccuracyClass::II) {
            most = 100'000;
        } else if (accuracy == AccuracyClass::IIIL) {
            fewest = 2000;
        } else if (accuracy == AccuracyClass::IIII) {
            most = oiml ? 1000 : 1200;
        } else if (oiml && tidied(Quantity{range.interval, unit}.in(Unit("g")).value_or(0)) >= 5) {
            fewest = 500;
        }
        const double count = inIntervals(range.maximum, range.interval);
        if (count < fewest || count > most) {
            return fail(ErrorKind::BadInput,
                        (count < fewest ? Tr::tr("That makes %1 intervals, and this class has at least %2.")
                                        : Tr::tr("That makes %1 intervals, and this class has at most %2."))
                            .arg(localNumber(count), localNumber(count < fewest ? fewest : most)));
        }
    }
    return {};
}

Result<void> Tolerances::checkLoad(double load) const
{
    if (!(load >= 0) || inIntervals(load - maximum(), ranges.back().interval) > 0) {
        return fail(ErrorKind::BadInput, Tr::tr("A load of %1 lies outside the scale's range, 0 to %2.")
                                             .arg(localNumber(load), localNumber(maximum())));
    }
    return {};
}

double Tolerances::minimum() const
{
    constexpr std::array<double, 5> intervals{100, 50, 20, 50, 10};
    return tidied(intervals.at(static_cast<std::size_t>(accuracy)) * ranges.front().interval);
}

double Tolerances::intervalAt(double load) const
{
    const auto holding = std::ranges::find_if(
        ranges, [load](const WeighingRange& range) { return inIntervals(load - range.maximum, range.interval) <= 0; });
    return (holding != ranges.end() ? *holding : ranges.back()).interval;
}

double Tolerances::limitAt(double load) const
{
    if (standard == Standard::Process) {
        return tidied(processPercent / 100 * maximum());
    }
    const double interval = intervalAt(load);
    const double count = inIntervals(load, interval);
    const auto band =
        std::ranges::count_if(bandEdges(standard, accuracy), [count](double edge) { return count > edge; });
    double limit = std::array{1, 2, 3, standard == Standard::OimlR76 ? 3 : 5}.at(band);
    if (accuracy == AccuracyClass::IIIL) {
        limit = std::max(1.0, std::ceil(count / divisionsPerStep));
    }
    return tidied(limit * interval * (inService ? 1 : 0.5));
}

bool Tolerances::allows(double load, double error) const
{
    return isWithin(load, error, limitAt(load));
}

bool Tolerances::isWithin(double load, double figure, double limit) const
{
    return inIntervals(std::abs(figure) - limit, intervalAt(load)) <= 0;
}

double Tolerances::spreadLimitAt(double load) const
{
    // Handbook 44 holds a spread to the maintenance tolerance, also on acceptance.
    Tolerances applied = *this;
    applied.inService |= standard == Standard::Handbook44;
    return applied.limitAt(load);
}

std::vector<double> Tolerances::edges() const
{
    if (standard == Standard::Process) {
        return {maximum()};
    }
    std::set<double> loads;
    for (double below = 0; const WeighingRange& range : ranges) {
        const std::array<double, 3> bands = bandEdges(standard, accuracy);
        std::vector<double> counts(bands.begin(), bands.end());
        if (accuracy == AccuracyClass::IIIL) {
            counts.resize(static_cast<std::size_t>(range.maximum / range.interval / divisionsPerStep));
            std::ranges::generate(counts, [step = 0]() mutable { return ++step * divisionsPerStep; });
        }
        for (const double count : counts) {
            if (const double load = count * range.interval; load > below && load < range.maximum) {
                loads.insert(tidied(load));
            }
        }
        loads.insert(range.maximum);
        below = range.maximum;
    }
    return {loads.begin(), loads.end()};
}

QString Tolerances::tableName() const
{
    if (standard == Standard::Process) {
        return Tr::tr("Process tolerance of ±%1 % of Max, not for trade").arg(localNumber(processPercent));
    }
    const QString name = enumNames(accuracy).at(static_cast<int>(accuracy));
    if (standard == Standard::OimlR76) {
        return (inService ? Tr::tr("OIML R 76-1, class %1, limits in service")
                          : Tr::tr("OIML R 76-1, class %1, initial limits"))
            .arg(name);
    }
    return (inService ? Tr::tr("NIST Handbook 44, 2.20, table 6, class %1, maintenance tolerance")
                      : Tr::tr("NIST Handbook 44, 2.20, table 6, class %1, acceptance tolerance"))
        .arg(name);
}

} // namespace steelyard
