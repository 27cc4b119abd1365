#include "core/base/files.h"
#include "core/bus/trace_file.h"
#include "core/jobs/support/bundle_gathering.h"
#include "core/jobs/support/replay.h"
#include "core/tables/text_decoding.h"
#include "protocols/registry/families.h"
#include "tests/support/lab.h"

namespace steelyard {
namespace {

class Replayed : public BenchTest {};

TEST_P(Replayed, ABundleStandsInForItsDevice)
{
    load(300, 20s);
    connectBench();
    const QString path = folder.filePath("bundle.json");
    const SupportBundle bundle = must(gatherBundle(*session, {store, traffic}));
    must(saveBundle(path, bundle));
    disconnect();
    const int sent = rig->messageCount(protocol());

    buses["file"] = std::make_unique<Bus>(must(replayPort("replay:" + path, allFamilies(), clock)), clock, traffic);
    connect(protocol(), {}, "file");
    EXPECT_NEAR(number("weight"), factoryReading(300), factoryReading(300) / 500);
    const Backup backup = must(session->run(takeBackup));
    EXPECT_TRUE(backup.simulated);
    EXPECT_EQ(toJson(backup)["settings"], toJson(bundle.devices.at(0).backup.value())["settings"]);
    EXPECT_EQ(rig->messageCount(protocol()), sent);
}

INSTANTIATE_TEST_SUITE_P(Bench, Replayed, testing::ValuesIn(allProtocols()), testName);

class ReplayFiles : public testing::Test, public Lab {
protected:
    ReplayFiles() { must(traffic.traceTo(path)); }

    Result<Port> portOf(const QString& suffix = {})
    {
        return replayPort("replay:" + path + suffix, allFamilies(), clock);
    }

    void play(const QString& suffix = {})
    {
        disconnect();
        must(traffic.trace()->close());
        buses["file"] = std::make_unique<Bus>(must(portOf(suffix)), clock, replayLog);
    }

    ~ReplayFiles() override { disconnect(); }

    QString path = folder.filePath("recorded.trace");
    TrafficLog replayLog;
};

TEST_F(ReplayFiles, WeightsComeInTheirOrderAndAnUnknownRequestGetsNothing)
{
    add("scmbus");
    connect("scmbus");
    must(read("baud")); // which the driver asks on a port of fixed rate
    for (const double kg : {100, 200}) {
        load(kg);
        must(weigh());
    }
    play();
    connect("scmbus", {}, "file");
    for (const double points : {50'000, 100'000, 100'000}) {
        EXPECT_NEAR(must(weigh()).value, points, 100);
    }
    EXPECT_TRUE(failsWith(read("gravity"), ErrorKind::OddReply, "answers other questions"));
    EXPECT_TRUE(failsWith(open("scmbus", LinkSettings{2, 9600}, "file"), ErrorKind::NoReply));
}

TEST_F(ReplayFiles, ModulesWhoseRequestsNameNoAddressAreKeptApart)
{
    add("em100", {.address = 3, .settings = {{"FL", 1}}});
    add("em100", {.address = 14, .settings = {{"FL", 7}}});
    for (const int address : {3, 14}) {
        connect("em100", LinkSettings{address, 9600});
        must(read("FL"));
    }
    must(read("NT"));
    play();
    connect("em100", LinkSettings{14, 9600}, "file");
    EXPECT_EQ(number("FL"), 7);
    connect("em100", LinkSettings{3, 9600}, "file");
    EXPECT_EQ(number("FL"), 1);
    EXPECT_FALSE(read("NT"));
}

TEST_F(ReplayFiles, OneOfSeveralBusesIsChosenByItsNumber)
{
    add("utilcell");
    add("mantracan", {.serialNumber = 77}, {}, "can");
    connect("utilcell");
    connect("mantracan", {}, "can");
    play("#2");
    EXPECT_TRUE(failsWith(portOf(), ErrorKind::BadInput, "#2 (sim:lab/can)"));
    EXPECT_TRUE(failsWith(portOf("#3"), ErrorKind::BadInput));
    connect("mantracan", {}, "file");
    EXPECT_EQ(session->identity().serial, "77");
}

TEST_F(ReplayFiles, DamagedAndForeignFilesAreRefusedWithTheirCause)
{
    must(traffic.trace()->close());
    const QByteArray report = must(readLimitedFile(samplePath("survey-v1.json"), 100'000));
    const QByteArray question = "2026-12-25T02:20:36.140Z p > 46 49 4C 30 31 3F 0D\n";
    const QByteArray reply = "2026-12-25T02:20:36.150Z p < 30 30 30 30 30 30 30 34 3A 30 31 0D\n";
    const std::vector<std::pair<QByteArray, QString>> files{
        {{}, "empty"},
        {"Dear support,\nthe scale is wrong.\n", "is not a trace"},
        {must(readLimitedFile(samplePath("backup-v1.json"), 100'000)), "holds no traffic"},
        {question + question, "nothing to replay"},
        {question + "2026-12-25T02:20:36.145Z p < 3\n" + reply, "damaged at line 2"},
        {report.left(report.size() - 400), "damaged"},
        {QByteArray(report).replace("30 34 3A", "30 35 3A"), "checksum"},
        {QByteArray(report).replace("\"version\": 1", "\"version\": 2"), "newer Steelyard"}};
    for (const auto& [content, cause] : files) {
        must(saveFile(path, content));
        EXPECT_TRUE(failsWith(portOf(), ErrorKind::BadInput, cause));
    }
    EXPECT_TRUE(failsWith(portOf(".gone"), ErrorKind::BadInput, "recorded.trace.gone"));
    must(saveFile(path, question + reply));
    EXPECT_TRUE(portOf());
}

} // namespace
} // namespace steelyard
