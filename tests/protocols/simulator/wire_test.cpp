#include "tests/protocols/simulator/fake_rig.h"

#include <thread>

namespace steelyard::sim {
namespace {

struct SerialBus : testing::Test, FakeRig {
    FakeFirmware& device = add({"two"});
    void SetUp() override { openSerial("two"); }
};

TEST_F(SerialBus, PacesBytesByTheFormat)
{
    const Instant start = clock.now();
    ASSERT_TRUE(serial->configure({9600, 2}));
    ASSERT_TRUE(serial->write("?"));
    EXPECT_EQ(serial->read(start + 1s, {}).value(), "o");
    EXPECT_NEAR(toSeconds(clock.now() - start), (11 + 10) / 9600.0, 1e-8);
    EXPECT_EQ(listen(), "k\r");
}

TEST_F(SerialBus, AWrongRateFailsBothWays)
{
    ASSERT_TRUE(serial->configure({19200}));
    EXPECT_EQ(ask("?"), "");
    ASSERT_TRUE(serial->configure({9600}));
    ASSERT_TRUE(serial->write("?"));
    ASSERT_TRUE(serial->configure({19200}));
    const std::string garbage = listen();
    EXPECT_FALSE(garbage.empty());
    EXPECT_EQ(garbage.find_first_of("ok\r"), std::string::npos);
}

TEST_F(SerialBus, RepliesCollide)
{
    FakeFirmware& twin = add({"two"});
    EXPECT_EQ(ask("?"), "ok\r");
    device.reply = "36";
    twin.reply = "555";
    EXPECT_EQ(ask("?"), "\xB1\xB4"
                        "5");
}

TEST_F(SerialBus, OnlyOnTwoWiresDoesTheHostCorruptAReply)
{
    EXPECT_EQ(ask("?a"), "\xE1k\r"); // 0x6F & 0x61, with the top bit set
    add({"four"});
    openSerial("four");
    fault("echo");
    EXPECT_EQ(ask("?a"), "ok\r");
}

TEST_F(SerialBus, AStreamThatIsTooFastLosesWholeLines)
{
    add({"four"});
    openSerial("four");
    std::string heard = ask("S", 1s);
    heard += ask("X", 100ms);
    EXPECT_EQ(listen(1s), "");
    EXPECT_GE(heard.size(), 960U);
    EXPECT_EQ(QByteArray::fromStdString(heard).replace("12345678\r", ""), "");
    EXPECT_LT(ask("S", 30s).size(), 20000U);
}

TEST_F(SerialBus, EchoesAndBatches)
{
    fault("echo");
    fault("batches");
    const Instant start = clock.now();
    ASSERT_TRUE(serial->write("?"));
    EXPECT_EQ(serial->read(start + 1s, {}).value(), "?ok\r");
    EXPECT_EQ(clock.now() - start, 16ms);
}

TEST_F(SerialBus, EveryFifthReplyIsLate)
{
    fault("late");
    for (int count = 1; count <= 10; ++count) {
        EXPECT_EQ(ask("?", 690ms), count % 5 == 0 ? "" : "ok\r");
        EXPECT_EQ(listen(), count % 5 == 0 ? "ok\r" : "");
    }
}

TEST_F(SerialBus, AnOldReplyWaitsAfterOpeningAndARateChange)
{
    fault("stale");
    rig.setStaleReply("two", "old");
    openSerial("two");
    EXPECT_EQ(ask("?"), "oldok\r");
    ASSERT_TRUE(serial->configure({19200}));
    EXPECT_EQ(listen(0s), "ok\r");
}

TEST_F(SerialBus, NoiseHitsAboutOneByteIn150)
{
    fault("noise");
    device.reply = std::string(3000, 'a');
    const auto intact = std::ranges::count(ask("?", 4s), 'a');
    EXPECT_NEAR(3000 - intact, 20, 15);
}

TEST_F(SerialBus, AnotherMasterPolls)
{
    rig.setMasterRequest("two", "?");
    fault("master");
    EXPECT_EQ(listen(150ms), "?ok\r?ok\r");
    fault("master", false);
    EXPECT_EQ(listen(1s), "");
}

TEST_F(SerialBus, HooksHitTheMessageNamed)
{
    for (const std::optional<Duration> thinking : {std::optional<Duration>(), std::optional<Duration>(4ms)}) {
        device.thinking = thinking;
        rig.dropReplyTo("two", 2);
        rig.dropMessage("two", 3);
        rig.delayReplyTo("two", 4, 1s);
        EXPECT_EQ(ask("?"), "ok\r");
        EXPECT_EQ(ask("?"), "");
        EXPECT_EQ(ask("?"), "");
        EXPECT_EQ(ask("?", 1s), "");
        EXPECT_EQ(listen(), "ok\r");
    }
    EXPECT_EQ(rig.truth(0).working["bytes"], 6);
    EXPECT_EQ(rig.messageCount("two"), 8);
    EXPECT_EQ(rig.sentBytes("two"), std::vector<std::string>(8, "?"));
}

TEST_F(SerialBus, ADeviceWithoutPowerIsSilent)
{
    rig.cutPowerAt("two", 1);
    EXPECT_EQ(ask("?"), "");
    rig.setState({});
    EXPECT_EQ(ask("?"), "ok\r");
    EXPECT_EQ(rig.truth(0).restartCount, 2);
    rig.setDevicePower(0, false);
    EXPECT_EQ(ask("?"), "");
}

TEST_F(SerialBus, TellsWhyAPortCannotBeUsed)
{
    EXPECT_EQ(rig.ports()[0].name, "sim:fake/two");
    EXPECT_TRUE(failedWith(open("two"), ErrorKind::PortBusy));
    rig.unplugAt("two", 1);
    EXPECT_TRUE(failedWith(serial->write("?"), ErrorKind::PortLost));
    EXPECT_TRUE(failedWith(open("two"), ErrorKind::PortMissing));
    rig.setState({});
    EXPECT_TRUE(failedWith(serial->read(clock.now(), {}), ErrorKind::PortLost));
    EXPECT_TRUE(open("two"));
    fault("busy");
    EXPECT_TRUE(failedWith(open("two"), ErrorKind::PortBusy));
    fault("forbidden");
    EXPECT_TRUE(failedWith(open("two"), ErrorKind::PortForbidden));
}

TEST_F(SerialBus, AnotherThreadEndsAWait)
{
    std::stop_source stop;
    const Instant start = clock.now();
    clock.enlist();
    const std::jthread other([&] {
        clock.sleepFor(1s);
        stop.request_stop();
        clock.sleepFor(1s);
        rig.setState({.plugged = false});
        clock.leave();
    });
    EXPECT_EQ(serial->read(Instant::max(), stop.get_token()).value(), "");
    EXPECT_EQ(clock.now() - start, 1s);
    EXPECT_TRUE(failedWith(serial->read(Instant::max(), {}), ErrorKind::PortLost));
    EXPECT_EQ(clock.now() - start, 2s);
}

struct CanBus : testing::Test, FakeRig {
    FakeFirmware& device = add({"can", "two"});
    CanFrame request = CanFrame::of(0x600, {1, 2});
    CanFrame answer = CanFrame::of(0x580, {1, 2});
};

TEST_F(CanBus, PacesFramesAndLetsTheLowestIdentifierWin)
{
    add({"can"}).canId = 0x100;
    openCan();
    const Instant start = clock.now();
    ASSERT_TRUE(can->send(request));
    EXPECT_EQ(nextFrame(), CanFrame::of(0x100, {1, 2}));
    EXPECT_EQ(nextFrame(), answer);
    EXPECT_EQ(clock.now() - start, 3 * (47 + 16) * 8us);
    EXPECT_EQ(rig.truth(0).working["frames"], 2);
}

TEST_F(CanBus, AnUnacknowledgedFrameStaysPendingUntilConfigured)
{
    openCan(250000);
    ASSERT_TRUE(can->send(request));
    EXPECT_FALSE(nextFrame());
    EXPECT_EQ(can->state(), CanState::ErrorPassive);
    ASSERT_TRUE(can->configure(125000, CanMode::Normal));
    EXPECT_EQ(can->state(), CanState::Healthy);
    EXPECT_FALSE(nextFrame());

    rig.cutPowerAt("can", 1);
    ASSERT_TRUE(can->send(request));
    EXPECT_FALSE(nextFrame());
    rig.setState({});
    EXPECT_EQ(nextFrame(), answer);
}

TEST_F(CanBus, ListenOnlyHearsTheMasterAndSendsNothing)
{
    openCan(125000, CanMode::ListenOnly);
    ASSERT_TRUE(can->send(request));
    EXPECT_FALSE(nextFrame());
    rig.setMasterRequest("can", request);
    fault("master");
    EXPECT_EQ(nextFrame(), request);
    EXPECT_EQ(nextFrame(), answer);
}

TEST_F(CanBus, LosesRepliesAndGoesBusOff)
{
    openCan();
    rig.dropReplyTo("can", 1);
    ASSERT_TRUE(can->send(request));
    EXPECT_FALSE(nextFrame());
    fault("bus-off");
    ASSERT_TRUE(can->send(request));
    EXPECT_FALSE(nextFrame());
    EXPECT_EQ(can->state(), CanState::BusOff);
    EXPECT_EQ(rig.truth(0).working["frames"], 1);
    EXPECT_EQ(rig.sentFrames("can"), std::vector(2, request));
}

} // namespace
} // namespace steelyard::sim
