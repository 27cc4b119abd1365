#include "tests/support/processes.h"

namespace steelyard {
namespace {

const QString threeCells = " --port sim:mixed/rs485 --protocol utilcell --address ";

TEST(BatchCommands, ASilentDeviceIsNamedAndDoesNotHideTheOthers)
{
    CommandLine cli;
    const Finished read = cli.run("get" + threeCells + "1,9,25 FIL");
    EXPECT_EQ(read.status, 3);
    EXPECT_EQ(read.json["devices"][1]["address"], 9);
    EXPECT_EQ(read.json["devices"][1]["error"]["kind"], read.errorKind());
    EXPECT_EQ(read.json["devices"][2]["values"]["FIL"], 4);
    EXPECT_FALSE(cli.run("get" + threeCells + "25 FIL").json.contains("devices"));
    EXPECT_FALSE(cli.run("health" + threeCells + "1,2").json.value("devices")[1]["findings"].toArray().isEmpty());

    const Finished refused = cli.run("set" + threeCells + "1,9 FIL=2");
    EXPECT_EQ(refused.status, 3);
    EXPECT_EQ(refused.json["devices"][0]["written"], false);
    EXPECT_TRUE(cli.run("history").json.value("entries").toArray().isEmpty());
}

TEST(BatchCommands, WhatMakesNoSenseForSeveralIsRefused)
{
    CommandLine cli;
    for (const char* slip : {"1,2 address=7", "1,2 baud=9600", "1,2,1 FIL=2", "1,0 FIL=2", "1,2 --serial 5003 FIL=2"}) {
        EXPECT_EQ(cli.run("set --yes" + threeCells + slip).status, 2) << slip;
    }
    QProcess emptyVariable;
    cli.start(emptyVariable,
              {"set", "--port", "sim:bench/utilcell", "--protocol", "utilcell", "--address", "", "FIL=2"});
    ASSERT_TRUE(emptyVariable.waitForFinished());
    EXPECT_EQ(emptyVariable.exitCode(), 2);
    EXPECT_TRUE(cli.run("set --dry-run" + threeCells + "1,2 GAI=1.01").errors.contains("own calibration"));
}

TEST(BatchCommands, ASetIsOneEntryOfTheHistoryAndOneUndo)
{
    CommandLine cli;
    const ServedRig rig(cli, {"chamber"});
    const QString cells = " --protocol mantracan --port " + rig.port("cells") + " --address ";
    const Finished written = cli.run("set" + cells + "10,12 FFST=30");
    ASSERT_EQ(written.status, 0) << written.errors.toStdString();
    EXPECT_EQ(written.json["devices"][1]["changes"][0]["after"], 30);
    EXPECT_EQ(cli.run("history").json.value("entries").toArray().size(), 1);
    ASSERT_EQ(cli.run("undo --yes" + cells + "12").status, 0);
    EXPECT_EQ(cli.run("get" + cells + "10 FFST").value("FFST"), 10);
}

TEST(BatchCommands, EachDeviceGetsItsOwnBackup)
{
    CommandLine cli;
    const Finished saved = cli.run("backup" + threeCells + "1,25 " + cli.folder.filePath("site.json"));
    ASSERT_EQ(saved.status, 0);
    EXPECT_EQ(saved.json["devices"][1]["file"], cli.folder.filePath("site-25.json"));
    EXPECT_EQ(cli.run("diff" + threeCells + "25 " + cli.folder.filePath("site-25.json")).status, 0);
    EXPECT_EQ(cli.run("diff" + threeCells + "25 " + cli.folder.filePath("site-1.json")).status, 1);
}

TEST(BatchCommands, CalibrationPromptsOnceForEachLoad)
{
    CommandLine cli;
    const Finished done = cli.run("calibrate" + threeCells + "1,2,25 --loads 0,500 --unit kg --place-loads");
    ASSERT_EQ(done.status, 0) << done.errors.toStdString();
    EXPECT_EQ(done.errors.count("The rig sets up"), 2);
    for (int index = 0; index < 3; ++index) {
        EXPECT_NEAR(done.json["devices"][index]["check"]["shown"].toDouble(), 500, 1);
        EXPECT_EQ(done.json["devices"][index]["written"], true);
    }
}

TEST(BatchCommands, TheRigsIndicatorIsAReferenceThatTheRecordNames)
{
    CommandLine cli;
    const Finished done =
        cli.run("calibrate --port sim:chamber/cells --protocol mantracan --address 10,12 --loads 0,4900 "
                "--unit N --place-loads --reference-gravity 9.78 "
                "--reference-instrument mt-sics@sim:chamber/indicator,certificate=K-42");
    ASSERT_EQ(done.status, 0) << done.errors.toStdString();
    // The rig puts on the mass that weighs 4900 N at the standard gravity.
    EXPECT_NEAR(done.json["devices"][1]["check"]["shown"].toDouble(), 4900 * 9.78 / 9.80665, 1);
    QFile record(cli.folder.filePath("record.csv"));
    ASSERT_EQ(cli.run("report p2 --output " + record.fileName()).status, 0);
    ASSERT_TRUE(record.open(QIODevice::ReadOnly));
    EXPECT_TRUE(record.readAll().contains("certificate K-42, at a local gravity of 9.78"));
}

} // namespace
} // namespace steelyard
