#include "core/jobs/scale/scale_test.h"

#include "core/base/tr.h"
#include "core/jobs/scale/substitution.h"

#include <cmath>
#include <map>
#include <set>

namespace steelyard {

namespace {

constexpr std::size_t fewestLoads = 5;
constexpr std::size_t fewestProcessLoads = 3;
constexpr std::size_t mostEdgeLoads = 9; // as many as three ranges of R 76 have

// The standards ask for loads at or near a value. These shares of it are how near Steelyard takes that to be.
constexpr double nearMaximum = 0.95;
constexpr double nearLoad = 0.9;
constexpr double aroundMinimum = 0.25;
constexpr double leastRepeatLoad = 0.7; // of Max

bool isOiml(const Scale& scale)
{
    return scale.tolerances.standard == Standard::OimlR76;
}

bool isProcess(const Scale& scale)
{
    return scale.tolerances.standard == Standard::Process;
}

int repeatsWanted(const Tolerances& tolerances)
{
    const bool fine = tolerances.accuracy == AccuracyClass::I || tolerances.accuracy == AccuracyClass::II;
    return fine && tolerances.standard == Standard::OimlR76 ? 6 : 3;
}

double eccentricLoad(const Scale& scale)
{
    const auto supports = static_cast<double>(scale.cells.size());
    if (scale.layout == Layout::Tank) {
        return scale.tolerances.maximum() / 10;
    }
    return scale.tolerances.maximum() / (supports > 4 ? supports - 1 : 3);
}

std::set<double> weighingLoads(const Tolerances& tolerances, const std::function<double(double)>& reachable)
{
    std::set<double> loads{reachable(tolerances.maximum())};
    if (tolerances.standard != Standard::Process) {
        loads.insert(reachable(tolerances.minimum()));
    }
    const std::vector<double> edges = tolerances.edges();
    for (std::size_t index = 0; index < edges.size(); index += (edges.size() - 1) / mostEdgeLoads + 1) {
        loads.insert(reachable(edges[index]));
    }
    const double top = *loads.rbegin();
    for (const double share : {0.5, 0.75, 0.25, 0.375, 0.625, 0.875}) {
        if (loads.size() < fewestLoads) {
            loads.insert(reachable(share * top));
        }
    }
    return loads;
}

// Without weights, any whole number of intervals is taken to be at hand.
double reachableLoad(const Scale& scale, const std::vector<TestWeight>& weights, double target)
{
    const double interval = scale.tolerances.intervalAt(target);
    const double load = weights.empty() ? tidied(std::max(1.0, std::round(target / interval)) * interval)
                                        : WeightSet(weights, scale.unit).loadNear(target);
    return std::min(scale.tolerances.maximum(), load);
}

void addEccentricityRows(ScaleTest& test, const Scale& scale, const std::vector<TestWeight>& weights)
{
    // A tank's content always stands in the middle, and only the standards ask for more.
    if (isProcess(scale) && scale.layout == Layout::Tank) {
        return;
    }
    for (int position = -1; position < eccentricPositions(scale); ++position) {
        test.rows.push_back({TestPart::Eccentricity, cornerLoadFor(scale, weights),
                             position < 0 ? std::nullopt : std::optional(position)});
    }
}

// Up through the loads, with an exchange wherever all the weights are on, and down the same way.
std::vector<TestRow> substitutionRows(std::set<double> loads, double weights)
{
    const double top = *loads.rbegin();
    std::set<double> exchanges;
    for (int count = 1; tidied(count * weights) < top; ++count) {
        exchanges.insert(tidied(count * weights));
    }
    loads.insert(exchanges.begin(), exchanges.end());
    std::vector<TestRow> rows;
    double substitute = 0;
    for (const double load : loads) {
        rows.push_back({.load = load, .substitute = substitute});
        if (exchanges.contains(load)) {
            substitute = load;
            rows.push_back({.load = load, .substitute = substitute, .exchange = true});
        }
    }
    for (auto load = std::next(loads.rbegin()); load != loads.rend(); ++load) {
        rows.push_back({.load = *load, .falling = true, .substitute = substitute});
        if (exchanges.contains(*load)) {
            substitute = *load == *exchanges.begin() ? 0 : *std::prev(exchanges.find(*load));
            rows.push_back({.load = *load, .falling = true, .substitute = substitute, .exchange = true});
        }
    }
    rows.push_back({.falling = true});
    return rows;
}

QStringList missingFromWeighing(const std::vector<TestRow>& taken, const Scale& scale)
{
    std::set<double> up;
    std::set<double> down;
    for (const TestRow& row : taken) {
        if (row.part == TestPart::Weighing && row.load > 0) {
            (row.falling ? down : up).insert(row.load);
        }
    }
    std::set<double> loads = up;
    loads.insert(down.begin(), down.end());
    if (loads.empty()) {
        return {Tr::tr("No load of the weighing test was taken.")};
    }
    const Tolerances& tolerances = scale.tolerances;
    const double top = *loads.rbegin();
    const auto anyBetween = [&](double least, double most) {
        const auto found = loads.lower_bound(least * (1 - 1e-9));
        // A certified load may lie a little above its nominal value.
        return found != loads.end() && *found <= most * (1 + 1e-4);
    };
    QStringList missing;
    if (!anyBetween(nearMaximum * tolerances.maximum(), tolerances.maximum())) {
        missing << Tr::tr("It was tested only up to %1.").arg(scale.weightText(top));
    }
    // The heaviest load ends the way up, and begins the way down.
    up.insert(top);
    down.erase(top);
    if (isProcess(scale)) {
        return up.size() < fewestProcessLoads ? missing << Tr::tr("The weighing test has fewer than three loads.")
                                              : missing;
    }
    if (up.size() < fewestLoads) {
        missing << Tr::tr("The weighing test has fewer than five loads.");
    }
    if (down.empty()) {
        missing << Tr::tr("No load was weighed on the way down.");
    } else if (isOiml(scale) && down.size() + 1 < fewestLoads) {
        missing << Tr::tr("Fewer than five loads were weighed on the way down.");
    }
    if (!isOiml(scale)) {
        return missing;
    }
    if (const double least = tolerances.minimum();
        !anyBetween((1 - aroundMinimum) * least, (1 + aroundMinimum) * least)) {
        missing << Tr::tr("No load near Min, %1, was weighed.").arg(scale.weightText(least));
    }
    for (const double edge : tolerances.edges()) {
        if (edge < std::min(top, tolerances.maximum()) && !anyBetween(nearLoad * edge, edge)) {
            missing << Tr::tr("No load was weighed at or just below %1, where the limit changes.")
                           .arg(scale.weightText(edge));
        }
    }
    return missing;
}

QStringList missingFromEccentricity(const std::vector<TestRow>& taken, const Scale& scale)
{
    std::map<int, double> heaviest;
    for (const TestRow& row : taken) {
        if (row.part == TestPart::Eccentricity && row.position && *row.position < eccentricPositions(scale)) {
            heaviest[*row.position] = std::max(heaviest[*row.position], row.load);
        }
    }
    if (heaviest.empty()) {
        return {Tr::tr("Eccentricity was not tested.")};
    }
    QStringList missing;
    if (std::ssize(heaviest) < eccentricPositions(scale)) {
        missing << Tr::tr("Eccentricity was tested at only %1 of %2 positions.")
                       .arg(heaviest.size())
                       .arg(eccentricPositions(scale));
    }
    // Where R 76 puts a third of the capacity on a quarter of the deck, Handbook 44 is content with a quarter.
    const double wanted = eccentricLoad(scale) * (isOiml(scale) ? 1 : 0.75);
    const double lightest =
        std::ranges::min_element(heaviest, {}, [](const auto& each) { return each.second; })->second;
    if (lightest < nearLoad * wanted) {
        missing << Tr::tr("Eccentricity was tested with %1, and not with %2.")
                       .arg(scale.weightText(lightest), scale.weightText(wanted));
    }
    return missing;
}

QStringList missingFromRepeatability(const std::vector<TestRow>& taken, const Scale& scale)
{
    std::map<double, int> series;
    for (const TestRow& row : taken) {
        if (row.part == TestPart::Repeatability) {
            ++series[row.load];
        }
    }
    if (series.empty()) {
        return {Tr::tr("Repeatability was not tested.")};
    }
    const int wanted = repeatsWanted(scale.tolerances);
    std::erase_if(series, [wanted](const auto& each) { return each.second < wanted; });
    if (series.empty()) {
        return {Tr::tr("Repeatability was tested fewer than %1 times with one load.").arg(wanted)};
    }
    const double heaviest = series.rbegin()->first;
    if (isOiml(scale) && heaviest < leastRepeatLoad * scale.tolerances.maximum()) {
        return {Tr::tr("Repeatability was tested with %1, and not with about %2.")
                    .arg(scale.weightText(heaviest), scale.weightText(0.8 * scale.tolerances.maximum()))};
    }
    return {};
}

} // namespace

QStringList enumNames(TestPart /*any*/)
{
    return {"weighing", "eccentricity", "repeatability"};
}

QStringList enumNames(DecisionRule /*any*/)
{
    return {"simple", "guard-band"};
}

QString decisionRuleText(DecisionRule rule)
{
    return rule == DecisionRule::Simple ? Tr::tr("Simple acceptance: an error passes if it is within its limit.")
                                        : Tr::tr("Guard band of U: an error of the weighing test passes only if it is "
                                                 "within its limit with U added.");
}

int eccentricPositions(const Scale& scale)
{
    return scale.cells.size() > 1 ? static_cast<int>(scale.cells.size()) : 4;
}

Result<void> TestRow::check(const Tolerances& tolerances) const
{
    SY_TRY(tolerances.checkLoad(load));
    if (added && (*added < 0 || tidied(*added - tolerances.intervalAt(load)) > 0)) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("The added weights must lie from 0 to one interval, not at %1.").arg(localNumber(*added)));
    }
    return {};
}

QString TestRow::name() const
{
    if (part == TestPart::Eccentricity) {
        return position ? Tr::tr("Eccentricity, cell %1").arg(*position + 1) : Tr::tr("Eccentricity, middle");
    }
    if (part == TestPart::Repeatability) {
        return substitute > 0 ? Tr::tr("Repeatability, with substitute") : Tr::tr("Repeatability");
    }
    if (exchange && substitute > 0) {
        return falling ? Tr::tr("Substitution, down") : Tr::tr("Substitution, up");
    }
    if (substitute > 0) {
        return falling ? Tr::tr("Down, with substitute") : Tr::tr("Up, with substitute");
    }
    return falling ? Tr::tr("Weighing, down") : Tr::tr("Weighing, up");
}

QString TestRow::instruction(const Scale& scale) const
{
    const QString weight = scale.weightText(load);
    if (load == 0) {
        return Tr::tr("Empty the scale");
    }
    if (substitute > 0 || exchange) {
        return substitutionInstruction(*this, scale);
    }
    if (position) {
        return Tr::tr("Put %1 over cell %2").arg(weight).arg(*position + 1);
    }
    return (part == TestPart::Repeatability ? Tr::tr("Empty the scale, and put %1 in the middle")
                                            : Tr::tr("Put %1 in the middle"))
        .arg(weight);
}

bool ScaleTest::begun() const
{
    return std::ranges::any_of(rows, [](const TestRow& row) { return row.indication && row.load > 0; });
}

bool ScaleTest::usesSubstitution() const
{
    return std::ranges::any_of(rows, [](const TestRow& row) { return row.substitute > 0; });
}

double cornerLoadFor(const Scale& scale, const std::vector<TestWeight>& weights)
{
    return reachableLoad(scale, weights, eccentricLoad(scale));
}

Result<ScaleTest> proposeSubstitutionTest(const Scale& scale, const std::vector<TestWeight>& weights, bool inService)
{
    const Tolerances& tolerances = scale.tolerances;
    const WeightSet set(weights, scale.unit);
    const double all = set.total();
    if (all >= tolerances.maximum()) {
        return proposeTest(scale, weights, inService);
    }
    SY_ASSIGN(const std::optional<double> repeatLimit, repeatLimitForSubstitution(tolerances, all));
    const auto reachable = [&](double target) {
        const double substitute = all * std::ceil(tidied(target / all) - 1);
        const double load = tidied(substitute + set.loadNear(target - substitute));
        return load > target && substitute > 0 ? tidied(substitute) : load;
    };
    ScaleTest test{.inService = inService, .rows = {{}}};
    // These come first, since they decide whether so few weights will do.
    test.rows.insert(test.rows.end(), repeatLimit ? repeatsBeforeSubstitution : 0, {TestPart::Repeatability, all});
    std::ranges::copy(substitutionRows(weighingLoads(tolerances, reachable), all), std::back_inserter(test.rows));
    addEccentricityRows(test, scale, weights);
    const double heavy = reachable(0.8 * tolerances.maximum());
    test.rows.insert(test.rows.end(), repeatsWanted(tolerances),
                     {.part = TestPart::Repeatability, .load = heavy, .substitute = heavy > all ? heavy : 0});
    return test;
}

ScaleTest proposeTest(const Scale& scale, const std::vector<TestWeight>& weights, bool inService)
{
    const Tolerances& tolerances = scale.tolerances;
    const auto reachable = [&](double target) { return reachableLoad(scale, weights, target); };
    ScaleTest test{.inService = inService, .rows = {{}}};
    const std::set<double> loads = weighingLoads(tolerances, reachable);
    std::ranges::transform(loads, std::back_inserter(test.rows), [](double load) { return TestRow{.load = load}; });
    std::transform(std::next(loads.rbegin()), loads.rend(), std::back_inserter(test.rows),
                   [](double load) { return TestRow{.load = load, .falling = true}; });
    test.rows.push_back({.falling = true});
    addEccentricityRows(test, scale, weights);
    test.rows.insert(test.rows.end(), repeatsWanted(tolerances),
                     {TestPart::Repeatability, reachable(0.8 * tolerances.maximum())});
    return test;
}

QStringList missingFrom(const ScaleTest& test, const Scale& scale)
{
    std::vector<TestRow> taken = test.rows;
    std::erase_if(taken, [](const TestRow& row) { return !row.indication; });
    QStringList missing;
    if (const Result<void> rated = scale.tolerances.checkRating(scale.unit); !rated) {
        missing << Tr::tr("The standard does not allow this rating. %1").arg(rated.error().message);
    }
    missing << missingFromWeighing(taken, scale);
    if (!isProcess(scale)) {
        missing << missingFromEccentricity(taken, scale) << missingFromRepeatability(taken, scale);
    }
    if (const auto left = static_cast<int>(test.rows.size() - taken.size()); left > 0 && test.begun()) {
        missing << Tr::tr("%n planned weighing(s) were not taken.", nullptr, left);
    }
    return missing;
}

} // namespace steelyard
