#include "core/metrology/linearity.h"
#include "core/metrology/temperature.h"
#include "core/metrology/units.h"
#include "tests/support/expect.h"

#include <random>

namespace steelyard {

namespace {

std::vector<LoadPoint> sampled(int count, const std::function<double(double)>& error)
{
    std::vector<LoadPoint> points;
    points.reserve(count);
    for (int index = 0; index < count; ++index) {
        const double share = index / (count - 1.0);
        points.push_back({1000 * share, 1000 * share + error(share)});
    }
    return points;
}

// A cell whose zero and span both bend with temperature.
double driftingReading(double celsius, double load)
{
    const double rise = celsius - 20;
    return 0.02 + 2e-5 * rise + 4e-7 * rise * rise + load / 500 * (1 - 3e-5 * rise + 2e-7 * rise * rise);
}

} // namespace

TEST(Metrology, GravityAndUnits)
{
    EXPECT_NEAR(must(gravityAt(52.3, 80)), 9.8124837, 5e-8);
    EXPECT_FALSE(gravityAt(91, 0));
    EXPECT_NEAR(must(unitFactor("t", "kN")), 9.80665, 1e-12);
    EXPECT_NEAR(must(unitFactor("lbf", "N")), 4.4482216152605, 1e-12);
    EXPECT_NEAR(must(unitFactor("lb", "g")), 453.59237, 1e-9);
}

TEST(Metrology, TheDCellManualsSystemExample)
{
    const StraightLine line = must(fitStraightLine(std::vector<LoadPoint>{{0.09988, 100.0112}, {0.50007, 498.7735}}));
    EXPECT_NEAR(line.gain, 1.003580e-3, 5e-10);
    EXPECT_NEAR(line.offset, 4.8927e-4, 5e-9);
    EXPECT_FALSE(fitStraightLine(std::vector<LoadPoint>{{0, 1}, {5, 1}}));
    EXPECT_FALSE(fitStraightLine(std::vector<LoadPoint>{{5, 1}, {5, 2}}));
}

TEST(Linearity, TheBestSevenPointsBeatSevenEvenExactOnes)
{
    // A chord across a sixth of a parabola of height 1 misses it by 1/36.
    const std::vector<LoadPoint> bow = sampled(121, [](double share) { return 4 * share * (1 - share); });
    EXPECT_NEAR(must(fitLinearity(bow, 7, TableMethod::Exact)).largestAfter, 1.0 / 36, 1e-3);
    const LinearityFit best = must(fitLinearity(bow, 7, TableMethod::Best));
    EXPECT_LT(best.largestAfter, 0.53 / 36);
    EXPECT_NEAR(best.nonLinearity, 1e-3, 1e-5);
    EXPECT_TRUE(best.warnings.isEmpty());
    for (const int count : {37, 101, 2000}) {
        const std::vector<LoadPoint> skewed = sampled(count, [](double share) { return share * (1 - share * share); });
        EXPECT_LT(must(fitLinearity(skewed, 7, TableMethod::Best)).largestAfter,
                  0.6 * must(fitLinearity(skewed, 7, TableMethod::Exact)).largestAfter);
    }
}

TEST(Linearity, NoiseEarnsNoPoints)
{
    std::mt19937 random(7);
    const auto noise = [&random] { return 0.1 * (static_cast<double>(random()) / std::mt19937::max() - 0.5); };
    for (const int count : {21, 60, 500}) {
        EXPECT_EQ(must(fitLinearity(sampled(count, [&](double) { return noise(); }), 7, TableMethod::Best))
                      .corrections.size(),
                  2U);
        const auto bowed = [&](double share) { return noise() + 8 * share * (1 - share); };
        EXPECT_GE(must(fitLinearity(sampled(count, bowed), 7, TableMethod::Best)).corrections.size(), 4U);
    }
}

TEST(Linearity, ReportsHysteresisATrendAndAnUncoveredRange)
{
    const LinearityFit loop = must(
        fitLinearity(std::vector<LoadPoint>{{0, 0}, {50, 49.9}, {100, 100}, {50, 50.1}, {0, 0}}, 7, TableMethod::Best));
    EXPECT_NEAR(loop.hysteresis.value(), 0.002, 1e-9);
    EXPECT_NEAR(loop.largestAfter, 0.1, 1e-3);
    const QString warnings =
        must(fitLinearity(std::vector<LoadPoint>{{50, 50.5}, {75, 75.75}, {100, 101}}, 7, TableMethod::Best))
            .warnings.join(' ');
    EXPECT_TRUE(warnings.contains("linear trend") && warnings.contains("not covered"));
}

// The hysteresis at 500 decides the largest error. That is no reason to be as far off at the other loads.
TEST(Linearity, TheBestTableKeepsToTheMiddleOfTheHysteresisAtEachLoad)
{
    const std::vector<LoadPoint> points{{0, 0},       {250, 250.3}, {500, 500.3}, {750, 750.3}, {1000, 1000},
                                        {750, 750.4}, {500, 500.5}, {250, 250.4}, {0, 0}};
    const std::vector<Knot> table = must(fitLinearity(points, 7, TableMethod::Best)).corrections;
    for (const auto& [load, middle] : {std::pair{0.0, 0.0}, {250, 250.35}, {500, 500.4}, {750, 750.35}, {1000, 1000}}) {
        EXPECT_NEAR(middle + interpolate(table, middle), load, 0.002);
    }
}

TEST(Temperature, WanderingSoaksAndDifferentLoadsAreFitted)
{
    std::vector<ThermalPoint> points;
    for (int soak = 0; soak <= 10; ++soak) {
        for (const auto& [wander, load] : {std::pair{-0.3, 0.0}, {0.4, 500.0 + soak}, {-0.1, 1000.0 - 2 * soak}}) {
            const double celsius = 5 * soak - 10 + wander;
            points.push_back({celsius, load, driftingReading(celsius, load)});
        }
    }
    const TemperatureFit best = must(fitTemperature(points, 20, 5, TableMethod::Best));
    const TemperatureFit exact = must(fitTemperature(points, 20, 5, TableMethod::Exact));
    EXPECT_EQ(best.table.gains.size(), 5U);
    EXPECT_LT(best.largestAfter, 0.7 * exact.largestAfter);
    for (const double celsius : {-8.0, 3.0, 17.0, 33.0}) {
        EXPECT_NEAR(best.table.apply(driftingReading(celsius, 800), celsius), driftingReading(20, 800), 3e-5);
    }
    EXPECT_NEAR(best.before.span, -32, 1); // its slope at 15 °C, the middle of the range
    EXPECT_LT(std::abs(best.after.span), 1);

    points.push_back({60, 0, 0.02});
    EXPECT_TRUE(failsWith(fitTemperature(points, 20, 5, TableMethod::Best), ErrorKind::BadInput,
                          "At 60 °C there is only one load"));
}

// The bow is 300 ppm at half load, and the way down lies higher by `hysteresis`.
TEST(Temperature, ABowedCellKeepsItsReadingsAtTheReference)
{
    const auto bowed = [](double celsius, double load) {
        return driftingReading(celsius, load + 1.2e-6 * load * (1000 - load));
    };
    for (const double hysteresis : {0.0, 2e-4}) {
        std::vector<ThermalPoint> points;
        for (const double celsius : {20.0, 40.0, -10.0}) {
            for (const double load : {0.0, 250.0, 500.0, 750.0, 1000.0}) {
                points.push_back({celsius, load, bowed(celsius, load)});
            }
            points.push_back({celsius, 500.01, bowed(celsius, 500.01) + hysteresis});
        }
        for (const TableMethod method : {TableMethod::Best, TableMethod::Exact}) {
            const TemperatureFit fit = must(fitTemperature(points, 20, 5, method));
            EXPECT_NEAR(fit.largestAfter, hysteresis / 2, 1e-6);
            for (const ThermalPoint& point : points) {
                EXPECT_NEAR(fit.table.apply(bowed(point.temperature, point.load), point.temperature),
                            bowed(20, point.load), 2e-6);
            }
        }
    }
}

} // namespace steelyard
