#include "tests/protocols/simulator/firmware/axd_bench.h"

#include <cmath>
#include <numbers>

namespace steelyard::sim::axd_weighing_test {

using AxdWeighing = AxdBench;

TEST_F(AxdWeighing, GivesHalfAMillionPointsAtTheRatedOutput)
{
    bridge.signal = 2.5;
    start(makeAxd(bridge, {.ratedOutput = 2.5}));
    EXPECT_EQ(points(), 500'000);
    EXPECT_NEAR(gross(), 500'000, 1); // the rounded coefficients have a gain of their own
    EXPECT_EQ(status() & rangeBits, 0U);
}

TEST_F(AxdWeighing, AppliesZeroScaleSpanAndInterval)
{
    boot();
    load(101'000);
    send(0x0F, "1000");
    EXPECT_EQ(gross(), 100'000);
    send(0x0C, nibblesOf(0.5));
    EXPECT_EQ(gross(), 50'000);
    send(0x39, "1001300");
    EXPECT_EQ(gross(), 50'065);
    send(0x43, "50");
    EXPECT_EQ(gross(), 50'050);
    EXPECT_EQ(points(), 101'000);
}

TEST_F(AxdWeighing, CorrectsForGravityAfterStoreAndReset)
{
    boot();
    load(97'800);
    send(0x45, "9780000");
    EXPECT_EQ(gross(), 97'800);
    storeAndReset();
    EXPECT_EQ(gross(), 98'055);
}

TEST_F(AxdWeighing, FlagsQuantityOverloadAndSignalRange)
{
    boot({{"maximum_capacity", 30'000}, {"scale_interval", 10}});
    EXPECT_EQ(status(0x10) & 0x80F3, 0x80B0U);
    EXPECT_EQ(status(0x12) & 3, 1U);
    EXPECT_EQ(status(0x13) & 3, 2U);
    EXPECT_EQ(status(0x11) & 3, 3U);
    for (const auto& [weight, bits] : {std::pair{30'090, 0U}, {30'100, 8U}, {-30'100, 4U}, {9'000'000, 12U}}) {
        load(weight);
        EXPECT_EQ(status() & rangeBits, bits) << weight;
    }
    load(2);
    EXPECT_TRUE(status() & zeroBit);
    load(3);
    EXPECT_FALSE(status() & zeroBit);
    bridge.whole = false;
    wait(1s);
    EXPECT_EQ(status() & rangeBits, 12U);
    EXPECT_TRUE(refuses(0xD8));
    EXPECT_TRUE(refuses(0xD4));
}

struct AxdFilters : AxdBench {
    // The amplitude that is left of a sine of 10000 points.
    double gainAt(double hertz, double conversionsPerSecond)
    {
        ask(request(0xE0, "09000"), 0ms);
        const Duration period = fromSeconds(1 / conversionsPerSecond);
        for (int step = 0; step < 4 * conversionsPerSecond; ++step) {
            load(10'000 * std::sin(2 * std::numbers::pi * hertz * step / conversionsPerSecond), period);
        }
        const auto frames = framesWithin(0ms);
        const auto count = static_cast<std::size_t>(2 * conversionsPerSecond);
        double squares = 0;
        for (std::size_t index = frames.size() - count; index < frames.size(); ++index) {
            squares += std::pow(std::stod(frames[index].bytes.substr(3, 8)), 2);
        }
        return std::sqrt(2 * squares / static_cast<double>(count)) / 10'000;
    }

    std::vector<int> responseTo(const std::vector<int>& inputs)
    {
        ask(request(0xE0, "09000"), 20ms);
        std::vector<int> outputs;
        for (const int input : inputs) {
            load(input, 10ms);
            outputs.push_back(std::stoi(heard().substr(3, 8)));
        }
        return outputs;
    }
};

TEST_F(AxdFilters, DefaultLowPassIsThreeDecibelsDownAt9Point69Hertz)
{
    boot({{"baud", 115200}});
    EXPECT_NEAR(gainAt(9.69, 100), std::sqrt(0.5), 0.005);
}

TEST_F(AxdFilters, DefaultBandStopRemovesFiftyHertzAtEightHundredASecond)
{
    boot({{"baud", 115200}, {"adc_rate", 0xA}, {"lowpass_order", 0}, {"bandstop", 1}});
    EXPECT_LT(gainAt(50, 800), 0.001);
    boot({{"baud", 115200}, {"adc_rate", 0xB}, {"lowpass_order", 0}, {"bandstop", 1}});
    EXPECT_GT(gainAt(50, 400), 0.9);
}

TEST_F(AxdFilters, FollowsTheRecurrencesOfOrdersTwoAndFour)
{
    boot({{"baud", 115200}, {"lowpass_order", 2}, {"lowpass_inv_a", 0.25}, {"lowpass_b", -1}, {"lowpass_c", 1}});
    EXPECT_EQ(responseTo({1024, 0, 0, 0}), (std::vector{256, 576, 336, -60}));
    load(0);
    boot({{"baud", 115200},
          {"lowpass_order", 4},
          {"lowpass_inv_a", 0.0625},
          {"lowpass_b", 0},
          {"lowpass_c", 0},
          {"lowpass_d", 0},
          {"lowpass_e", 8}});
    EXPECT_EQ(responseTo({1600, 0, 0, 0, 0, 0}), (std::vector{100, 400, 600, 400, 50, -200}));
}

TEST_F(AxdFilters, SelfAdaptiveFilterDropsErraticValuesAndAveragesTheRest)
{
    boot({{"baud", 115200}, {"lowpass_order", 0}, {"self_adaptive", 1}});
    const auto outputs = responseTo({9000, 0, 40, 5000, 5000, 5000, 5000});
    EXPECT_EQ(outputs[0], 0);
    EXPECT_GT(outputs[2], 0);
    EXPECT_LT(outputs[2], 20);
    EXPECT_EQ(outputs[6], 5000);
}

TEST_F(AxdFilters, FastTransmitterSkipsFiltersAndSetPoints)
{
    boot({{"baud", 115200}, {"mode", 8}, {"bandstop", 1}, {"self_adaptive", 1}});
    load(35'000);
    EXPECT_FALSE(output(3));
    EXPECT_EQ(responseTo({9000, 0}), (std::vector{9000, 0}));
}

TEST_F(AxdFilters, StaysSpoiledAfterAnOverflowUntilItIsReset)
{
    boot();
    load(1000);
    send(0x57, nibblesOf(-3e38F));
    wait(10s);
    EXPECT_NE(status() & rangeBits, 0U);
    send(0x57, nibblesOf(-107.652642F));
    wait(2s);
    EXPECT_NE(status() & rangeBits, 0U);
    reset();
    EXPECT_EQ(gross(), 1000);
}

TEST_F(AxdWeighing, BecomesStableAfterTheConversionsThatItsRateCallsFor)
{
    struct Rate {
        double signal;
        double code;
        double perSecond;
        int conversions;
    };
    for (const Rate& rate : {Rate{2, 4, 6.25, 1},
                             {2, 3, 12.5, 2},
                             {1, 2, 30, 3},
                             {2, 1, 50, 5},
                             {2, 0, 100, 9},
                             {1, 0xC, 240, 17},
                             {2, 0xB, 400, 33},
                             {3, 0xA, 800, 65},
                             {1, 9, 1920, 129}}) {
        bridge.signal = 0;
        boot({{"lowpass_order", 0}, {"adc_signal", rate.signal}, {"adc_rate", rate.code}});
        const auto stableNow = [&] {
            for (const char byte : request(0x10)) {
                firmware->serialSide()->receive(static_cast<std::uint8_t>(byte), now);
            }
            return (heard().at(2) & stableBit) != 0;
        };
        wait(100us);
        load(1000, fromSeconds(rate.conversions / rate.perSecond));
        EXPECT_FALSE(stableNow()) << rate.perSecond;
        wait(fromSeconds(1 / rate.perSecond));
        EXPECT_TRUE(stableNow()) << rate.perSecond;
    }
}

TEST_F(AxdWeighing, JudgesMotionByTheStabilityInterval)
{
    for (const auto& [code, band] : {std::pair{1, 25}, {2, 50}, {3, 100}, {4, 200}}) {
        bridge.signal = 0;
        boot({{"lowpass_order", 0}, {"scale_interval", 100}, {"stability", code}});
        load(band, 20ms);
        EXPECT_TRUE(status() & stableBit);
        load(band + 1, 20ms);
        EXPECT_FALSE(status() & stableBit);
    }
    send(0x85, "0");
    shake(1s);
    EXPECT_TRUE(status() & stableBit);
}

TEST_F(AxdWeighing, TaresUntilCancelledOrReset)
{
    boot();
    load(2000);
    send(0xD4);
    load(2500);
    EXPECT_EQ(gross(), 2500);
    EXPECT_EQ(tare(), 2000);
    EXPECT_EQ(net(), 500);
    EXPECT_TRUE(status() & tareBit);
    send(0xE6);
    EXPECT_EQ(net(), 2500);
    EXPECT_FALSE(status() & tareBit);
    send(0xD4);
    EXPECT_EQ(working("tare"), 2500);
    storeAndReset();
    EXPECT_EQ(tare(), 0);
}

TEST_F(AxdWeighing, ZeroesWithinTenPercentAndOnlyInRam)
{
    boot();
    load(49'000);
    send(0xD3);
    EXPECT_EQ(gross(), 0);
    EXPECT_NEAR(working("zero_offset"), 49'000, 0.5);
    load(51'000);
    EXPECT_TRUE(refuses(0xD3));
    storeAndReset();
    EXPECT_EQ(gross(), 51'000);
}

TEST_F(AxdWeighing, WaitsFiveSecondsForStability)
{
    boot({}, {.acknowledges = AxdOptions::Acknowledges::WhenDone});
    shake(1s);
    EXPECT_EQ(ask(request(0xD4), 0ms), "");
    EXPECT_TRUE(firmware->nextOutput());
    shake(4900ms);
    EXPECT_EQ(heard(), "");
    shake(200ms);
    EXPECT_EQ(heard(), refusal());
    EXPECT_EQ(ask(request(0xD3), 0ms), "");
    EXPECT_EQ(ask("", 1s), request(0xD3));
}

TEST_F(AxdWeighing, TracksZeroOnlyAfterStoreAndReset)
{
    boot({{"scale_interval", 10}});
    const auto drift = [&] {
        for (int point = 0; point <= 50; ++point) {
            load(point);
        }
    };
    send(0x87, "1");
    drift();
    EXPECT_EQ(gross(), 50);
    load(0);
    storeAndReset();
    drift();
    EXPECT_EQ(gross(), 0);
    load(70, 10s);
    EXPECT_EQ(gross(), 20);
}

TEST_F(AxdWeighing, SetsAnInitialZeroWithinItsRange)
{
    boot({{"zero_modes", 2}});
    load(40'000);
    reset();
    EXPECT_EQ(gross(), 0);
    load(60'000);
    reset();
    EXPECT_EQ(gross(), 60'000);
}

TEST_F(AxdWeighing, ScalesTheRatedLoadToTheMaximumCapacity)
{
    boot();
    send(0x41, "30000");
    send(0xD7);
    load(500'000);
    EXPECT_EQ(gross(), 30'000);
    EXPECT_FLOAT_EQ(readFloat(0x0B), 0.06F);
    reset();
    EXPECT_EQ(readFloat(0x0B), 1);
}

TEST_F(AxdWeighing, CalibratesWithALoad)
{
    boot({{"span_coefficient", 1'010'000}, {"gravity", 9'780'000}});
    load(20'000);
    EXPECT_TRUE(refuses(0xEC));
    send(0xD8);
    EXPECT_TRUE(refuses(0xEC));
    send(0x49, "25000");
    load(120'000);
    send(0xEC);
    EXPECT_EQ(gross(), 25'000);
    EXPECT_EQ(stored("user_zero"), 0);
    send(0xDE);
    powerCycle();
    EXPECT_EQ(read(0x0E), "00020000");
    EXPECT_EQ(gross(), 25'000);
    EXPECT_EQ(firmware->truth().storeCount, 1);
}

TEST_F(AxdWeighing, PutsTheOldCalibrationBackOnAbort)
{
    boot({{"user_zero", 100}, {"user_scale", 2}});
    load(20'000);
    send(0xD8);
    load(30'100);
    send(0xEC);
    send(0xD6);
    EXPECT_EQ(gross(), 60'000);
    EXPECT_TRUE(refuses(0xEC));
}

} // namespace steelyard::sim::axd_weighing_test
