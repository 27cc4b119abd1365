#include "tests/protocols/simulator/firmware/dcell_bench.h"

namespace steelyard::sim::dcell_stream_test {

using namespace dcell_bench;

struct DCellStream : DCellBench {
    void stream(Settings settings)
    {
        settings.insert({{"STRMTYPE", 1}, {"MSG1EN", 1}, {"MSG1IDL", 0x181}});
        fit(settings);
        heardFrames();
    }

    Frames during(Duration duration)
    {
        wait(duration);
        return heardFrames();
    }

    void expectBytes(double value, int format, int subFormat, const std::string& hex)
    {
        const CanFrame expected = frame(0x181, hex);
        stream(
            {{"USR1", value}, {"MSG1SRC", 81}, {"MSG1FM", format}, {"MSG1SFM", subFormat}, {"MSG1PL", expected.size}});
        EXPECT_EQ(during(100ms), Frames{expected}) << value << " in format " << format << '.' << subFormat;
    }
};

TEST_F(DCellStream, EncodesEveryFormat)
{
    expectBytes(-100, 0, 0, "C2 C8 00 00");
    expectBytes(199.6, 1, 0, "C8");
    expectBytes(-2, 2, 0, "FE");
    expectBytes(-2, 3, 0, "82");
    expectBytes(40000, 4, 0, "9C 40");
    expectBytes(-2, 5, 0, "FF FE");
    expectBytes(-2, 6, 0, "80 02");
    expectBytes(66051, 7, 0, "00 01 02 03");
    expectBytes(-2, 8, 0, "FF FF FF FE");
    expectBytes(-2, 9, 0, "80 00 00 02");
}

TEST_F(DCellStream, SaturatesAtTheEndsOfAFormat)
{
    expectBytes(-5, 1, 0, "00");
    expectBytes(-500, 2, 0, "80");
    expectBytes(-500, 3, 0, "FF");
    expectBytes(1e30, 8, 0, "00 98 96 7F");
}

TEST_F(DCellStream, OrdersBytesAsTheSubFormatSays)
{
    const float bytes1234 = std::bit_cast<float>(0x01020304);
    expectBytes(bytes1234, 0, 1, "04 03 02 01");
    expectBytes(bytes1234, 0, 2, "03 04 01 02");
    expectBytes(bytes1234, 0, 3, "02 01 04 03");
    expectBytes(0x0102, 4, 1, "02 01");
    expectBytes(0x0102, 4, 2, "01 02");
    expectBytes(0x0102, 4, 3, "02 01");
    expectBytes(1, 1, 3, "01");
}

TEST_F(DCellStream, PlacesTheScaledValueAmongFixedBytes)
{
    bridge.signal = 1;
    stream({{"MSG1PL", 4},
            {"MSG1B1", 0xAA},
            {"MSG1B4", 0xBB},
            {"MSG1B5", 0xCC},
            {"MSG1SP", 2},
            {"MSG1FM", 4},
            {"MSG1GAI", 1000},
            {"MSG1OFS", 1}});
    EXPECT_EQ(during(100ms), Frames{frame(0x181, "AA 03 E7 BB")});
    stream({{"MSG1SP", 7}, {"IDSIZE", 1}, {"MSG1IDH", 2}});
    EXPECT_EQ(during(100ms), Frames{frame(0x20181, "00 00 00 00 00 00 3F 80", true)});
}

TEST_F(DCellStream, KeepsFourIntervals)
{
    stream({{"MSG2EN", 1}, {"MSG2INT", 200}, {"MSG3EN", 1}, {"MSG3INT", 250}, {"MSG4EN", 1}, {"MSG4INT", 1000}});
    EXPECT_EQ(during(1s).size(), 10U + 5 + 4 + 1);
    const Instant next = firmware->nextOutput().value();
    EXPECT_TRUE(during(next - now - 1ns).empty());
    EXPECT_FALSE(during(1ns).empty());
}

TEST_F(DCellStream, SendsOnChange)
{
    for (const auto& [trigger, atRest, withAStep] : {std::array{0U, 1U, 1U}, {1U, 1U, 2U}, {2U, 0U, 1U}}) {
        stream({{"MSG1TRG", trigger}, {"MSG1INT", 1000}});
        wait(500ms);
        heardFrames();
        EXPECT_EQ(during(1s).size(), atRest) << trigger;
        bridge.signal += 0.5;
        EXPECT_EQ(during(1s).size(), withAStep) << trigger;
    }
}

TEST_F(DCellStream, StartsByCommandWithTheSettingsOfTheLastReset)
{
    fit();
    EXPECT_TRUE(write(Msg1En, 1) && execute(StrmOn));
    EXPECT_TRUE(during(1s).empty());
    reset();
    EXPECT_EQ(firmware->nextOutput(), std::nullopt);
    EXPECT_TRUE(execute(StrmOn));
    EXPECT_EQ(firmware->truth().working.at("streaming"), 1);
    EXPECT_EQ(during(1s).size(), 10U);
    EXPECT_TRUE(execute(StrmOff));
    EXPECT_TRUE(during(1s).empty());
}

TEST_F(DCellStream, IgnoresTheStopCommandWhenAutomatic)
{
    stream({});
    EXPECT_TRUE(execute(StrmOff));
    EXPECT_EQ(during(1s).size(), 10U);
}

// The manual's stop example names the SON parameters where it means SOFF.
TEST_F(DCellStream, FollowsCanOpenStartAndStop)
{
    stream({{"STRMTYPE", 2}, {"SONB1", 1}, {"SONB3", 9}, {"SOFFB1", 2}});
    EXPECT_TRUE(ask(frame(0, "01 05"), 1s).empty());
    EXPECT_TRUE(ask(frame(5, "01 00"), 1s).empty());
    EXPECT_EQ(ask(frame(0, "01 00"), 1s).size(), 10U);
    EXPECT_TRUE(ask(frame(0, "02 00"), 1s).empty());
}

} // namespace steelyard::sim::dcell_stream_test
