#include "tests/support/processes.h"

#include <gmock/gmock.h>

#include <QFile>

namespace steelyard {
namespace {

class ScaleWatchCommand : public testing::Test {
protected:
    ScaleWatchCommand()
    {
        EXPECT_EQ(cli.run("scale add Bridge --port sim:truck/cells --protocol utilcell --addresses 1,3,5,7,8,6,4,2 "
                          "--layout truck --standard oiml-r76 --class III --max 60000 --e 20")
                      .status,
                  0);
    }

    Finished watch(const QByteArray& script, const QString& more = {})
    {
        return cli.run("scale watch Bridge --seconds 70 --zero --script " + cli.write("script.txt", script) + more);
    }

    CommandLine cli;
};

TEST_F(ScaleWatchCommand, NamesEachPlantedFaultAtItsCell)
{
    for (const auto& [fault, kind] : {std::pair<QByteArray, QString>{"silent", "dead"},
                                      {"loose-cable", "intermittent"},
                                      {"drifting", "drifting"},
                                      {"no-return", "no-return"},
                                      {"binding", "binding"},
                                      {"rocking", "rocking"}}) {
        const Finished watched = watch("8 cell 6 " + fault + " on\n10 load 30000\n20 load 0\n");
        EXPECT_EQ(watched.status, 1);
        ASSERT_EQ(watched.json["findings"].toArray().size(), 1) << watched.output.toStdString();
        EXPECT_EQ(watched.json["findings"][0]["kind"], kind);
        EXPECT_EQ(watched.json["findings"][0]["positions"], QJsonArray{6});
        EXPECT_NE(watched.json["findings"][0]["severity"], "info");
    }
}

TEST_F(ScaleWatchCommand, AHealthyScaleGivesItsFiguresAndARecording)
{
    QFile csv(cli.folder.filePath("watched.csv"));
    const Finished watched =
        watch("# a lorry\n10 load 30000\n20 load 0\n30 position 0 0.5\n30 load 10000\n", " --output " + csv.fileName());
    EXPECT_EQ(watched.status, 0);
    EXPECT_EQ(watched.json["findings"], QJsonArray());
    EXPECT_EQ(watched.json["stable"], true);
    EXPECT_NEAR(watched.json["sections"][0].toDouble(), 5000 * (1.02 + 0.996), 10); // the mountings' gains
    EXPECT_EQ(watched.json["cells"][7]["address"], 2);
    EXPECT_TRUE(watched.json["unchecked"][0].toString().contains("no baseline"));
    ASSERT_TRUE(csv.open(QIODevice::ReadOnly));
    EXPECT_THAT(csv.readAll().toStdString(),
                testing::AllOf(testing::HasSubstr(",Total,"), testing::HasSubstr(",Cell 8,")));
}

TEST_F(ScaleWatchCommand, RefusesBadInput)
{
    EXPECT_EQ(cli.run("scale watch Bridge --seconds 0").status, 2);
    for (const char* script : {"\nload 5", "9 load 5\n3 load 0", "\n1 cell 9 silent on", "\n1 cell 1 gremlins on"}) {
        const Finished refused = watch(script);
        EXPECT_EQ(refused.status, 2) << script;
        EXPECT_TRUE(refused.json["error"]["message"].toString().startsWith("Line 2")) << script;
    }
    const Finished loaded = watch("0 load 30000");
    EXPECT_EQ(loaded.status, 2);
    EXPECT_TRUE(loaded.json["error"]["message"].toString().contains("Empty the deck"));
}

} // namespace
} // namespace steelyard
