// What makes a test by OIML R 60 whole.
#include "core/base/numbers.h"
#include "core/base/tr.h"
#include "core/metrology/r60.h"

#include <cmath>

namespace steelyard {
namespace {

constexpr double celsiusSlack = 2 + 1e-6;

// A test may go beyond the standard's highest and lowest temperature.
bool standsFor(const SoakResult& soak, double celsius)
{
    const double excess = soak.temperature - celsius;
    return (celsius > 20 || excess <= celsiusSlack) && (celsius < 20 || excess >= -celsiusSlack);
}

bool followsR60Order(const Characterisation& cell, const std::function<bool(const SoakResult&)>& counts)
{
    constexpr std::array<double, 4> order{20, 40, -10, 20};
    std::size_t next = 0;
    for (const SoakResult& soak : cell.soaks) {
        next += next < order.size() && standsFor(soak, order.at(next)) && counts(soak) ? 1 : 0;
    }
    return next == order.size();
}

// A load that has all its runs at one temperature belongs to the test, and is needed at the others too.
std::set<double> loadsOfTest(const Characterisation& cell, int runs)
{
    std::set<double> shares{0, 1};
    for (const SoakResult& soak : cell.soaks) {
        for (const LoadError& point : soak.errors) {
            if (point.runs >= runs) {
                shares.insert(point.share);
            }
        }
    }
    return shares;
}

QString soakTemperatures(const Characterisation& cell, const std::function<bool(const SoakResult&)>& chosen)
{
    constexpr qsizetype mostNamed = 12;
    QStringList named;
    for (const SoakResult& soak : cell.soaks) {
        if (chosen(soak)) {
            named << localFixed(soak.temperature, 0);
        }
    }
    return (named.size() > mostNamed ? named.first(mostNamed) << "…" : named).join("; ");
}

QStringList missingRuns(const Characterisation& cell, int runs)
{
    constexpr std::size_t fewestLoads = 5;
    const std::set<double> loads = loadsOfTest(cell, runs);
    const auto lacksRuns = [&](const SoakResult& soak) {
        // The greatest load is the turning point, and has no falling reading.
        return loads.size() < fewestLoads || std::ranges::count_if(soak.errors, [runs](const LoadError& point) {
                                                 return point.runs >= runs;
                                             }) < 2 * std::ssize(loads) - 1;
    };
    const auto wavers = [](const SoakResult& soak) { return soak.temperatureSpread > celsiusSlack; };
    const auto any = [](const SoakResult&) { return true; };
    if (followsR60Order(cell, [&](const SoakResult& soak) { return !lacksRuns(soak) && !wavers(soak); })) {
        return {};
    }
    QStringList missing;
    if (!followsR60Order(cell, any)) {
        missing << Tr::tr("The temperatures must be 20, 40, -10 and 20 °C, in that order, and were %1 °C.")
                       .arg(soakTemperatures(cell, any));
    }
    if (const QString where = soakTemperatures(cell, lacksRuns); !where.isEmpty()) {
        missing << Tr::tr("At %1 °C there were not %2 runs up and down through all of at least five loads.")
                       .arg(where)
                       .arg(runs);
    }
    if (const QString where = soakTemperatures(cell, wavers); !where.isEmpty()) {
        missing << Tr::tr("At %1 °C the temperature moved by more than 2 °C.").arg(where);
    }
    return missing;
}

QString temperaturesWithout(const Characterisation& cell, const std::function<bool(const CreepTest&)>& wanted)
{
    QStringList named;
    for (const double celsius : {20, 40, -10}) {
        if (std::ranges::none_of(cell.soaks, [&](const SoakResult& soak) {
                return standsFor(soak, celsius) && soak.temperatureSpread <= celsiusSlack &&
                       std::ranges::any_of(soak.creeps, wanted);
            })) {
            named << localNumber(celsius);
        }
    }
    return named.join("; ");
}

} // namespace

QStringList missingFromTest(const Characterisation& cell, CellClass accuracy)
{
    QStringList missing = missingRuns(cell, accuracy <= CellClass::B ? 5 : 3);
    if (const QString where = temperaturesWithout(cell, &CreepTest::isWhole); !where.isEmpty()) {
        missing << Tr::tr("Creep was not tested at %1 °C: at least 90 % of the load, read at minutes 0, 20 and 30.")
                       .arg(where);
    }
    const auto returns = [](const CreepTest& creep) { return creep.late() && creep.zeroReturn; };
    if (const QString where = temperaturesWithout(cell, returns); !where.isEmpty()) {
        missing << Tr::tr("Zero return after 30 minutes of load was not tested at %1 °C.").arg(where);
    }
    return missing;
}

} // namespace steelyard
