#include "tests/support/processes.h"

#include <QFile>

namespace steelyard {
namespace {

TEST(UnitCommands, TheUnitOfACalibrationReachesEveryLaterCommand)
{
    CommandLine cli;
    ServedRig rig(cli);
    const QString device = rig.device("mantracan");
    EXPECT_EQ(cli.run("get" + device + "weight").json.value("units")["weight"], "mV/V");
    const Finished calibrated =
        cli.run("calibrate" + device + "--mvv 2.0012 --capacity 1000 --unit KG --max 900 --division 0.5");
    ASSERT_EQ(calibrated.status, 0) << calibrated.errors.toStdString();
    EXPECT_EQ(calibrated.json["weight_format"]["max"], 900);
    EXPECT_EQ(cli.run("get" + device + "weight peak MVV FFST").json["units"],
              (QJsonObject{{"weight", "kg"}, {"peak", "kg"}, {"MVV", "mV/V"}, {"FFST", ""}}));
    EXPECT_EQ(cli.run("watch" + device + "--samples 2").json.value("readings")[1]["unit"], "kg");
    EXPECT_EQ(cli.run("correction" + device).json["unit"], "kg");
    QFile csv(cli.folder.filePath("r.csv"));
    ASSERT_EQ(cli.run("record" + device + "--samples 3 --output " + csv.fileName()).status, 0);
    ASSERT_TRUE(csv.open(QIODevice::ReadOnly));
    EXPECT_EQ(csv.readAll().count(",kg,ok"), 3);

    EXPECT_TRUE(cli.run("set" + device + "SGAI=3").errors.contains("no longer in kg"));
    EXPECT_EQ(cli.run("get" + device + "weight").json.value("weight_format")["calibrated"], false);
    ASSERT_EQ(cli.run("undo" + device).status, 0);
    EXPECT_EQ(cli.run("get" + device + "weight").json.value("units")["weight"], "kg");
}

TEST(UnitCommands, SlipsAreRefusedBeforeAnyDeviceIsAsked)
{
    CommandLine cli;
    const QString table = cli.write("t.csv", "load (t),reading (mV/V)\n0,0\n0.5,1\n1,2.001\n");
    for (const QString& slip : QStringList{"--loads 0,500 --unit kg --max 0.5", "--loads 0,500 --division -1",
                                           "--loads 0,500 --unit stone", "--loads-unit lb --table " + table}) {
        EXPECT_EQ(cli.run("calibrate --port /no/such/port --protocol em100 " + slip).status, 2) << slip.toStdString();
    }
    EXPECT_EQ(cli.run("fit linearity --protocol mantracan " + table).status, 2);
    EXPECT_EQ(cli.run("fit span " + table).json["units"], (QJsonObject{{"load", "t"}, {"reading", "mV/V"}}));
    const Finished mixed = cli.run("fit linearity --protocol mantracan --method exact " +
                                   cli.write("m.csv", "load (t),reading (kg)\n0,0\n0.5,500.25\n1,1000\n"));
    EXPECT_NEAR(mixed.json["parameters"]["CLK2"].toDouble(), -250, 1e-6);
}

TEST(UnitCommands, AScaleGivesCountsUntilItIsToldWhatACountWeighs)
{
    CommandLine cli;
    const QString rating = " --port sim:silo/cells --standard oiml-r76 --class III --max 12000 --e 5";
    ASSERT_EQ(cli.run("scale add Guessed" + rating).status, 0);
    ASSERT_EQ(cli.run("scale add Told --count-size 250" + rating).status, 0);
    const Finished guessed = cli.run("scale weigh Guessed");
    const Finished told = cli.run("scale weigh Told");
    EXPECT_EQ(guessed.json["unit"], "counts");
    EXPECT_EQ(guessed.json["calibrated"], false);
    EXPECT_EQ(told.json["unit"], "kg");
    EXPECT_NEAR(told.json["total"].toDouble(), 250 * guessed.json["total"].toDouble(), 2);
}

} // namespace
} // namespace steelyard
