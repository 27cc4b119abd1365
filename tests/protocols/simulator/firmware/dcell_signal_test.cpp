#include "tests/protocols/simulator/firmware/dcell_bench.h"

namespace steelyard::sim::dcell_signal_test {

using namespace dcell_bench;

struct DCellSignal : DCellBench {
    float readAt(double signal, Command output)
    {
        apply(signal);
        return read(output);
    }
};

// Chapter 6, with CLK5 corrected. A gain of 200 makes 2.5 mV/V read 500.
Settings linearityExample()
{
    return {{"CGAI", 200},    {"CMAX", 600},    {"CLN", 5},       {"CLX1", 0.001}, {"CLX2", 100.44},
            {"CLX3", 200.57}, {"CLX4", 349.75}, {"CLX5", 449.98}, {"CLK1", -1},    {"CLK2", -310},
            {"CLK3", -850},   {"CLK4", 220},    {"CLK5", 50}};
}

Settings temperatureTable()
{
    return {{"CTN", 3},  {"CT1", 0},    {"CT2", 20},   {"CT3", 40}, {"CTG1", -100},
            {"CTG2", 0}, {"CTG3", 400}, {"CTO1", -10}, {"CTO2", 0}, {"CTO3", 30}};
}

TEST_F(DCellSignal, FollowsTheCellCalibrationExamples)
{
    fit({{"CGAI", 22.7273}, {"CMAX", 60}});
    EXPECT_NEAR(readAt(2.2, Cell), 50, 1e-4);
    EXPECT_NEAR(read(Elec), 88, 1e-4);
    fit({{"CGAI", 4.532557}, {"COFS", -0.071297}, {"CMAX", 12}});
    EXPECT_NEAR(readAt(2.19053, Cell), 10, 1e-5);
    EXPECT_NEAR(readAt(-0.01573, Cell), 0, 1e-6);
    fit({{"CGAI", 0.047669}, {"COFS", 0.005755}});
    EXPECT_NEAR(readAt(0.120721, Cell), 0, 1e-6);
    EXPECT_NEAR(readAt(2.21854, Cell), 0.1, 1e-6); // printed with a minus sign, which its own sums lack
}

TEST_F(DCellSignal, FollowsTheSystemCalibrationExample)
{
    fit({{"CGAI", 1000}, {"CMAX", 2000}, {"SGAI", 1.003580e-3}, {"SOFS", 4.8927e-4}, {"SZ", 0.1}});
    EXPECT_NEAR(readAt(0.1000112, Sraw), 0.09988, 2e-7);
    EXPECT_NEAR(readAt(0.4987735, Sraw), 0.50007, 3e-7);
    EXPECT_NEAR(read(Sys), 0.40007, 3e-7);
    EXPECT_NEAR(read(Sout), 0.40007, 3e-7);
}

TEST_F(DCellSignal, FollowsTheLinearityExample)
{
    fit(linearityExample());
    EXPECT_TRUE(write(Ffst, 1)); // the first point is too close to zero to pass the filter at once
    const std::map<double, double> loads{{0.001, 0},       {100.44, 100.13}, {200.57, 199.72},
                                         {349.75, 349.97}, {449.98, 450.03}, {150.505, 149.925} /* half way */,
                                         {550.21, 550.09} /* one segment beyond */};
    for (const auto& [raw, load] : loads) {
        EXPECT_NEAR(readAt(raw / 200, Cell), load, 2e-4);
        EXPECT_NEAR(read(Craw), raw, 2e-4);
    }
}

TEST_F(DCellSignal, InterpolatesAndExtrapolatesOverTemperature)
{
    bridge.signal = 2;
    fit(temperatureTable());
    for (const auto& [celsius, expected] :
         std::map<double, double>{{-20, 2.0016}, {20, 2}, {30, 1.9989}, {60, 1.9956}}) {
        bridge.celsius = celsius;
        wait(5s);
        EXPECT_NEAR(read(Cmvv), expected, 1e-6) << celsius;
        EXPECT_EQ(read(Mvv), 2);
    }
}

TEST_F(DCellSignal, ReadsTheThermometerEveryFiveSeconds)
{
    fit();
    bridge.celsius = 90.08;
    wait(1900ms);
    EXPECT_EQ(read(Temp), 20);
    wait(100ms);
    EXPECT_EQ(read(Temp), 90.0625);
    EXPECT_EQ(readWhole(Stat), 8);
    bridge.celsius = -51;
    wait(5s);
    EXPECT_EQ(readWhole(Stat), 4);

    fit(temperatureTable(), {.hasThermometer = false});
    EXPECT_EQ(readWhole(Stat), 0);
    EXPECT_EQ(read(Temp), 125);
    EXPECT_EQ(readAt(2, Cmvv), 2);
}

TEST_F(DCellSignal, DropsBothTablesAtRate8)
{
    Settings settings = linearityExample();
    settings.merge(temperatureTable());
    bridge.celsius = 40;
    fit(settings);
    EXPECT_TRUE(write(Rate, 8));
    EXPECT_NE(readAt(1, Cell), 200);
    reset();
    EXPECT_EQ(read(Cell), 200);
}

TEST_F(DCellSignal, MarksEachReadingAsNewOnce)
{
    const std::map<int, int> perSecond{{0, 1},  {1, 2},  {2, 5},   {3, 10},  {4, 20},
                                       {5, 50}, {6, 60}, {7, 100}, {8, 200}, {9, 10}};
    for (const auto& [rate, expected] : perSecond) {
        fit({{"RATE", rate}});
        read(Sys);
        int readings = 0;
        for (const Instant end = now + 1002ms; now < end;) {
            if ((readWhole(Stat) & 8192) == 0) {
                read(Sys);
                ++readings;
            }
        }
        EXPECT_EQ(readings, expected) << rate;
    }
}

TEST_F(DCellSignal, FiltersSmallStepsAndPassesLargeOnes)
{
    fit({{"RATE", 7}, {"FFST", 30}, {"FFLV", 0.5}});
    bridge.signal = 0.1;
    wait(300ms);
    EXPECT_NEAR(read(Mvv), 0.063, 0.001);
    wait(1200ms);
    EXPECT_NEAR(read(Mvv), 0.1, 0.001);

    fit({{"FFLV", 0.5}});
    EXPECT_EQ(readAt(1, Mvv), 1);
    EXPECT_FLOAT_EQ(readAt(1.2, Mvv), 1.1F); // a half of the difference
    EXPECT_FLOAT_EQ(readAt(1.4, Mvv), 1.2F); // a third
}

TEST_F(DCellSignal, ClampsAndLatchesWarnings)
{
    fit({{"SGAI", 50}});
    EXPECT_EQ(readWhole(Flag), 32768);
    EXPECT_TRUE(write(Flag, 0));
    apply(3.1);
    EXPECT_EQ(readWhole(Stat), 32 + 128 + 512);
    EXPECT_EQ(read(Craw), 3);
    EXPECT_EQ(read(Sys), 100);
    apply(-3.1);
    EXPECT_EQ(readWhole(Stat), 16 + 64 + 256);
    EXPECT_EQ(read(Craw), -3);
    EXPECT_EQ(read(Sys), -100);
    apply(0);
    EXPECT_EQ(readWhole(Stat), 0);
    powerCycle();
    EXPECT_EQ(readWhole(Flag), 32768 + 32 + 128 + 512 + 16 + 64 + 256);
}

TEST_F(DCellSignal, ShowsShuntOutputInputAndBrokenBridge)
{
    fit();
    EXPECT_TRUE(execute(Scon) && execute(Opon));
    firmware->setInput(0, false);
    apply(1);
    EXPECT_EQ(readWhole(Stat), 4096 + 2048 + 2 + 1);
    EXPECT_FLOAT_EQ(read(Mvv), 1.8F);
    EXPECT_EQ(firmware->truth().working.at("shunt"), 1);
    EXPECT_EQ(firmware->truth().working.at("output"), 1);
    EXPECT_TRUE(execute(Scof) && execute(Opof));
    firmware->setInput(0, true);
    bridge.whole = false;
    apply(1);
    EXPECT_EQ(readWhole(Stat), 2048);
    EXPECT_TRUE(execute(Scon));
    reset();
    EXPECT_EQ(read(Mvv), 1);
}

TEST_F(DCellSignal, HoldsPeakTroughAndSnapshot)
{
    bridge.signal = 1;
    fit();
    EXPECT_TRUE(execute(Snap));
    apply(2);
    apply(0.5);
    apply(1.5);
    EXPECT_EQ(read(Sysn), 2);
    EXPECT_EQ(read(Peak), 2);
    EXPECT_EQ(read(Trof), 0.5);
    EXPECT_TRUE(execute(Rspt));
    EXPECT_EQ(read(Peak), 1.5);
    EXPECT_EQ(read(Trof), 1.5);
}

} // namespace steelyard::sim::dcell_signal_test
