#include "protocols/simulator/serve/rig_server.h"
#include "tests/protocols/simulator/fake_rig.h"

#include <asm/termbits.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>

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

struct TerminalClient {
    int descriptor;

    TerminalClient(const QString& path, unsigned baud)
        : descriptor(::open(qPrintable(path), O_RDWR | O_NOCTTY | O_NONBLOCK))
    {
        termios2 settings{};
        EXPECT_EQ(ioctl(descriptor, TCGETS2, &settings), 0);
        settings.c_cflag = (settings.c_cflag & ~CBAUD) | BOTHER;
        settings.c_ispeed = settings.c_ospeed = baud;
        EXPECT_EQ(ioctl(descriptor, TCSETS2, &settings), 0);
    }
    ~TerminalClient() { ::close(descriptor); }

    // Waits long for a reply that is expected, and briefly to see that none comes.
    [[nodiscard]] std::string ask(const std::string& request, std::size_t expected) const
    {
        EXPECT_EQ(::write(descriptor, request.data(), request.size()), std::ssize(request));
        std::string heard;
        pollfd input{.fd = descriptor, .events = POLLIN};
        char byte = 0;
        while (::poll(&input, 1, expected == 0 ? 200 : (heard.size() < expected ? 10'000 : 0)) == 1 &&
               ::read(descriptor, &byte, 1) == 1) {
            heard.push_back(byte);
        }
        return heard;
    }
};

struct Served : testing::Test, FakeRig {
    std::unique_ptr<RigServer> server;

    Served() : FakeRig(Clock::Kind::Real)
    {
        add({"two", "can"}).baud = 14400;
        server = RigServer::start(rig, clock, SlcanDialect::Canable).value();
    }
};

TEST_F(Served, ClientsComeAndGoAndNeedTheRightRate)
{
    const QString path = server->ports()[0].port;
    EXPECT_EQ(TerminalClient(path, 9600).ask("?", 0), "");
    EXPECT_EQ(TerminalClient(path, 14400).ask("?", 3), "ok\r");
}

TEST_F(Served, AClientsLockIsLifted)
{
    const TerminalClient client(server->ports()[0].port, 14400);
    ASSERT_EQ(ioctl(client.descriptor, TIOCEXCL), 0);
    EXPECT_EQ(client.ask("?", 3), "ok\r");
    int locked = 1;
    EXPECT_EQ(ioctl(client.descriptor, TIOCGEXCL, &locked), 0);
    EXPECT_EQ(locked, 0);
}

TEST_F(Served, ASlcanPortCarriesNothingWhileUnplugged)
{
    ASSERT_TRUE(server->ports()[2].port.startsWith("slcan:/dev/pts/"));
    const TerminalClient client(server->ports()[2].port.mid(6), 115200);
    EXPECT_EQ(client.ask("S4\rO\rt6000\r", 6), "t5800\r");
    rig.setState({.plugged = false});
    EXPECT_EQ(client.ask("t6000\r", 0), "");
    rig.setState({});
    EXPECT_EQ(client.ask("t6000\r", 6), "t5800\r");
}

TEST_F(Served, ADeafAdapterNoticesThatItsPortWasOpened)
{
    fault("deaf");
    const TerminalClient client(server->ports()[2].port.mid(6), 115200);
    EXPECT_EQ(client.ask("S4\rO\rt6000\r", 0), "");
    EXPECT_EQ(rig.messageCount("can"), 0);
}

TEST_F(Served, OutputThatNobodyReadsIsThrownAway)
{
    const TerminalClient client(server->ports()[0].port, 14400);
    ASSERT_EQ(::write(client.descriptor, "?", 1), 1);
    clock.sleepFor(2s);
    EXPECT_EQ(client.ask("", 0), "");
}

} // namespace
} // namespace steelyard::sim
