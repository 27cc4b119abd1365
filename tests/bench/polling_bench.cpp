// Polling flat out, beside a bare loop that writes the same request and reads its reply, on the same paced line.
#include "core/acquisition/live_feed.h"
#include "core/base/system.h"
#include "protocols/links/system_ports.h"
#include "protocols/registry/families.h"
#include "protocols/simulator/catalogue.h"
#include "protocols/simulator/serve/rig_server.h"

#include <QCoreApplication>
#include <QLoggingCategory>

#include <cstdio>
#include <fcntl.h>
#include <poll.h>
#include <termios.h>
#include <thread>
#include <unistd.h>

namespace steelyard {
namespace {

struct BareExchange {
    const char* protocol;
    std::string opening;
    std::string request;
    std::size_t replyBytes; // with an SLCAN adapter's acknowledgement
    Duration gap{};         // that the protocol demands before a request
};

constexpr Duration benchLength = 8s;

double bareRate(const QString& port, const Family& family, const BareExchange& exchange)
{
    const int line = open(qPrintable(port.section(':', -1)), O_RDWR | O_NOCTTY);
    termios settings{};
    cfmakeraw(&settings);
    settings.c_cflag |= CREAD | CLOCAL | (family.info().stopBits == 2 ? CSTOPB : 0);
    cfsetspeed(&settings, family.info().usual.baud == 19'200 ? B19200 : B9600);
    tcsetattr(line, TCSANOW, &settings);
    std::ignore = write(line, exchange.opening.data(), exchange.opening.size());
    std::this_thread::sleep_for(500ms);
    tcflush(line, TCIFLUSH);
    int count = 0;
    for (const auto end = realNow() + benchLength; realNow() < end; ++count) {
        std::this_thread::sleep_for(exchange.gap);
        std::ignore = write(line, exchange.request.data(), exchange.request.size());
        std::array<char, 64> reply{};
        for (std::size_t got = 0; got < exchange.replyBytes; got += read(line, reply.data(), reply.size())) {
            if (pollfd input{line, POLLIN, 0}; poll(&input, 1, 1000) != 1) {
                throw std::runtime_error(std::string("no whole reply from ") + exchange.protocol + ": " +
                                         std::to_string(got));
            }
        }
    }
    close(line);
    return count / toSeconds(benchLength);
}

double feedRate(const QString& port, const Family& family, Clock& clock)
{
    TrafficLog traffic;
    Bus bus(links::SystemPorts(clock).find(port).value(), clock, traffic);
    const std::shared_ptr<Session> session = Session::open(bus, family, family.info().usual).value();
    const LiveFeed feed(*session, family.parameters().at("weight"), {Pace::Way::Poll, 0s});
    clock.sleepFor(2s);
    const qint64 before = feed.counts().samples;
    clock.sleepFor(benchLength);
    return static_cast<double>(feed.counts().samples - before) / toSeconds(benchLength);
}

void measurePolling()
{
    Clock clock;
    const std::unique_ptr<sim::Rig> rig = sim::makeRig("bench", clock).value();
    const std::unique_ptr<sim::RigServer> server =
        sim::RigServer::start(*rig, clock, sim::SlcanDialect::Lawicel).value();
    const std::vector<sim::ServedPort> ports = server->ports();
    for (const BareExchange& exchange :
         std::vector<BareExchange>{{"mantracan", "C\rS6\rO\r", "t0012010A\r", 20},
                                   {"utilcell", "\rCHK01,2\r", "VAL01\r", 11},
                                   {"scmbus", "", "\x01\x10\r\xFF", 13, SerialFormat{9600, 2}.timeOf(4)},
                                   {"em100", "\r", "GW\r", 20},
                                   {"em100-canopen", "C\rS6\rO\r", "t60184000290100000000\r", 24}}) {
        const QString port = std::ranges::find(ports, exchange.protocol, &sim::ServedPort::bus)->port;
        const Family& family = *findFamily(allFamilies(), exchange.protocol).value();
        const double bare = bareRate(port, family, exchange);
        const double own = feedRate(port, family, clock);
        std::printf("%-14s %6.1f a second, bare loop %6.1f: %.2f\n", exchange.protocol, own, bare, own / bare);
    }
}

} // namespace
} // namespace steelyard

int main(int argc, char** argv)
try {
    const QCoreApplication application(argc, argv);
    QLoggingCategory::setFilterRules("default.info=false");
    steelyard::measurePolling();
} catch (const std::exception& error) {
    std::puts(error.what());
    return 1;
}
