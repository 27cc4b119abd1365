#include "protocols/links/native_port.h"
#include "protocols/links/qt_can_link.h"
#include "protocols/links/serial_port_link.h"
#include "protocols/links/system_ports.h"
#include "protocols/simulator/catalogue.h"
#include "protocols/simulator/serve/rig_server.h"
#include "tests/support/lab.h"

#include <QSerialPort>
#include <QTcpServer>
#include <QTcpSocket>
#include <QThread>

#include <atomic>
#include <future>

namespace steelyard {

namespace {

// The bench on real time, reached through the computer's own links.
class RealLinks : public testing::Test {
protected:
    ~RealLinks() override
    {
        done = true;
        if (farEnd) {
            farEnd->wait();
        }
    }

    template <typename Kind>
    std::unique_ptr<Kind> benchLink(const QString& bus)
    {
        return std::unique_ptr<Kind>(
            static_cast<Kind*>(must(rig->ports().at(rig->busNames().indexOf(bus)).open()).release()));
    }

    // Runs `serve` on a thread of its own, and returns the port number that it announces.
    quint16 startFarEnd(const std::function<void(std::promise<quint16>&)>& serve)
    {
        farEnd.reset(QThread::create([this, serve] { serve(announced); }));
        farEnd->start();
        return announced.get_future().get();
    }

    Clock clock;
    TrafficLog traffic;
    QTemporaryDir folder;
    Store store = must(Store::open(folder.path()));
    std::unique_ptr<sim::Rig> rig = must(sim::makeRig("bench", clock));
    links::SystemPorts ports{clock};
    std::atomic<bool> done = false;
    std::promise<quint16> announced;
    std::unique_ptr<QThread> farEnd;
};

} // namespace

TEST_F(RealLinks, ASerialServerCarriesACellButCannotFollowItsRate)
{
    const quint16 port = startFarEnd([this](std::promise<quint16>& ready) {
        const auto cell = benchLink<SerialLink>("utilcell");
        must(cell->configure({19'200, 1}));
        QTcpServer server;
        server.listen(QHostAddress::LocalHost);
        ready.set_value(server.serverPort());
        server.waitForNewConnection(60'000);
        for (QTcpSocket* socket = server.nextPendingConnection(); !done; socket->flush()) {
            if (socket->waitForReadyRead(1)) {
                must(cell->write(socket->readAll()));
            }
            socket->write(must(cell->read(clock.now(), {})));
        }
    });
    Bus bus(must(ports.find(QString("tcp:127.0.0.1:%1").arg(port))), clock, traffic);
    const FoundDevice found = must(scan(bus, {&familyNamed("utilcell")}, {})).devices.at(0);
    const auto session = must(Session::open(bus, *found.family, found.link));
    EXPECT_EQ(must(planAndApply(*session, store, {.assignments = {{"FIL", 2.0}}}, {})).changes.size(), 1U);
    EXPECT_TRUE(failsWith(planOn(*session, store, {.assignments = {{"baud", 9600.0}}}), ErrorKind::Unsupported,
                          "out of reach"));
    done = true;
    farEnd->wait();
    EXPECT_TRUE(failsWith(session->read(found.family->parameters().at("FIL")), ErrorKind::PortLost));
}

TEST_F(RealLinks, QtsVirtualCanPluginCarriesADCell)
{
    const auto interface = [](quint16 port) { return QString("tcp://127.0.0.1:%1/can0").arg(port); };
    const quint16 port = startFarEnd([&](std::promise<quint16>& ready) {
        // The plugin's own port is fixed, so each test names a free one.
        QTcpServer probe;
        probe.listen(QHostAddress::LocalHost);
        const quint16 free = probe.serverPort();
        probe.close();
        const auto cell = benchLink<CanLink>("mantracan");
        must(cell->configure(500'000, CanMode::Normal));
        const std::unique_ptr<CanLink> plugin = must(links::openQtCan("virtualcan", interface(free)));
        ready.set_value(free);
        while (!done) {
            if (const auto frame = must(plugin->receive(clock.now() + 1ms, {}))) {
                must(cell->send(*frame));
            }
            if (const auto frame = must(cell->receive(clock.now(), {}))) {
                must(plugin->send(*frame));
            }
        }
    });
    Bus bus(must(ports.find("can:virtualcan:" + interface(port))), clock, traffic);
    const FoundDevice found = must(scan(bus, {&familyNamed("mantracan")}, {})).devices.at(0);
    EXPECT_EQ(found.identity.serial, "17204331");
    const auto session = must(Session::open(bus, *found.family, found.link));
    must(planAndApply(*session, store, {.assignments = {{"SZ", -100.0}}}, {}));
    EXPECT_EQ(rig->truth(0).stored.at("SZ"), -100);
}

TEST_F(RealLinks, AnAdapterThatReturnsUnderAnotherNameIsFoundAgain)
{
    auto server = must(sim::RigServer::start(*rig, clock, sim::SlcanDialect::Lawicel));
    const QString name = folder.filePath("ttyUSB0");
    QString path = name;
    QFile::link(server->ports().at(1).port, path);
    links::SystemPorts plugged(clock, [&path] {
        return std::vector<links::SerialAdapter>{{path, "adapter", "403:6001:A1"}};
    });
    Bus bus(must(plugged.find(name)), clock, traffic);
    const Family& family = familyNamed("utilcell");
    const auto session = must(Session::open(bus, family, family.info().usual));

    server.reset();
    QFile::remove(path);
    EXPECT_TRUE(failsWith(session->read(family.parameters().at("FIL")), ErrorKind::PortLost));
    server = must(sim::RigServer::start(*rig, clock, sim::SlcanDialect::Lawicel));
    path = folder.filePath("ttyUSB1");
    QFile::link(server->ports().at(1).port, path);
    EXPECT_EQ(numberOf(must(session->read(family.parameters().at("FIL")))), 4);
}

TEST_F(RealLinks, EachRefusalHasItsOwnCure)
{
    EXPECT_TRUE(failsWith(links::openSerialPort(folder.filePath("none")), ErrorKind::PortMissing, "Plug"));
    EXPECT_TRUE(links::portWasRefused(folder.filePath("none")).message.contains("Close that program"));
#ifdef Q_OS_LINUX
    // Not even root may write this one.
    EXPECT_TRUE(links::portWasRefused("/proc/sys/kernel/ostype").message.contains("dialout"));
#endif
    EXPECT_TRUE(failsWith(links::openQtCan("ixxat", "0"), ErrorKind::PortMissing, "peakcan"));
    for (const char* name : {"tcp:host", "tcp:host:99999", "can:socketcan", "slcan:", ""}) {
        EXPECT_TRUE(failsWith(ports.find(name), ErrorKind::BadInput)) << name;
    }
}

} // namespace steelyard
