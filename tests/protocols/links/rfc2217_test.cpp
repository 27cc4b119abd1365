#include "protocols/links/system_ports.h"
#include "protocols/links/telnet_codec.h"
#include "protocols/simulator/catalogue.h"
#include "tests/support/lab.h"

#include <QTcpServer>
#include <QTcpSocket>
#include <QThread>
#include <QtEndian>

#include <atomic>
#include <future>

namespace steelyard {

namespace {

// A server on loopback, written from RFC 854 and RFC 2217, with a bus of the bench behind it.
class TelnetServer : public testing::Test {
protected:
    ~TelnetServer() override
    {
        done_ = true;
        thread_->wait();
    }

    // Gives HOST:PORT. Without a bus, the server returns the data that it gets.
    QString start(const QString& bus = {})
    {
        thread_.reset(QThread::create([this, bus] { serve(bus); }));
        thread_->start();
        return QString("127.0.0.1:%1").arg(port_.get_future().get());
    }

    QByteArray greeting = hex("ff fb 03 ff fd 03 ff fb 01");
    bool hasComPort = true;
    int refusedRate = 0;
    std::atomic<int> rate = 9600;
    std::atomic<int> stopBits = 1;
    std::atomic<int> dataBits = 8;
    std::atomic<int> parityCode = 1;

    Clock clock;
    TrafficLog traffic;
    QTemporaryDir folder;
    Store store = must(Store::open(folder.path()));
    std::unique_ptr<sim::Rig> rig = must(sim::makeRig("bench", clock));
    links::SystemPorts ports{clock};

private:
    void serve(const QString& bus)
    {
        const std::unique_ptr<Link> link =
            bus.isEmpty() ? nullptr : must(rig->ports().at(rig->busNames().indexOf(bus)).open());
        auto* const wire = static_cast<SerialLink*>(link.get());
        QTcpServer server;
        server.listen(QHostAddress::LocalHost);
        port_.set_value(server.serverPort());
        server.waitForNewConnection(60'000);
        QTcpSocket* const socket = server.nextPendingConnection();
        socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        socket->write(greeting);
        for (QByteArray input; !done_; socket->flush()) {
            if (socket->waitForReadyRead(1)) {
                input += socket->readAll();
            }
            QByteArray data;
            while (takeOne(input, data, *socket)) {
            }
            if (wire != nullptr) {
                must(wire->configure({rate, stopBits}));
                must(data.isEmpty() ? Result<void>() : wire->write(data));
                data = must(wire->read(clock.now(), {}));
            }
            socket->write(data.replace(hex("ff"), hex("ff ff")));
        }
    }

    // False once no whole byte or command is left.
    bool takeOne(QByteArray& input, QByteArray& data, QTcpSocket& socket)
    {
        qsizetype length = 3;
        if (!input.startsWith(hex("ff")) || input.startsWith(hex("ff ff"))) {
            data += input.left(1);
            length = input.startsWith(hex("ff")) ? 2 : 1;
        } else if (input.startsWith(hex("ff fa 2c")) && input.contains(hex("ff f0"))) {
            length = input.indexOf(hex("ff f0")) + 2;
            socket.write(hex("ff fa 2c") + obey(input[3], input.mid(4, length - 6)) + hex("ff f0"));
        } else if (input.startsWith(hex("ff fa"))) {
            return false;
        } else if (input.startsWith(hex("ff fb 2c"))) {
            socket.write(hex(hasComPort ? "ff fd 2c" : "ff fe 2c"));
        }
        const bool whole = input.size() >= length;
        input.remove(0, whole ? length : 0);
        return whole;
    }

    QByteArray obey(char code, QByteArray value)
    {
        if (code == 1) {
            const int asked = qFromBigEndian<qint32>(value.data());
            rate = asked != refusedRate ? asked : 9600;
            qToBigEndian<qint32>(rate, value.data());
        } else if (code == 2) {
            dataBits = value[0];
        } else if (code == 3) {
            parityCode = value[0];
        } else if (code == 4) {
            stopBits = value[0];
        }
        return static_cast<char>(code + 100) + value;
    }

    std::atomic<bool> done_ = false;
    std::promise<quint16> port_;
    std::unique_ptr<QThread> thread_;
};

} // namespace

TEST_F(TelnetServer, ACellIsFollowedToANewRateAndFoundThere)
{
    refusedRate = 4800;
    Bus bus(must(ports.find("rfc2217:" + start("utilcell"))), clock, traffic);
    const Family& family = familyNamed("utilcell");
    auto session = must(Session::open(bus, family, family.info().usual));
    EXPECT_TRUE(failsWith(planOn(*session, store, {.assignments = {{"baud", 4800.0}}}), ErrorKind::Unsupported,
                          "out of reach"));
    must(planAndApply(*session, store, {.assignments = {{"baud", 38'400.0}}}, fullConsent));
    EXPECT_EQ(rig->truth(1).stored.at("BAU"), 38'400);
    session.reset();
    EXPECT_EQ(must(scan(bus, {&family}, {.firstOnly = true})).devices.at(0).link, (LinkSettings{1, 38'400}));
    EXPECT_TRUE(failsWith(scan(bus, {&family}, {.baud = 4800}), ErrorKind::Unsupported, "4800 baud"));
}

TEST_F(TelnetServer, EveryByteCrossesAndARefusedRateLeavesTheOldOne)
{
    refusedRate = 14'400;
    const std::unique_ptr<Link> opened = must(must(ports.find("rfc2217:" + start())).open());
    auto& link = static_cast<SerialLink&>(*opened);
    must(link.configure({57'600, 2}));
    EXPECT_TRUE(failsWith(link.configure({14'400, 1}), ErrorKind::Unsupported, "14400 baud"));
    EXPECT_EQ(rate, 57'600);
    EXPECT_EQ(stopBits, 2);

    QByteArray sent = hex("ff ff fb 01 0d 00 ff f0");
    for (int byte = 0; byte < 256; ++byte) {
        sent += static_cast<char>(byte);
    }
    must(link.write(sent));
    QByteArray returned;
    for (const Instant deadline = clock.now() + 30s; returned.size() < sent.size() && clock.now() < deadline;) {
        returned += must(link.read(deadline, {}));
    }
    EXPECT_EQ(returned, sent);
}

// The codes are those of SET-PARITY in RFC 2217.
TEST_F(TelnetServer, DataBitsAndParityAreSet)
{
    const std::unique_ptr<Link> opened = must(must(ports.find("rfc2217:" + start())).open());
    for (const auto& [framing, code] : {std::pair{"7O1", 2}, {"7E2", 3}, {"8N1", 1}}) {
        must(static_cast<SerialLink&>(*opened).configure(must(SerialFormat::of(9600, framing))));
        EXPECT_EQ(dataBits, framing[0] - '0');
        EXPECT_EQ(parityCode, code);
    }
}

TEST_F(TelnetServer, OneWithoutTheOptionIsRefusedWithTheCure)
{
    hasComPort = false;
    const QString server = start();
    EXPECT_TRUE(failsWith(must(ports.find("rfc2217:" + server)).open(), ErrorKind::PortMissing, "tcp:" + server));
    EXPECT_TRUE(failsWith(ports.find("rfc2217:host"), ErrorKind::BadInput, "rfc2217:HOST:PORT"));
}

TEST_F(TelnetServer, BehindTcpItIsNamedWithTheCure)
{
    const QString server = start("utilcell");
    Bus bus(must(ports.find("tcp:" + server)), clock, traffic);
    const Family& family = familyNamed("utilcell");
    EXPECT_TRUE(
        failsWith(Session::open(bus, family, family.info().usual), ErrorKind::PortMissing, "rfc2217:" + server));
    EXPECT_TRUE(failsWith(scan(bus, {&family}, {}), ErrorKind::PortMissing, "Telnet"));
}

TEST(Telnet, CommandsArePartedFromDataAtEverySplit)
{
    const QByteArray stream = hex("41 ff ff ff fd 2c 42 ff f1 ff fa 2c 65 00 00 ff ff 00 ff f0 43");
    for (qsizetype split = 0; split <= stream.size(); ++split) {
        links::telnet::Decoder decoder;
        auto [data, commands] = decoder.feed(stream.left(split));
        const auto rest = decoder.feed(stream.mid(split));
        commands.insert(commands.end(), rest.commands.begin(), rest.commands.end());
        EXPECT_EQ(data + rest.data, hex("41 ff 42 43"));
        ASSERT_EQ(commands.size(), 2U);
        EXPECT_EQ(links::telnet::encode(commands[0]), hex("ff fd 2c"));
        EXPECT_EQ(commands[1].parameters, hex("65 00 00 ff 00"));
    }
}

TEST(Telnet, ANegativeWeightInABinaryStreamIsNoGreeting)
{
    EXPECT_FALSE(links::telnet::isGreeting(hex("ff fd 01 a3 03 02")));
    EXPECT_TRUE(links::telnet::isGreeting(hex("ff fd 2c")));
}

} // namespace steelyard
