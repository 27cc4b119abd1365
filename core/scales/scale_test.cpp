#include "core/scales/scale_test.h"

#include "core/base/tr.h"
#include "core/metrology/statistics.h"
#include "core/metrology/uncertainty.h"

#include <cmath>
#include <set>

namespace steelyard {

namespace {

constexpr std::size_t fewestLoads = 5;
constexpr std::size_t mostEdgeLoads = 8;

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
    std::set<double> loads{reachable(tolerances.minimum()), reachable(tolerances.maximum())};
    const std::vector<double> edges = tolerances.edges();
    for (std::size_t index = 0; index < edges.size(); index += edges.size() / mostEdgeLoads + 1) {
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

std::vector<double> errorsOf(const ScaleTest& test, const TestResult& result, TestPart part)
{
    std::vector<double> errors;
    for (std::size_t index = 0; index < test.rows.size(); ++index) {
        if (test.rows[index].part == part && result.rows[index]) {
            errors.push_back(result.rows[index]->error);
        }
    }
    return errors;
}

void addUncertainty(TestResult& result, const ScaleTest& test, const Scale& scale, double weightTolerance,
                    bool justAdjusted)
{
    const std::vector<double> repeats = errorsOf(test, result, TestPart::Repeatability);
    const std::vector<double> corners = errorsOf(test, result, TestPart::Eccentricity);
    const auto centre = std::ranges::find(test.rows, TestPart::Eccentricity, &TestRow::part);
    if (repeats.size() < 2 || corners.size() < 2 || weightTolerance == 0 || !centre->indication || centre->load == 0) {
        return;
    }
    const auto [lowest, highest] = std::ranges::minmax(corners);
    ScaleBehaviour behaviour{.deviation = spreadOf(repeats).deviation,
                             .repeats = static_cast<int>(repeats.size()),
                             .eccentricity =
                                 std::max(highest - corners.front(), corners.front() - lowest) / centre->load};
    const auto stepOf = [&](const TestRow& row) {
        const double interval = result.tolerances.intervalAt(row.load);
        if (row.typed) {
            return row.added ? interval / 10 : interval;
        }
        return std::min(interval, std::max(interval / 100, scale.countSize * std::sqrt(scale.cells.size())));
    };
    behaviour.stepAtZero = stepOf(test.rows.front());
    for (std::size_t index = 0; index < test.rows.size(); ++index) {
        if (const TestRow& row = test.rows[index]; row.part == TestPart::Weighing && row.indication) {
            behaviour.stepUnderLoad = stepOf(row);
            result.rows[index]->uncertainty =
                uncertaintyOf(behaviour, ReferenceMass::nominal(row.load, row.load * weightTolerance, justAdjusted),
                              *row.indication)
                    .expanded;
        }
    }
}

QStringList gapsOf(const ScaleTest& test, const Scale& scale)
{
    QStringList gaps;
    std::set<double> loads;
    for (const TestRow& row : test.rows) {
        if (row.part == TestPart::Weighing && row.load > 0) {
            loads.insert(row.load);
        }
    }
    if (!loads.empty() && *loads.rbegin() < scale.tolerances.maximum()) {
        gaps << Tr::tr("It was tested only up to %1.").arg(scale.weightText(*loads.rbegin()));
    }
    if (loads.size() < fewestLoads) {
        gaps << Tr::tr("The weighing test has fewer than five loads.");
    }
    const auto eccentric = std::ranges::find(test.rows, TestPart::Eccentricity, &TestRow::part);
    if (eccentric == test.rows.end()) {
        gaps << Tr::tr("Eccentricity was not tested.");
    } else if (eccentric->load < 0.8 * eccentricLoad(scale)) {
        gaps << Tr::tr("Eccentricity was tested with less than the usual %1.")
                    .arg(scale.weightText(eccentricLoad(scale)));
    }
    if (std::ranges::count(test.rows, TestPart::Repeatability, &TestRow::part) < 3) {
        gaps << Tr::tr("Repeatability was tested fewer than three times.");
    }
    return gaps;
}

} // namespace

QStringList enumNames(TestPart /*any*/)
{
    return {"weighing", "eccentricity", "repeatability"};
}

QStringList enumNames(Verdict /*any*/)
{
    return {"incomplete", "passed", "failed"};
}

QString verdictText(Verdict verdict)
{
    return std::array{Tr::tr("Incomplete"), Tr::tr("Passed"), Tr::tr("Failed")}.at(static_cast<std::size_t>(verdict));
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
        return Tr::tr("Repeatability");
    }
    return falling ? Tr::tr("Weighing, down") : Tr::tr("Weighing, up");
}

QString TestRow::instruction(const Scale& scale) const
{
    const QString weight = scale.weightText(load);
    if (load == 0) {
        return Tr::tr("Empty the scale");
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

ScaleTest proposeTest(const Scale& scale, const std::vector<TestWeight>& weights, bool inService)
{
    const Tolerances& tolerances = scale.tolerances;
    const WeightSet set(weights, scale.unit);
    const auto reachable = [&](double target) {
        const double interval = tolerances.intervalAt(target);
        return std::min(tolerances.maximum(), weights.empty()
                                                  ? tidied(std::max(1.0, std::round(target / interval)) * interval)
                                                  : set.loadNear(target));
    };
    ScaleTest test{.inService = inService, .rows = {{}}};
    const std::set<double> loads = weighingLoads(tolerances, reachable);
    std::ranges::transform(loads, std::back_inserter(test.rows), [](double load) { return TestRow{.load = load}; });
    std::transform(std::next(loads.rbegin()), loads.rend(), std::back_inserter(test.rows),
                   [](double load) { return TestRow{.load = load, .falling = true}; });
    test.rows.push_back({.falling = true});

    // One cell carries a deck that has four quarters all the same.
    const int positions = scale.cells.size() > 1 ? static_cast<int>(scale.cells.size()) : 4;
    for (int position = -1; position < positions; ++position) {
        test.rows.push_back({TestPart::Eccentricity, reachable(eccentricLoad(scale)),
                             position < 0 ? std::nullopt : std::optional(position)});
    }
    const bool fine = tolerances.accuracy == AccuracyClass::I || tolerances.accuracy == AccuracyClass::II;
    test.rows.insert(test.rows.end(), fine ? 6 : 3, {TestPart::Repeatability, reachable(0.8 * tolerances.maximum())});
    return test;
}

QString TestResult::describe() const
{
    return QString("%1 (%2)").arg(verdictText(verdict), tolerances.tableName());
}

TestResult judge(const ScaleTest& test, const Scale& scale, const std::vector<TestWeight>& weights, bool justAdjusted)
{
    TestResult result{.tolerances = scale.tolerances, .gaps = gapsOf(test, scale)};
    Tolerances& tolerances = result.tolerances;
    tolerances.inService = test.inService;
    const auto errorIn = [&](const TestRow& row) {
        return errorOf(row.load, row.indication.value_or(0), tolerances.intervalAt(row.load), row.added);
    };
    const auto zero = std::ranges::find_if(
        test.rows, [](const TestRow& row) { return row.load == 0 && row.added && row.indication; });
    const auto within = [&](double load, double error) {
        return RowResult{tidied(error), tolerances.limitAt(load), tolerances.allows(load, error)};
    };
    for (const TestRow& row : test.rows) {
        const double atZero = row.added && zero != test.rows.end() ? errorIn(*zero) : 0;
        result.rows.push_back(row.indication ? std::optional(within(row.load, errorIn(row) - atZero)) : std::nullopt);
    }
    if (const std::vector<double> repeats = errorsOf(test, result, TestPart::Repeatability); repeats.size() > 1) {
        result.repeatability = within(std::ranges::find(test.rows, TestPart::Repeatability, &TestRow::part)->load,
                                      std::ranges::max(repeats) - std::ranges::min(repeats));
    }
    addUncertainty(result, test, scale, WeightSet(weights, scale.unit).relativeTolerance(), justAdjusted);

    const auto failed = [](const std::optional<RowResult>& row) { return row && !row->passed; };
    if (failed(result.repeatability) || std::ranges::any_of(result.rows, failed)) {
        result.verdict = Verdict::Failed;
    } else if (test.begun() && std::ranges::all_of(result.rows, &std::optional<RowResult>::has_value)) {
        result.verdict = Verdict::Passed;
    }
    return result;
}

} // namespace steelyard
