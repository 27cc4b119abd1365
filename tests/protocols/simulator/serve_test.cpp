#include "protocols/simulator/serve/slcan_adapter.h"
#include "tests/protocols/simulator/fake_rig.h"

namespace steelyard::sim {
namespace {

struct Slcan : testing::Test, FakeRig {
    std::optional<SlcanAdapter> adapter;

    void plugIn(SlcanDialect dialect)
    {
        add({"can"});
        openCan();
        adapter.emplace(*can, clock, dialect);
    }

    std::string say(std::string_view line)
    {
        const std::string first = adapter->exchange(line).value();
        clock.sleepFor(10ms);
        return first + adapter->exchange("").value();
    }
};

TEST_F(Slcan, LawicelAcknowledgesOrRings)
{
    plugIn(SlcanDialect::Lawicel);
    EXPECT_EQ(say("C\rO\rt6000\rS9\r"), "\a\a\a\a");
    EXPECT_EQ(say("S4\rO\rS5\r"), "\r\r\a");
    EXPECT_EQ(say("t6002ab"), "");
    EXPECT_EQ(say("01\r"), "z\rt5802AB01\r");
    EXPECT_EQ(say("R000006003\r"), "Z\rR000005803\r");
    EXPECT_EQ(say("t\rt8000\rt6009\rt6001\rt6001G0\rt600000\r"), "\a\a\a\a\a\a");
    EXPECT_EQ(say("V\rF\r"), "V1013\rF00\r");
    EXPECT_EQ(say("C\rL\rt6000\r"), "\r\r\a");
    EXPECT_EQ(say("C\rS5\rO\rt6000\r"), "\r\r\rz\r");
    EXPECT_EQ(say("F\r"), "FA4\r"); // a bus error, although it is not bus-off
}

TEST_F(Slcan, LawicelStampsFramesWithMilliseconds)
{
    plugIn(SlcanDialect::Lawicel);
    EXPECT_EQ(say("Z1\rS4\rO\rt6000\r"), "\r\r\rz\rt5800000A\r");
}

TEST_F(Slcan, CanableAcknowledgesNothing)
{
    plugIn(SlcanDialect::Canable);
    EXPECT_EQ(say("C\rS4\rL\rt6000\r"), "");
    EXPECT_EQ(say("O\rt6000\r"), "t5800\r");
    EXPECT_GT(say("V\r").size(), 20U);
}

TEST_F(Slcan, CanableJoinsTheBusAlthoughToldToListen)
{
    plugIn(SlcanDialect::Canable);
    EXPECT_EQ(say("S4\rM1\rO\rt6000\r"), "t5800\r");
}

TEST_F(Slcan, CanableRepeatsItsLastFrameForAnEmptyLine)
{
    plugIn(SlcanDialect::Canable);
    EXPECT_EQ(say("\rS4\rO\rt6000\r"), "t5800\r");
    EXPECT_EQ(say("\r\r"), "t5800\rt5800\r");
}

TEST_F(Slcan, LawicelIgnoresAnEmptyLine)
{
    plugIn(SlcanDialect::Lawicel);
    EXPECT_EQ(say("S4\rO\rt6000\r"), "\r\rz\rt5800\r");
    EXPECT_EQ(say("\r\r"), "");
}

TEST_F(Slcan, ADeafAdapterRestartsWhenItsPortIsOpened)
{
    plugIn(SlcanDialect::Lawicel);
    ASSERT_TRUE(adapter->portOpened());
    EXPECT_EQ(say("S4\rO\r"), "\r\r");
    adapter->setFaults({.deaf = true});
    ASSERT_TRUE(adapter->portOpened());
    clock.sleepFor(1490ms);
    EXPECT_EQ(say("S4\rO\r"), "");
    EXPECT_EQ(say("t6000\rS4\rO\rt6000\r"), "\a\r\rz\rt5800\r");
}

TEST_F(Slcan, SerialNoiseFlipsBitsBothWays)
{
    plugIn(SlcanDialect::Canable);
    say("S4\rO\r");
    adapter->setFaults({.serialNoise = true});
    int damagedReplies = 0;
    for (int count = 0; count < 1000; ++count) {
        const std::string reply = say("t600411111111\r");
        const bool sentWhole = rig.sentFrames("can").back() == CanFrame::of(0x600, {0x11, 0x11, 0x11, 0x11});
        damagedReplies += sentWhole && !reply.empty() && reply != "t580411111111\r" ? 1 : 0;
    }
    EXPECT_NEAR(damagedReplies, 28, 20); // one byte in 500
    EXPECT_TRUE(std::ranges::any_of(rig.sentFrames("can"), [](const CanFrame& sent) {
        return sent != CanFrame::of(0x600, {0x11, 0x11, 0x11, 0x11});
    }));
}

} // namespace
} // namespace steelyard::sim
