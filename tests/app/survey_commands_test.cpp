#include "tests/support/processes.h"

#include <QFile>

namespace steelyard {

TEST(SurveyCommands, AReportIsWrittenDecodedAndReplayed)
{
    CommandLine cli;
    const QString file = cli.folder.filePath("report.json");
    const QString survey = "survey --port sim:bench/utilcell --protocol utilcell --output " + file;
    EXPECT_EQ(cli.run(survey + " --dry-run").status, 0);
    EXPECT_FALSE(QFile::exists(file));
    const Finished surveyed = cli.run(survey);
    EXPECT_EQ(surveyed.status, 0);
    EXPECT_EQ(surveyed.json["points"][0]["name"], "reply-widths");
    EXPECT_EQ(surveyed.json["points"][0]["state"], "confirmed");
    EXPECT_EQ(cli.run("decode " + file).json["devices"][0]["serial"], "456789");

    const QString replay = " --port replay:" + file + " --protocol utilcell ";
    const Finished read = cli.run("get" + replay + "CAP");
    EXPECT_EQ(read.value("CAP"), 15'000);
    EXPECT_TRUE(read.errors.contains("are not live"));
    EXPECT_EQ(cli.run("scan --port replay:" + file).json["devices"][0]["serial"], "456789");
    EXPECT_EQ(cli.run("set" + replay + "FIL=2").status, 3);
    EXPECT_EQ(cli.run("survey" + replay + "--output " + file).status, 2);
    EXPECT_EQ(cli.run("get" + replay + "CAP --trace " + file).status, 2);
    EXPECT_EQ(cli.run(survey + " --address 9").status, 3);
}

TEST(SurveyCommands, AContradictionOrAnOddParameterGivesStatus1)
{
    CommandLine cli;
    ServedRig rig(cli);
    rig.order("other 3 modbus-word-order on");
    const Finished surveyed =
        cli.run("survey" + rig.device("scaime-modbus") + "--output " + cli.folder.filePath("report.json"));
    EXPECT_EQ(surveyed.status, 1);
    EXPECT_EQ(surveyed.json["points"][2]["name"], "modbus-word-order");
    EXPECT_EQ(surveyed.json["points"][2]["state"], "contradicted");

    rig.order("odd 1 FIL refusal");
    EXPECT_EQ(cli.run("survey" + rig.device("utilcell") + "--output " + cli.folder.filePath("odd.json")).status, 1);
}

} // namespace steelyard
