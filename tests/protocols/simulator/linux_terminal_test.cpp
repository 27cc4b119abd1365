#include "protocols/simulator/serve/rig_server.h"
#include "tests/protocols/simulator/fake_rig.h"

#include <asm/termbits.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>

namespace steelyard::sim {
namespace {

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
