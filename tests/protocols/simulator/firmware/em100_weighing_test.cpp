#include "tests/protocols/simulator/firmware/em100_bench.h"

#include <cmath>
#include <numbers>

namespace steelyard::sim::em100_weighing_test {

using Em100Weighing = Em100Bench;

TEST_F(Em100Weighing, FollowsTheExampleCalibration)
{
    startWith({{"TAC", 19}});
    settleAt(0.12344);
    expectReplies({{"CE", "E+00019"}, {"CE 19", "OK"}, {"CZ", "OK"}});
    settleAt(0.42347);
    expectReplies({{"CE 19", "OK"},
                   {"CG 5000", "OK"},
                   {"CG", "G+005000"},
                   {"CE 19", "OK"},
                   {"DP 1", "OK"},
                   {"CE 19", "OK"},
                   {"CS", "OK"}});
    powerCycle();
    expectReplies({{"GG", "G+00500.0"}, {"CE", "E+00020"}, {"AZ", "Z+001234"}, {"AG", "G+003000+05000"}});
    EXPECT_NEAR(stored("zero_mvv"), 0.12344, 1e-9);
    EXPECT_NEAR(stored("counts_per_mvv"), 5000 / 0.30003, 1e-3);

    EXPECT_EQ(sayUnlocked("AZ 1234"), "OK");
    EXPECT_EQ(sayUnlocked("AG 3000 5000"), "OK");
    EXPECT_EQ(say("GG"), "G+00500.1");
}

TEST_F(Em100Weighing, CorrectsTheZeroAndKeepsTheSlope)
{
    settleAt(0.05);
    expectReplies({{"CE 11", "OK"}, {"IZ", "OK"}, {"GG", "G+000.000"}});
    settleAt(1.05);
    EXPECT_EQ(say("GG"), "G+010.000");
}

TEST_F(Em100Weighing, RefusesASpanWithoutLoadOrBelowOnePercent)
{
    EXPECT_EQ(sayUnlocked("CG 15000"), "ERR");
    settleAt(1);
    EXPECT_EQ(sayUnlocked("CG 999"), "ERR");
    EXPECT_EQ(sayUnlocked("CG 15000"), "OK");
}

TEST_F(Em100Weighing, MotionBlocksCalibratingZeroingAndTaring)
{
    bridge.signal = 0.1;
    wait(100ms);
    EXPECT_EQ(sayUnlocked("CZ"), "ERR");
    EXPECT_EQ(sayUnlocked("CG 5000"), "ERR");
    expectReplies({{"SZ", "ERR"}, {"ST", "ERR"}, {"TMV", "ERR"}, {"IS", "S:000000"}});
    wait(2s);
    EXPECT_EQ(say("IS"), "S:001000");
    bridge.signal = 0.1001;
    wait(500ms);
    EXPECT_EQ(say("ST"), "OK");
}

TEST_F(Em100Weighing, ShowsTheExampleReadings)
{
    settleAt(0.01);
    EXPECT_EQ(say("ST"), "OK");
    settleAt(0.11);
    expectReplies({{"GG", "G+001.100"}, {"GN", "N+001.000"}, {"GT", "T+000.100"}, {"RT", "OK"}, {"GN", "N+001.100"}});
    settleAt(1.2345);
    expectReplies({{"GMV", "M+12345"}, {"TMV", "OK"}, {"GMV", "M+00000"}, {"RMV", "OK"}, {"GMV", "M+12345"}});
    settleAt(0.50314); // the manual gives no scale for the converter; this is 2,500,000 counts per mV/V
    EXPECT_EQ(say("GS"), "S+01257850");
}

TEST_F(Em100Weighing, ShowsTheExampleStatus)
{
    EXPECT_EQ(say("SZ"), "OK");
    settleAt(0.6);
    EXPECT_EQ(say("IS"), "S:067000");
}

TEST_F(Em100Weighing, ChecksumsItsDataStrings)
{
    settleAt(-0.0001);
    EXPECT_EQ(say("GW"), "W-000001-00000101AC");
    settleAt(0.1);
    expectReplies({{"MT 10", "OK"}, {"TR", "OK"}});
    settleAt(0.1005);
    EXPECT_EQ(say("GL"), "L+001000+00100501B6");
}

TEST_F(Em100Weighing, AddsRangeAndPointAsOfSays)
{
    const std::vector<std::pair<std::string, std::string>> lines{{"G+001.100", "W+001100+00110001"},
                                                                 {"G1+001.100", "W1+001100+00110001"},
                                                                 {"G+001.100", "W+001.100+001.10001"},
                                                                 {"G1+001.100", "W1+001.100+001.10001"}};
    settleAt(0.11);
    for (std::size_t format = 0; format < lines.size(); ++format) {
        EXPECT_EQ(sayUnlocked("OF " + std::to_string(format)), "OK");
        EXPECT_EQ(say("GG"), lines[format].first);
        EXPECT_THAT(say("GW"), testing::StartsWith(lines[format].second));
    }
}

TEST_F(Em100Weighing, MarksOverRangeUnderRangeAndABrokenBridge)
{
    startWith({{"CM1", 10000}, {"CI", -9}});
    const std::vector<std::pair<double, std::string>> readings{
        {1, "G+010.000"}, {1.0001, "Goooooooo"}, {-0.0009, "G-000.009"}, {-0.001, "Guuuuuuuu"}};
    for (const auto& [signal, line] : readings) {
        settleAt(signal);
        EXPECT_EQ(say("GG"), line);
    }
    bridge.whole = false;
    settleAt(0);
    expectReplies({{"GN", "Noooooooo"}, {"ST", "ERR"}});
}

TEST_F(Em100Weighing, ShowsNoWeightWhileWarmingUp)
{
    startWith({{"WT", 20}});
    wait(16s);
    EXPECT_EQ(say("GG"), "Guuuuuuuu");
    wait(2s);
    EXPECT_EQ(say("GG"), "G+000.000");
}

TEST_F(Em100Weighing, MultiIntervalFollowsTheLoadAndMultiRangeWaitsForZero)
{
    for (const double multiRange : {0, 1}) {
        startWith({{"CM1", 3000}, {"CM2", 6000}, {"CM3", 15000}, {"MR", multiRange}, {"OF", 1}});
        const std::vector<std::pair<double, std::string>> readings{
            {0.1003, "G1+001.003"},
            {0.40032, "G2+004.004"},
            {0.8003, "G3+008.005"},
            {0.1003, multiRange == 1 ? "G3+001.005" : "G1+001.003"},
            {0, "G1+000.000"}};
        for (const auto& [signal, line] : readings) {
            settleAt(signal);
            EXPECT_EQ(say("GG"), line);
        }
    }
}

TEST_F(Em100Weighing, TareModesDecideOnNegativeAndPresetTares)
{
    for (const int mode : {0, 1, 2, 3}) {
        startWith({{"CM1", 3000}, {"CM2", 6000}, {"MR", 1}, {"TM", mode}});
        settleAt(-0.01);
        EXPECT_EQ(say("ST"), mode == 0 || mode == 2 ? "OK" : "ERR");
        EXPECT_EQ(say("SP 100"), "OK");
        settleAt(0.5);
        settleAt(0);
        EXPECT_EQ(working("tare"), mode < 2 ? 0 : 100);
    }
}

TEST_F(Em100Weighing, ZeroesWithinTwoPercentOrZr)
{
    startWith({{"CM1", 10000}});
    settleAt(0.02);
    expectReplies({{"SZ", "OK"}, {"IS", "S:011000"}});
    settleAt(0.0201);
    expectReplies({{"SZ", "ERR"}, {"RZ", "OK"}, {"GG", "G+000.201"}, {"CE 11", "OK"}, {"ZR 300", "OK"}, {"SZ", "OK"}});
}

TEST_F(Em100Weighing, KeepsZeroAndTareOnlyIfTold)
{
    for (const double keep : {0, 1}) {
        startWith({{"TN", keep}, {"ZN", keep}});
        settleAt(0.01);
        EXPECT_EQ(say("SZ"), "OK");
        settleAt(0.03);
        EXPECT_EQ(say("ST"), "OK");
        powerCycle();
        EXPECT_NEAR(working("zero_offset"), 100 * keep, 1e-3);
        EXPECT_NEAR(working("tare"), 200 * keep, 1e-3);
        EXPECT_EQ(firmware->truth().storeCount, 2 * keep);
    }
}

TEST_F(Em100Weighing, ZeroesAtPowerOnWithinZi)
{
    bridge.signal = 0.009;
    startWith({{"ZI", 100}});
    EXPECT_EQ(say("GG"), "G+000.000");
    bridge.signal = 0.011;
    powerCycle();
    EXPECT_EQ(say("GG"), "G+000.110");
}

TEST_F(Em100Weighing, TracksZeroSlowlyWithinItsBandAndUpToTwoPercent)
{
    startWith({{"ZT", 100}, {"CM1", 1000}, {"FL", 0}});
    settleAt(0.0051);
    EXPECT_EQ(working("zero_offset"), 0);
    bridge.signal = 0.004;
    wait(10s);
    EXPECT_NEAR(working("zero_offset"), 4, 0.01);
    wait(1h);
    EXPECT_EQ(say("GG"), "G+000.020");
}

TEST_F(Em100Weighing, RemembersPeakAndValley)
{
    startWith({{"FL", 0}, {"AG", 10000}, {"CG", 50000}});
    settleAt(1.022);
    settleAt(-0.8);
    expectReplies({{"GM", "M+051.100"}, {"GO", "O+091.100"}});
    settleAt(0.002);
    expectReplies({{"RM", "OK"}, {"GV", "V+000.100"}, {"GO", "O+000.000"}});
}

struct ShakingBridge : FixedBridge {
    double hertz = 0;

    double millivoltsPerVolt(Instant at, Duration /*window*/) override
    {
        return std::sin(2 * std::numbers::pi * hertz * toSeconds(at.time_since_epoch()));
    }
};

TEST_F(Em100Weighing, FiltersCutOffWhereTheTablesSay)
{
    struct Row {
        double mode, level, hertz;
    };
    ShakingBridge shaking;
    for (const Row& row : std::vector<Row>{{0, 1, 18}, {0, 3, 4}, {0, 6, 1}, {1, 1, 19.7}, {1, 4, 4.9}, {1, 8, 2.5}}) {
        shaking.hertz = row.hertz;
        start(makeEm100(shaking, {.settings = {{"FM", row.mode}, {"FL", row.level}, {"DP", 0}}}));
        wait(1s);
        EXPECT_EQ(say("RM"), "OK");
        wait(1s);
        EXPECT_NEAR(std::stod(say("GM").substr(1)), 7071, 200) << row.hertz;
    }
}

TEST_F(Em100Weighing, ReadsInputsAndLetsTheHostTakeOutputs)
{
    EXPECT_EQ(say("IN"), "IN:0000");
    firmware->setInput(0, true);
    EXPECT_EQ(say("IN"), "IN:0001");
    firmware->setInput(0, false);
    firmware->setInput(1, true);
    expectReplies({{"IN", "IN:0010"},
                   {"IO 11", "OK"},
                   {"IO", "IO:0000"},
                   {"OM 0001", "OK"},
                   {"OM", "OM:0001"},
                   {"IO", "IO:0001"},
                   {"IM 0011", "OK"},
                   {"OM", "OM:0011"},
                   {"IO 10", "OK"},
                   {"IO", "IO:0010"},
                   {"IS", "S:169000"}});
}

TEST_F(Em100Weighing, SetPointsSwitchWithHysteresisOfEitherSign)
{
    startWith({{"FL", 0}, {"S0", 2000}, {"H0", 500}, {"S1", 2000}, {"H1", -500}});
    const std::vector<std::pair<double, std::string>> outputs{{0.19, "IO:0010"}, {0.21, "IO:0011"}, {0.26, "IO:0001"},
                                                              {0.21, "IO:0001"}, {0.16, "IO:0011"}, {0.14, "IO:0010"}};
    for (const auto& [signal, line] : outputs) {
        settleAt(signal);
        EXPECT_EQ(say("IO"), line) << signal;
    }
}

TEST_F(Em100Weighing, SetPointsWaitForTheHoldTimeAndWatchTheirSource)
{
    startWith({{"FL", 0}, {"HT", 200}, {"S1", 5000}, {"A1", 1}});
    EXPECT_EQ(say("SP 2000"), "OK");
    bridge.signal = 0.6;
    wait(150ms);
    expectReplies({{"IO", "IO:0000"}, {"IO", "IO:0001"}});
}

TEST_F(Em100Weighing, AveragesAfterTheStartDelay)
{
    EXPECT_EQ(say("TR"), "ERR");
    startWith({{"FL", 0}, {"SD", 200}, {"MT", 400}});
    EXPECT_EQ(ask("TR\r", 200ms), "OK\r");
    bridge.signal = 0.1;
    wait(200ms);
    bridge.signal = 0.12;
    expectReplies({{"GA", "A+999.999"}, {"TR", "ERR"}});
    wait(100ms);
    EXPECT_EQ(say("GA"), "A+001.100");
}

TEST_F(Em100Weighing, TriggersOnTheChosenEdgeAndOnTheLevel)
{
    startWith({{"FL", 0}, {"MT", 100}, {"TL", 1000}, {"DP", 0}, {"AG", 10000}, {"CG", 60000}, {"CM1", 999999}});
    EXPECT_EQ(say("SA"), "OK");
    firmware->setInput(0, true);
    wait(1s);
    EXPECT_EQ(heard(), "");
    firmware->setInput(0, false);
    wait(1s);
    EXPECT_EQ(heard(), "-99999\rA+000000\r");
    settleAt(2.0576);
    EXPECT_EQ(heard(), "-99999\rA+123456\r");
}

TEST_F(Em100Weighing, RetriggersWhenTheLoadLeavesTheWindowAndStopsBelowTs)
{
    startWith({{"FL", 0}, {"MT", 500}, {"RW", 50}, {"TT", 1000}, {"TS", 480}});
    for (const bool leavesEarly : {false, true}) {
        settleAt(0.1);
        EXPECT_EQ(ask("TR\r", 220ms), "OK\r");
        bridge.signal = 0.2;
        wait(600ms);
        EXPECT_EQ(say("GA"), "A+999.999");
        bridge.signal = leavesEarly ? 0 : 0.2;
        wait(leavesEarly ? 10ms : 500ms);
        EXPECT_EQ(say("GA"), "A+002.000");
    }
}

TEST_F(Em100Weighing, TaresAutomaticallyWithinTwAndStoresNothing)
{
    startWith({{"FL", 0}, {"TW", 100}, {"TI", 200}, {"TN", 1}});
    settleAt(0.008);
    expectReplies({{"GN", "N+000.000"}, {"GT", "T+000.080"}});
    settleAt(3);
    EXPECT_NEAR(working("tare"), 80, 1e-3);
    EXPECT_EQ(firmware->truth().storeCount, 0);
}

} // namespace steelyard::sim::em100_weighing_test
