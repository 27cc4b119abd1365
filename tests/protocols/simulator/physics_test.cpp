#include "protocols/simulator/physics/cell.h"
#include "protocols/simulator/physics/deck.h"

#include <gmock/gmock.h>

#include <cmath>

namespace steelyard::sim {
namespace {

struct CellOnBench {
    Cell cell;
    Instant now{1h};

    explicit CellOnBench(const CellModel& model) : cell(model) {}
    double after(Duration wait, Duration window = 1s) { return cell.millivoltsPerVolt(now += wait, window); }
    double weigh(double kg, Duration wait = 3s)
    {
        cell.setLoad(kg, now);
        return after(wait);
    }
};

constexpr double oneGram = 2e-6; // in mV/V, of the default cell

TEST(Physics, OffsetDeadLoadAndMountingAddUp)
{
    EXPECT_NEAR(CellOnBench({}).weigh(250), 0.5, oneGram);
    EXPECT_NEAR(CellOnBench({.zeroOffset = 0.1, .deadLoad = 100, .mountingGain = 0.9}).weigh(400), 1.0, oneGram);
}

TEST(Physics, NonLinearityPeaksAsStatedAndSparesTheEnds)
{
    EXPECT_NEAR(CellOnBench({.bow = 0.001}).weigh(500), 1.002, oneGram);
    EXPECT_NEAR(CellOnBench({.sShape = 0.001}).weigh(211), 0.424, oneGram);
    EXPECT_NEAR(CellOnBench({.sShape = 0.001}).weigh(789), 1.576, oneGram);
    EXPECT_NEAR(CellOnBench({.bow = 0.001, .sShape = 0.001}).weigh(1000), 2, oneGram);
}

TEST(Physics, HysteresisShowsOnTheWayDownAndCloses)
{
    CellOnBench bench({.hysteresis = 0.001});
    EXPECT_NEAR(bench.weigh(500), 1, oneGram);
    bench.weigh(1000);
    bench.weigh(750);
    EXPECT_NEAR(bench.weigh(500), 1.002, oneGram);
    EXPECT_NEAR(bench.weigh(0), 0, oneGram);
    EXPECT_NEAR(bench.weigh(500), 1, oneGram);
}

TEST(Physics, CreepsByItsTimeConstant)
{
    EXPECT_NEAR(CellOnBench({.creep = 0.001, .creepTime = 100s}).weigh(1000, 100s), 2 + 0.002 * 0.63212, oneGram);
}

TEST(Physics, DriftLagsBehindTheThermometer)
{
    CellOnBench bench({.zeroDrift = 1e-4, .gaugeLag = 200s, .thermometerLag = 100s});
    bench.cell.setAirTemperature(30, bench.now);
    EXPECT_NEAR(bench.after(200s), 0.002 * 0.63212, oneGram);
    EXPECT_NEAR(bench.cell.temperature(bench.now), 28.6466, 1e-3);
}

TEST(Physics, DriftHasQuadraticTerms)
{
    CellOnBench bench({.zeroDriftQuadratic = 1e-6, .spanDrift = 1e-4, .spanDriftQuadratic = 1e-5});
    bench.cell.setAirTemperature(0, bench.now);
    EXPECT_NEAR(bench.weigh(500, 10h), 0.0008 + 1 - 0.002 + 0.004, oneGram);
}

TEST(Physics, ALoadRingsAndSettlesWithinASecond)
{
    CellOnBench bench({});
    EXPECT_GT(bench.weigh(1000, 180ms), 2.02);
    EXPECT_NEAR(bench.after(820ms), 2, 2 * oneGram);
}

TEST(Physics, NoiseFollowsTheWindowAndTheSeed)
{
    CellOnBench bench({.noiseDensity = 1e-3});
    double squares = 0;
    for (int count = 0; count < 10000; ++count) {
        squares += std::pow(bench.after(10ms, 10ms), 2);
    }
    EXPECT_NEAR(std::sqrt(squares / 10000), 0.01, 0.0003);
    EXPECT_EQ(CellOnBench({.seed = 7}).after(1s), CellOnBench({.seed = 7}).after(1s));
    EXPECT_NE(CellOnBench({.seed = 7}).after(1s), CellOnBench({.seed = 8}).after(1s));
}

TEST(Physics, VibrationAveragesOutOverAWholePeriod)
{
    CellOnBench bench({.vibration = 5, .vibrationHertz = 10});
    EXPECT_NEAR(bench.after(25ms, 1ms), 0.01, 1e-4);
    EXPECT_NEAR(bench.after(100ms, 100ms), 0, 2 * oneGram);
}

TEST(Physics, ADeckSharesByTheLeverRule)
{
    Deck deck;
    for (const double x : {0.0, 0.5, 1.0}) {
        deck.addCell({x, 0});
        deck.addCell({x, 1});
    }
    EXPECT_THAT(deck.shares({0, 1}), testing::ElementsAre(0, 1, 0, 0, 0, 0));
    EXPECT_THAT(deck.shares({0.5, 0.5}), testing::ElementsAre(0, 0, 0.5, 0.5, 0, 0));
    EXPECT_THAT(deck.shares({0.75, 0.25}), testing::ElementsAre(0, 0, 0.375, 0.125, 0.375, 0.125));
}

} // namespace
} // namespace steelyard::sim
