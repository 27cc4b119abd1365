#include "tests/support/expect.h"
#include "tests/support/processes.h"

#include <QJsonArray>

namespace steelyard {

TEST(SupportCommands, BackupDiffRestoreAndUndo)
{
    CommandLine cli;
    const ServedRig rig(cli);
    const QString device = rig.device("utilcell");
    const QString file = cli.folder.filePath("cell.json");
    ASSERT_EQ(cli.run("backup" + device + file).status, 0);
    EXPECT_EQ(cli.run("diff" + device + file).status, 0);
    cli.run("set" + device + "FIL=2 address=9 --yes");
    const QString moved = device + "--address 9 ";

    const Finished differences = cli.run("diff" + moved + file);
    EXPECT_EQ(differences.status, 1);
    EXPECT_EQ(differences.json["changes"][0].toObject(), (QJsonObject{{"key", "FIL"}, {"before", 2}, {"after", 4}}));
    EXPECT_EQ(cli.run("restore" + rig.device("scmbus") + file).status, 2);
    EXPECT_EQ(cli.run("restore" + moved + file).json["changes"].toArray().size(), 1);
    EXPECT_EQ(cli.run("restore" + moved + file + " --with-link").status, 4);
    EXPECT_EQ(cli.run("undo" + moved).status, 0);
    EXPECT_EQ(cli.run("get" + moved + "FIL").value("FIL"), 2);
    EXPECT_EQ(cli.run("undo" + moved + "--yes").json["address"], 1);
    EXPECT_EQ(cli.run("undo" + device).status, 1);
    EXPECT_EQ(cli.run("history").json["entries"].toArray().size(), 4);
    EXPECT_EQ(cli.run("diff " + file + ' ' + file).status, 0);
}

TEST(SupportCommands, AKilledPlanIsAnnouncedAndResumedButARunningOneIsNot)
{
    CommandLine cli;
    const ServedRig rig(cli);
    const QString device = rig.device("mantracan");
    QProcess writer;
    cli.start(writer, ("set" + device + "SGAI=2 address=40 --yes").split(' ', Qt::SkipEmptyParts));
    // The restart takes seconds, during which a second program reads the same journal.
    QString state;
    while (state.isEmpty() && !writer.waitForFinished(20)) {
        state = cli.run("history").json["entries"][0]["state"].toString();
    }
    EXPECT_EQ(state, "running");
    EXPECT_FALSE(cli.run("get" + rig.device("utilcell") + "FIL").errors.contains("cut off"));
    writer.kill();
    writer.waitForFinished();

    EXPECT_TRUE(cli.run("get" + rig.device("utilcell") + "FIL").errors.contains("cut off"));
    // The kill may have left the device restarting, at either address.
    EXPECT_TRUE(eventually([&] {
        return cli.run("get weight" + device).status == 0 || cli.run("get weight --address 40" + device).status == 0;
    }));
    const Finished resumed = cli.run("resume" + device + "--yes");
    EXPECT_EQ(resumed.status, 0) << resumed.errors.toStdString();
    const Finished read = cli.run("get" + device + "--address 40 SGAI");
    EXPECT_EQ(read.value("SGAI"), 2);
    EXPECT_FALSE(read.errors.contains("cut off"));
}

TEST(SupportCommands, RecoverScanAndHealth)
{
    CommandLine cli;
    const QString lost = "recover --port sim:lost/new-cells --protocol utilcell --serial 7002 --new-address 9";
    EXPECT_EQ(cli.run(lost).status, 4);
    EXPECT_EQ(cli.run(lost + " --dry-run").status, 1);
    EXPECT_EQ(cli.run(lost + " --yes").json["devices"][0]["address"], 9);
    EXPECT_EQ(cli.run("recover --port sim:mixed/rs485 --protocol utilcell --new-address 9 --yes").status, 2);
    EXPECT_EQ(cli.run("recover --port sim:lost/hidden --protocol mantracan --yes").json["devices"][0]["serial"],
              "7021");
    EXPECT_EQ(cli.run("bus number --port sim:lost/new-cells --protocol utilcell --serials 7003,7001 --yes")
                  .json["devices"][1]["serial"],
              "7001");
    EXPECT_EQ(cli.run("bus rate --port sim:mixed/rs485 --new-baud 9600 --yes").json["devices"][2]["baud"], 9600);
    EXPECT_EQ(cli.run("scan --port sim:mixed/can --port sim:mixed/rs485").json["devices"].toArray().size(), 6);

    const QString bundle = cli.folder.filePath("bundle.json");
    const Finished health = cli.run("health --port sim:bench/em100 --protocol em100 --bundle " + bundle);
    EXPECT_EQ(health.status, 0);
    EXPECT_FALSE(health.json["findings"].toArray().isEmpty());
    EXPECT_EQ(cli.run("bundle " + bundle).json["findings"], health.json["findings"]);
}

} // namespace steelyard
