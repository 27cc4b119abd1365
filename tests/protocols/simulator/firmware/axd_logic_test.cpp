#include "tests/protocols/simulator/firmware/axd_bench.h"

namespace steelyard::sim::axd_logic_test {

using AxdLogic = AxdBench;

TEST_F(AxdLogic, DebouncesInputs)
{
    boot({{"output_2", 0xD}});
    firmware->setInput(1, true);
    wait(70ms);
    setInput(1, false);
    EXPECT_EQ(status() & 0x0300, 0U);
    setInput(1, true);
    EXPECT_EQ(status() & 0x0300, 0x0200U);
    EXPECT_TRUE(output(2));
}

TEST_F(AxdLogic, TaresClearsAndZeroesOnInputsOfEitherLogic)
{
    boot();
    send(0x61, "9050");
    load(700);
    setInput(0, true);
    setInput(1, true);
    EXPECT_EQ(tare(), 700);
    setInput(1, false);
    EXPECT_EQ(tare(), 0);
    send(0x61, "00:0");
    setInput(1, true);
    EXPECT_EQ(gross(), 0);
}

TEST_F(AxdLogic, SendsOnAnEdgeAndDuringAWindow)
{
    boot({{"user_zero", 200}, {"sampling_period", 50}});
    send(0x61, ";4<0");
    load(700);
    firmware->setInput(0, true);
    EXPECT_EQ(firmware->nextOutput(), now + 80ms);
    EXPECT_EQ(ask("", 1s).substr(3, 9), "00000700\r");
    setInput(1, true);
    const auto frames = framesWithin(1s);
    ASSERT_EQ(frames.size(), 20U);
    EXPECT_EQ(frames[0].bytes.substr(3, 8), "00000500");
    setInput(1, false);
    heard();
    EXPECT_TRUE(framesWithin(1s).empty());
}

TEST_F(AxdLogic, SwitchesSetPointsByWindowAndHysteresis)
{
    boot();
    send(0x65, "8080");
    send(0x79, "0120");
    for (const auto& [weight, window, hysteresis] : {std::tuple{55'000, false, false},
                                                     {75'000, true, true},
                                                     {85'000, false, true},
                                                     {55'000, false, true},
                                                     {45'000, false, false}}) {
        load(weight, 0ms);
        send(0x53, "0");
        EXPECT_EQ(output(1), window) << weight;
        EXPECT_EQ(output(2), hysteresis) << weight;
    }
    load(10'000);
    send(0xD4);
    load(45'000);
    EXPECT_TRUE(output(3));
}

TEST_F(AxdLogic, ShowsMotionAndDefectsAndTogglesOnRequest)
{
    boot();
    send(0x65, "90<0");
    send(0x67, ">060");
    EXPECT_EQ(status() & 0x3C00, 0x2000U);
    load(600'000, 100ms);
    EXPECT_EQ(status() & 0x0C00, 0x0C00U);
    EXPECT_TRUE(refuses(0xE7));
    EXPECT_TRUE(refuses(0xE8));
    send(0xE9);
    send(0xEA);
    EXPECT_EQ(status() & 0x3000, 0x1000U);
    send(0xE9);
    EXPECT_FALSE(output(3));
}

struct AxdCheckweigher : AxdBench {
    static constexpr const char* noResult = "????????";

    void bootIn(double mode, std::map<std::string, double> settings = {})
    {
        settings.insert({{"mode", mode}, {"stabilization_time", 500}, {"lowpass_order", 0}});
        boot(settings);
    }

    void pass(double weight)
    {
        load(weight);
        load(0);
    }
};

TEST_F(AxdCheckweigher, WeighsWhatCrossesTheTriggerAndKeepsStatistics)
{
    bootIn(2);
    pass(9000);
    EXPECT_EQ(read(0x14), noResult);
    for (const int weight : {19'900, 20'100, 20'000}) {
        pass(weight);
    }
    EXPECT_EQ(read(0x14), "00004>20");
    EXPECT_EQ(read(0x15), "00000003");
    EXPECT_EQ(read(0x16), "00020000");
    EXPECT_EQ(read(0x17), "00060000");
    EXPECT_EQ(readFloat(0x18), 100);
    EXPECT_EQ(readFloat(0xEF), 0);
    send(0xDF);
    EXPECT_EQ(read(0x14), noResult);
    EXPECT_EQ(read(0x15), "00000000");
}

TEST_F(AxdCheckweigher, AveragesTheMeasuringTimeOnRequest)
{
    bootIn(1, {{"checkweigher_coefficient", 1'100'000}});
    pass(20'000);
    EXPECT_EQ(read(0x15), "00000000");
    EXPECT_EQ(ask(request(0xE4), 500ms), request(0xE4));
    load(-900, 100ms);
    load(-1100, 100ms);
    wait(10ms);
    EXPECT_NEAR(readFloat(0xEF), 100, 5);
    EXPECT_NEAR(std::stoi(read(0x17)), -1100, 6);
    EXPECT_EQ(read(0x14).substr(0, 6), "?????;");
}

TEST_F(AxdCheckweigher, GivesNoResultForAStoppedOrOverloadedCycle)
{
    bootIn(1);
    send(0xE4);
    EXPECT_TRUE(refuses(0xE4));
    send(0xE5);
    wait(1s);
    send(0xE4);
    pass(600'000);
    EXPECT_EQ(read(0x14), noResult);
    boot();
    EXPECT_TRUE(refuses(0xE4));
}

TEST_F(AxdCheckweigher, PrefersInputOneToInputTwoAndToTheTrigger)
{
    bootIn(2, {{"input_1", 0xE}, {"input_2", 0xE}});
    setInput(1, true);
    load(20'000);
    EXPECT_EQ(read(0x14), noResult);
    setInput(0, true);
    wait(1s);
    EXPECT_EQ(read(0x14), "00004>20");
}

TEST_F(AxdCheckweigher, ShowsCycleAndResultOnTheHighestOutput)
{
    bootIn(2);
    send(0x65, ";0;0");
    send(0x67, ":0:0");
    load(20'000, 100ms);
    EXPECT_EQ(status() & 0x3C00, 0x0800U);
    wait(1s);
    EXPECT_EQ(status() & 0x3C00, 0x2000U);
}

TEST_F(AxdCheckweigher, SortsResultsWithSetPoints)
{
    bootIn(2, {{"output_1", 8}, {"output_2", 8}});
    send(0x79, "7840");
    pass(35'000);
    EXPECT_EQ(status() & 0x1C00, 0x1800U);
    pass(55'000);
    EXPECT_EQ(status() & 0x1C00, 0x0400U);
}

TEST_F(AxdCheckweigher, TakesADynamicZeroWithoutStability)
{
    bootIn(1, {{"dynamic_zero_time", 1000}});
    load(1000);
    EXPECT_EQ(ask(request(0xED), 0ms), request(0xED));
    shake(1100ms);
    EXPECT_NEAR(working("zero_offset"), 1500, 20);
}

TEST_F(AxdCheckweigher, CorrectsADirtyBeltWithinItsRange)
{
    bootIn(2, {{"zero_modes", 4}, {"zero_correction_range", 20}});
    load(15);
    EXPECT_EQ(gross(), 0);
    load(1015);
    EXPECT_EQ(gross(), 1000);
}

} // namespace steelyard::sim::axd_logic_test
