#include "core/jobs/scale/scale_judge.h"
#include "core/metrology/corners.h"
#include "core/metrology/statistics.h"
#include "core/metrology/uncertainty.h"
#include "tests/support/expect.h"

namespace steelyard {
namespace {

using enum AccuracyClass;

// Up to and including the edge, that limit; one interval later, the next.
void expectSteps(Standard standard, AccuracyClass accuracy, bool inService, const std::vector<double>& edges,
                 const std::vector<double>& limits)
{
    for (const double e : {0.001, 0.02, 0.1, 0.7, 20.0}) {
        const Tolerances table{standard, accuracy, {{(edges.back() + 10) * e, e}}, inService};
        for (std::size_t band = 0; band < edges.size(); ++band) {
            const double load = edges[band] * e;
            EXPECT_DOUBLE_EQ(table.limitAt(load), limits[band] * e) << load;
            EXPECT_DOUBLE_EQ(table.limitAt(load + e), limits[band + 1] * e) << load;
            for (const double sign : {-1, 1}) {
                EXPECT_TRUE(table.allows(load, errorOf(load, load + sign * limits[band] * e, e))) << load;
                EXPECT_FALSE(table.allows(load, errorOf(load, load + sign * (limits[band] + 0.01) * e, e))) << load;
            }
        }
    }
}

TEST(Limits, OimlR76BandEdgesAndLimitsAreInclusive)
{
    expectSteps(Standard::OimlR76, I, false, {50'000, 200'000}, {0.5, 1, 1.5});
    expectSteps(Standard::OimlR76, II, false, {5000, 20'000}, {0.5, 1, 1.5});
    expectSteps(Standard::OimlR76, III, false, {500, 2000}, {0.5, 1, 1.5});
    expectSteps(Standard::OimlR76, IIII, false, {50, 200}, {0.5, 1, 1.5});
    expectSteps(Standard::OimlR76, III, true, {500, 2000}, {1, 2, 3});
}

TEST(Limits, Handbook44Table6)
{
    expectSteps(Standard::Handbook44, I, true, {50'000, 200'000}, {1, 2, 3});
    expectSteps(Standard::Handbook44, II, true, {5000, 20'000}, {1, 2, 3});
    expectSteps(Standard::Handbook44, III, true, {500, 2000, 4000}, {1, 2, 3, 5});
    expectSteps(Standard::Handbook44, IIII, true, {50, 200, 400}, {1, 2, 3, 5});
    expectSteps(Standard::Handbook44, IIIL, true, {500, 1000, 1500, 2000}, {1, 2, 3, 4, 5});
    expectSteps(Standard::Handbook44, III, false, {500, 2000, 4000}, {0.5, 1, 1.5, 2.5});
}

TEST(Limits, AMultiIntervalScaleUsesTheRangeThatHoldsTheLoad)
{
    const Tolerances table{.ranges = must(rangesFrom({2, 5, 15}, {0.001, 0.002, 0.01}))};
    for (const auto& [load, grams] : std::map<double, double>{
             {0.5, 0.5}, {0.501, 1}, {2, 1}, {2.002, 2}, {4, 2}, {4.002, 3}, {5, 3}, {5.01, 10}, {15, 10}}) {
        EXPECT_DOUBLE_EQ(table.limitAt(load), grams / 1000) << load;
    }
}

TEST(ScaleTests, TheChangeoverExampleGivesHalfAGram)
{
    const Scale scale{.unit = Unit("g"), .tolerances = {.ranges = {{15'000, 5}}}};
    const ScaleTest test{.rows = {{.indication = 0, .added = 2, .typed = true},
                                  {.load = 1000, .indication = 1000, .added = 1.5, .typed = true}}};
    EXPECT_EQ(judge(test, scale, {}, false).rows.at(1)->error, 0.5);
}

TEST(ScaleTests, LoadsAreProposedFromTheWeightsAtHand)
{
    const Scale scale{
        .layout = Layout::Truck, .tolerances = {.ranges = {{60'000, 20}}}, .cells = std::vector<ScaleCell>(8)};
    const ScaleTest test =
        proposeTest(scale, {{.kilograms = 1000, .count = 60}, {.kilograms = 200, .count = 2}}, false);
    std::map<TestPart, std::vector<double>> loads;
    for (const TestRow& row : test.rows) {
        loads[row.part].push_back(row.load);
    }
    EXPECT_THAT(loads[TestPart::Weighing], testing::IsSupersetOf({0, 400, 10'000, 40'000, 60'000}));
    EXPECT_EQ(loads[TestPart::Eccentricity], std::vector<double>(9, 8400)); // the nearest to Max / 7
    EXPECT_EQ(loads[TestPart::Repeatability], std::vector<double>(3, 48'000));
}

TEST(ScaleTests, OverdueAndCoarseWeightsAreNamed)
{
    const Tolerances table{.ranges = {{60'000, 20}}};
    const auto warnings = [&](WeightClass accuracy, QDate due) {
        return WeightSet({{.name = "Blocks", .kilograms = 1000, .count = 60, .accuracy = accuracy, .due = due}},
                         Unit("kg"))
            .warnings(table, {2027, 1, 2})
            .join(' ');
    };
    EXPECT_EQ(warnings(WeightClass::M1, {2027, 1, 2}), "");
    EXPECT_TRUE(warnings(WeightClass::M1, {2027, 1, 1}).contains("was due"));
    EXPECT_TRUE(warnings(WeightClass::M3, {}).contains("too coarse")); // 20 kg in 40 t, against a third of 20 kg
}

TEST(Uncertainty, ExampleH1OfEurametCg18)
{
    const std::vector repeats{100'000.6, 100'000.3, 100'000.5, 100'000.4, 100'000.5}; // all in mg
    const ScaleBehaviour balance{0.1, 0.1, spreadOf(repeats).deviation, 5, 0.2 / 100'000};
    // Load, u(mc), Σmpe, u(I), k, U.
    const std::vector<std::array<double, 6>> published{{0, 0, 0, 0.118, 2.87, 0.34},
                                                       {50e3, 0.015, 0.10, 0.124, 2, 0.93},
                                                       {100e3, 0.025, 0.16, 0.134, 2, 1.80},
                                                       {150e3, 0.040, 0.26, 0.149, 2, 2.68 * 1.005},
                                                       {220e3, 0.062, 0.38, 0.175, 2, 3.94}};
    for (const auto& [load, ofMass, tolerance, ofIndication, coverage, expanded] : published) {
        const Uncertainty found = uncertaintyOf(balance, {load, ofMass, tolerance, 1.25 * 2 * ofMass}, load);
        EXPECT_NEAR(found.ofIndication, ofIndication, 0.0006) << load;
        EXPECT_NEAR(found.coverage, coverage, 0.006) << load;
        EXPECT_NEAR(found.expanded, expanded, 0.006) << load;
    }
}

TEST(Corners, FactorsComeOutAndInseparablePlacementsAreRefused)
{
    // Cells that give 2 and 4 counts a kilogram.
    EXPECT_THAT(must(fitCorners({{0, {10, 20}}, {100, {190, 60}}, {100, {30, 380}}})).factors,
                testing::Pointwise(testing::DoubleNear(1e-12), {0.5, 0.25}));
    EXPECT_TRUE(failsWith(fitCorners({{0, {10, 20}}, {100, {110, 220}}, {200, {210.1, 420}}}), ErrorKind::BadInput));
    EXPECT_TRUE(cornerFaults({1, 1.04, 0.99, 1}).isEmpty());
    EXPECT_TRUE(cornerFaults({1, 1.07, 0.99, 1}).join(' ').contains("Cell 2"));
}

} // namespace
} // namespace steelyard
