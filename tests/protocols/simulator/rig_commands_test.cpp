#include "protocols/simulator/rig_commands.h"
#include "tests/protocols/simulator/fake_rig.h"

namespace steelyard::sim {
namespace {

struct RigCommands : testing::Test, FakeRig {};

TEST_F(RigCommands, MoveTheLoadOverTheDeck)
{
    add({"two"}, DeckPosition{0, 0.5});
    add({"two"}, DeckPosition{1, 0.5});
    add({"two"});
    ASSERT_TRUE(runRigCommand(rig, " load\t400.0 \r"));
    ASSERT_TRUE(runRigCommand(rig, "position 0.25 1"));
    clock.sleepFor(2s);
    openSerial("two");
    ask("W");
    EXPECT_NEAR(rig.truth(0).working["signal"], 0.6, 1e-5);
    EXPECT_NEAR(rig.truth(1).working["signal"], 0.2, 1e-5);
    EXPECT_NEAR(rig.truth(2).working["signal"], 0.8, 1e-5);
}

TEST_F(RigCommands, ReachEveryControl)
{
    add({"two"});
    for (const char* line :
         {"", "temperature -5", "input 0 1 on", "power off", "cable out", "fault echo on", "vibration 1 5"}) {
        EXPECT_TRUE(runRigCommand(rig, line)) << line;
    }
    EXPECT_EQ(rig.state().temperature, -5);
    EXPECT_FALSE(rig.state().powered);
    EXPECT_FALSE(rig.state().plugged);
    EXPECT_TRUE(rig.faults().front().active);
    EXPECT_EQ(rig.truth(0).working["input1"], 1);
}

TEST_F(RigCommands, RefuseBadLinesAndChangeNothing)
{
    add({"two"});
    for (const char* line :
         {"lift 1", "load", "load 1 2", "load 1,5", "load 1,500", "load nan", "load inf", "load 1e300", "position 0 2",
          "temperature -300", "power 1", "fault gremlins on", "input 1 0 on"}) {
        EXPECT_TRUE(failedWith(runRigCommand(rig, line), ErrorKind::BadInput)) << line;
    }
    EXPECT_EQ(rig.state().load, 0);
    EXPECT_EQ(rig.state().x, 0.5);
}

} // namespace
} // namespace steelyard::sim
