#include "tests/support/processes.h"

namespace steelyard {
namespace {

const QString siloOptions =
    " --protocol em100 --baud 9600 --addresses 2,3,1 --layout tank --standard oiml-r76 --class III "
    "--max 12000 --e 5";

// The rig's cells give 2.0000, 1.9992 and 2.0006 mV/V at 5000 kg, under a dead load of 1800 kg.
TEST(WholeScaleCommands, TheSiloIsWithinATenthOfAPercentAtThreeQuartersFull)
{
    for (const QString method :
         {"--mvv 2.0000,1.9992,2.0006 --capacity 5000 --content 9000", "--substitution 3000 --rounds 2"}) {
        CommandLine cli;
        ASSERT_EQ(cli.run("scale add Silo --port sim:silo/cells" + siloOptions).status, 0);
        const QString command = "scale calibrate Silo --place-loads " + method;
        EXPECT_EQ(cli.run(command).status, 4);
        EXPECT_FALSE(cli.run(command + " --dry-run").json["changes"].toArray().isEmpty());
        EXPECT_FALSE(cli.run("scale weigh Silo").json["calibrated"].toBool());
        const Finished done = cli.run(command + " --yes");
        ASSERT_EQ(done.status, 0) << done.errors.toStdString();
        EXPECT_NEAR(done.json["check"]["shown"].toDouble(), 9000, 9);
        // At the factory's settings a module shows 20.000 for 2 mV/V, and afterwards 5000 kg.
        EXPECT_NEAR(done.json["factors"][0].toDouble(), 250, 0.25);
        EXPECT_EQ(
            cli.run("report " + done.json["record"].toString() + " --output " + cli.folder.filePath("r.csv")).status,
            0);
    }
}

TEST(WholeScaleCommands, BadOptionsAreRefusedAndTrimAndRenumberingWork)
{
    CommandLine cli;
    ASSERT_EQ(cli.run("scale add Silo --port sim:silo/cells" + siloOptions).status, 0);
    for (const QString words :
         {"calibrate Silo", "calibrate Silo --rated --zero-only", "calibrate Silo --rated",
          "calibrate Silo --mvv 2,2 --capacity 5000", "calibrate Silo --zero-only --latitude 50",
          "trim Silo --position 0 --by 1", "trim Silo --position 1 --by 50", "renumber Silo --start 0"}) {
        EXPECT_EQ(cli.run("scale " + words + " --yes").status, 2) << words.toStdString();
    }
    EXPECT_EQ(cli.run("scale trim Silo --position 2 --by 1.5 --yes").json["factors"], (QJsonArray{1, 1.015, 1}));
    EXPECT_EQ(cli.run("scale renumber Silo").status, 4);
    const Finished renumbered = cli.run("scale renumber Silo --yes");
    EXPECT_EQ(renumbered.json["addresses"], (QJsonArray{1, 2, 3}));
    EXPECT_EQ(renumbered.json["changes"].toArray().size(), 3);
}

} // namespace
} // namespace steelyard
