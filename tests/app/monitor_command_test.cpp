// The built command listens to the rig `plc`, which this process serves on pseudo-terminals.

#include "protocols/simulator/catalogue.h"
#include "protocols/simulator/serve/rig_server.h"
#include "tests/support/processes.h"

#include <QFile>
#include <QJsonDocument>

namespace steelyard {
namespace {

class MonitorOverTerminals : public testing::Test {
protected:
    void serve(sim::SlcanDialect dialect = sim::SlcanDialect::Lawicel)
    {
        server = must(sim::RigServer::start(*rig, clock, dialect));
    }

    [[nodiscard]] QString port(const QString& bus) const
    {
        const std::vector<sim::ServedPort> ports = server->ports();
        return std::ranges::find(ports, bus, &sim::ServedPort::bus)->port;
    }

    CommandLine cli;
    Clock clock;
    std::unique_ptr<sim::Rig> rig = must(sim::makeRig("plc", clock));
    std::unique_ptr<sim::RigServer> server;
};

TEST_F(MonitorOverTerminals, SendsNoByteAndEndsWithItsResultWhenInterrupted)
{
    serve();
    const QString trace = cli.folder.filePath("bus.trace");
    QProcess process;
    cli.start(process, {"monitor", "--port", port("scmbus"), "--seconds", "600", "--output", trace, "--json"});
    EXPECT_TRUE(eventually([&] { return QFile(trace).size() > 3000; }));
    process.terminate();
    ASSERT_TRUE(process.waitForFinished());
    const QJsonDocument heard = QJsonDocument::fromJson(process.readAllStandardOutput());
    EXPECT_EQ(heard["devices"][1]["baud"].toInt(), 19'200);
    EXPECT_NEAR(heard["devices"][1]["weight"]["value"].toDouble(), 10'000, 2); // 20 kg, of 1000 kg that read 500000
    EXPECT_EQ(rig->messageCount("scmbus"), 0);
    EXPECT_EQ(cli.run("decode " + trace).json["messages"].toArray().size(), heard["messages"].toArray().size());
}

TEST_F(MonitorOverTerminals, KeepsALawicelAdapterOffTheBus)
{
    serve();
    const Finished heard = cli.run("monitor --seconds 2 --port " + port("em100-canopen"));
    EXPECT_EQ(heard.status, 0) << qPrintable(heard.output);
    EXPECT_EQ(heard.json["devices"].toArray().size(), 3);
    EXPECT_FALSE(rig->hasJoined("em100-canopen"));
    EXPECT_EQ(rig->messageCount("em100-canopen"), 0);
}

TEST_F(MonitorOverTerminals, AsksBeforeACanableJoinsTheBusAndTriesNoRatesOnIt)
{
    serve(sim::SlcanDialect::Canable);
    const QString words = "monitor --seconds 0.7 --port " + port("mantracan");
    EXPECT_EQ(cli.run(words + " --yes").status, 2);
    EXPECT_EQ(cli.run(words + " --baud 125000").status, 4);
    EXPECT_FALSE(rig->hasJoined("mantracan"));
    const Finished heard = cli.run(words + " --baud 125000 --yes");
    EXPECT_TRUE(heard.errors.contains("no listen-only mode"));
    EXPECT_EQ(heard.json["devices"].toArray().size(), 3);
    EXPECT_EQ(rig->messageCount("mantracan"), 0);
}

TEST(MonitorCommand, RecordsTheWeightsOfAFourWireLineAndRefusesWhatCannotWork)
{
    CommandLine cli;
    const QString table = cli.folder.filePath("weights.csv");
    const QString words = "monitor --port sim:plc/cells-pair --seconds 4 ";
    const Finished heard = cli.run(words + "--master-port sim:plc/master-pair --live --output " + table);
    EXPECT_TRUE(heard.errors.contains("2: 4000 ")) << qPrintable(heard.errors);
    EXPECT_EQ(heard.status, 0) << qPrintable(heard.errors);
    QFile file(table);
    ASSERT_TRUE(file.open(QIODevice::ReadOnly));
    EXPECT_GT(file.readAll().count(",VAL@utilcell/3,6000,"), 20);
    for (const char* slip : {"--baud 125", "--protocol mantracan", "--master-port sim:plc/cells-pair", "--dry-run"}) {
        EXPECT_EQ(cli.run(words + slip).status, 2) << slip;
    }
    EXPECT_EQ(cli.run("monitor --port sim:bench/em100 --seconds 3").status, 1);
}

} // namespace
} // namespace steelyard
