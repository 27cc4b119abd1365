#include "core/metrology/r60.h"

#include "core/base/enums.h"
#include "core/base/numbers.h"
#include "core/metrology/knots.h"

#include <cmath>

namespace steelyard {
namespace {

constexpr double roundingSlack = 1e-7; // in intervals, so that floating point cannot fail a figure on its limit

std::pair<int, int> intervalsOf(CellClass accuracy)
{
    return std::array<std::pair<int, int>, 4>{{{50'000, 1'000'000}, {5000, 100'000}, {500, 10'000}, {100, 1000}}}.at(
        static_cast<std::size_t>(accuracy));
}

QString shortfallText(Shortfall kind)
{
    return std::array{Tr::tr("non-linearity"), Tr::tr("span drift"),  Tr::tr("hysteresis"), Tr::tr("repeatability"),
                      Tr::tr("creep"),         Tr::tr("zero return"), Tr::tr("zero drift"), Tr::tr("vmin above v")}
        .at(static_cast<std::size_t>(kind));
}

QString clauseFor(Shortfall kind)
{
    constexpr std::array clauses{"R 60-1, 5.3.2", "R 60-1, 5.3.2", "R 60-1, 5.3.2",   "R 60-1, 5.4",
                                 "R 60-1, 5.5.1", "R 60-1, 5.5.2", "R 60-1, 5.6.1.3", "R 60:2000, C.4.4"};
    return clauses.at(static_cast<std::size_t>(kind));
}

// A figure whose limit is counted in intervals, and so depends on how many there are.
struct CellMeasure {
    Shortfall kind;
    QString subject;
    double figure; // as a share of the span
    double load;   // as a share of the range; it chooses the band
    double factor; // of that band's limit

    [[nodiscard]] double limit(const CellRating& rating) const
    {
        return factor * rating.bands().limitAt(load * rating.intervals);
    }

    // The limit steps up with the intervals, so a figure can fail with few of them and pass again with more. This is
    // the last number before its first failure.
    [[nodiscard]] double metUpTo(CellRating rating) const
    {
        const auto [fewest, most] = intervalsOf(rating.accuracy);
        rating.intervals = most;
        const Tolerances bands = rating.bands();
        double met = fewest - 1;
        for (const double edge : bands.edges()) {
            const double lastInBand = edge < load * most ? std::floor((edge + roundingSlack) / load) : most;
            const double allowed = factor * bands.limitAt(edge) + roundingSlack;
            if (lastInBand > met && std::abs(figure) * lastInBand > allowed) {
                return std::max(met, std::floor(allowed / std::abs(figure)));
            }
            met = std::max(met, lastInBand);
        }
        return met;
    }
};

std::vector<Knot> risingErrorsOf(const SoakResult& soak)
{
    std::vector<Knot> curve;
    for (const LoadError& point : soak.errors) {
        if (!point.falling) {
            curve.push_back({point.share, point.error});
        }
    }
    return curve;
}

// An error is the sum of the rising error at the reference temperature, its change since, and the way down's excess.
Shortfall mainPartOf(double error, double rising, double risingAtReference)
{
    const std::array parts{risingAtReference, rising - risingAtReference, error - rising};
    const auto* const largest =
        std::ranges::max_element(parts, {}, [error](double part) { return error < 0 ? -part : part; });
    return std::array{Shortfall::NonLinearity, Shortfall::SpanDrift, Shortfall::Hysteresis}.at(largest - parts.begin());
}

std::vector<CellMeasure> measuresOf(const Characterisation& cell, double fraction, const Unit& loadUnit)
{
    constexpr double creepFraction = 0.7; // whatever p is
    const std::vector<Knot> reference = risingErrorsOf(cell.soaks[cell.reference]);
    std::vector<CellMeasure> measures;
    for (const SoakResult& soak : cell.soaks) {
        const QString celsius = localFixed(soak.temperature, 0);
        const std::vector<Knot> rising = risingErrorsOf(soak);
        for (const LoadError& point : soak.errors) {
            const QString place = (point.falling ? Tr::tr("%1 falling, %2 °C") : Tr::tr("%1 rising, %2 °C"))
                                      .arg(Quantity{cell.loadAt(point.share), loadUnit}.text(6), celsius);
            const Shortfall kind =
                mainPartOf(point.error, interpolate(rising, point.share), interpolate(reference, point.share));
            measures.push_back({kind, Tr::tr("Error at %1, mainly %2").arg(place, shortfallText(kind)), point.error,
                                point.share, fraction});
            if (point.readings > 1) {
                measures.push_back({Shortfall::Repeatability, Tr::tr("Range of the runs at %1").arg(place), point.range,
                                    point.share, fraction});
            }
        }
        for (const CreepTest& creep : soak.creeps) {
            measures.push_back({Shortfall::Creep, Tr::tr("Creep at %1 °C").arg(celsius), creep.largest(), creep.share,
                                0.7 * creepFraction});
            if (const std::optional<double> late = creep.late()) {
                measures.push_back({Shortfall::Creep, Tr::tr("Creep from minute 20 to 30 at %1 °C").arg(celsius), *late,
                                    creep.share, 0.15 * creepFraction});
            }
            // Its limit is half an interval, which is that of the lowest band without p.
            if (creep.zeroReturn) {
                measures.push_back(
                    {Shortfall::ZeroReturn, Tr::tr("Zero return at %1 °C").arg(celsius), *creep.zeroReturn, 0, 1});
            }
        }
    }
    return measures;
}

// One for each cause and limit: the measure that takes up most of its limit.
std::vector<CellMeasure> worstMeasures(const std::vector<CellMeasure>& measures, const CellRating& rating)
{
    std::map<std::pair<Shortfall, double>, std::pair<double, const CellMeasure*>> worst;
    for (const CellMeasure& measure : measures) {
        const double used = std::abs(measure.figure) / (measure.limit(rating) + roundingSlack);
        auto& held = worst[{measure.kind, -measure.factor}];
        if (held.second == nullptr || used > held.first) {
            held = {used, &measure};
        }
    }
    std::vector<CellMeasure> kept;
    std::ranges::transform(worst, std::back_inserter(kept), [](const auto& entry) { return *entry.second.second; });
    return kept;
}

} // namespace

QStringList enumNames(CellClass /*any*/)
{
    return {"A", "B", "C", "D"};
}

QStringList enumNames(Shortfall /*any*/)
{
    return {"non-linearity", "span-drift", "hysteresis", "repeatability", "creep", "zero-return", "zero-drift", "vmin"};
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

double CellRating::intervalsAllowedBy(double range) const
{
    return std::floor(range / vmin * (1 + 1e-9));
}

QString CellRating::describe(const Unit& loadUnit) const
{
    const QString smallest = Quantity{vmin, loadUnit}.text();
    return Tr::tr("OIML R 60, class %1, %2 intervals, vmin %3, p = %4")
        .arg(nameOf(accuracy), QString::number(intervals),
             loadUnit.known() ? smallest : Tr::tr("%1 in the load's unit").arg(smallest), localNumber(fraction));
}

QString CellVerdict::causes() const
{
    QStringList named;
    std::ranges::transform(shortfalls, std::back_inserter(named), shortfallText);
    return named.join(", ");
}

void CellVerdict::addMissing(const QString& sentence)
{
    judgement.missing << sentence;
    highestIntervals.reset();
}

CellVerdict judgeCell(const Characterisation& cell, const CellRating& rating, const Unit& loadUnit)
{
    CellVerdict verdict{{.standard = rating.describe(loadUnit), .missing = missingFromTest(cell, rating.accuracy)}};
    const double range = cell.greatestLoad - cell.leastLoad;
    if (range == 0) {
        return verdict; // one load gives no interval to judge by
    }
    const auto addFinding = [&](Shortfall kind, const QString& subject, const Quantity& figure, double limit,
                                bool passed) {
        verdict.judgement.findings.push_back(
            {nameOf(kind), clauseFor(kind), subject, figure, {tidied(limit), figure.unit}, passed});
        if (!passed) {
            verdict.shortfalls.insert(kind);
        }
    };
    const auto [fewest, most] = intervalsOf(rating.accuracy);
    double met = std::min<double>(most, rating.intervalsAllowedBy(range));
    const std::vector<CellMeasure> measures = measuresOf(cell, rating.fraction, loadUnit);
    for (const CellMeasure& measure : measures) {
        met = std::min(met, measure.metUpTo(rating));
    }
    for (const CellMeasure& measure : worstMeasures(measures, rating)) {
        const double figure = measure.figure * rating.intervals;
        addFinding(measure.kind, measure.subject, {roundToDecimals(figure, 7) + 0.0, Unit("v")}, measure.limit(rating),
                   std::abs(figure) <= measure.limit(rating) + roundingSlack);
    }
    if (cell.figures.zeroDrift) {
        const int degrees = rating.accuracy == CellClass::A ? 2 : 5;
        const double drift = *cell.figures.zeroDrift * degrees * range / rating.vmin;
        const bool passed = std::abs(drift) <= rating.fraction + roundingSlack;
        addFinding(Shortfall::ZeroDrift, Tr::tr("Change of the zero over %1 °C").arg(degrees),
                   {roundToDecimals(drift, 7) + 0.0, Unit("vmin")}, rating.fraction, passed);
        met = passed ? met : 0;
    }
    addFinding(Shortfall::Vmin, Tr::tr("vmin, which may not exceed the interval v"), {rating.vmin, loadUnit},
               range / rating.intervals, rating.intervals <= rating.intervalsAllowedBy(range));

    verdict.failsWithFewer = verdict.shortfalls.empty() && met < rating.intervals;
    if (verdict.judgement.missing.isEmpty()) {
        const int step = rating.accuracy <= CellClass::B ? 1000 : 100;
        verdict.highestIntervals = met >= fewest ? static_cast<int>(met) / step * step : 0;
    }
    return verdict;
}

} // namespace steelyard
