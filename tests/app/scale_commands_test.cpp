#include "tests/support/processes.h"

#include <gmock/gmock.h>

#include <QFile>
#include <QJsonArray>

namespace steelyard {
namespace {

TEST(ScaleCommands, FitCornersAndVerify)
{
    CommandLine cli;
    const Finished corners =
        cli.run("fit corners " + cli.write("c.csv", "load,cell1,cell2\n0,10,20\n100,190,60\n100,30,380\n"));
    EXPECT_NEAR(corners.json["factors"][0].toDouble(), 0.5, 1e-12);
    EXPECT_NEAR(corners.json["factors"][1].toDouble(), 0.25, 1e-12);

    const QString verify = "verify --standard oiml-r76 --class III --max 300 --e 0.1 " +
                           cli.write("v.csv", "load;reading\n50;50,05\n50,1;50,2\n200;199,8\n");
    const Finished initial = cli.run(verify);
    EXPECT_EQ(initial.status, 1);
    for (int index = 0; const auto& [limit, passed] : {std::pair{0.05, true}, {0.1, true}, {0.1, false}}) {
        EXPECT_EQ(initial.json["points"][index]["limit"], limit);
        EXPECT_EQ(initial.json["points"][index++]["passed"], passed);
    }
    EXPECT_EQ(cli.run(verify + " --in-service").status, 0);
}

TEST(ScaleCommands, AWholeVisitEndsInACertificateWhoseNamesStayText)
{
    CommandLine cli;
    ASSERT_EQ(cli.run("weights =Blöcke --kg 10 --count 150 --class M1 --certificate <i>7</i>").status, 0);
    ASSERT_EQ(cli.run("company --name <b>Ærø</b>").status, 0);
    ASSERT_EQ(cli.run("scale add Dock --port sim:platform/cells --addresses 10,14,16,12 --standard oiml-r76 --class "
                      "III --max 1500 --e 0.5 "
                      "--customer =1+\"Zoë\" --site O'Neil&amp;")
                  .status,
              0);
    EXPECT_EQ(cli.run("scale adjust Dock --load 500 --place-loads").status, 2);
    EXPECT_EQ(cli.run("scale test Dock --as-found --place-loads").status, 1);
    ASSERT_EQ(cli.run("scale adjust Dock --load 500 --span 1500 --place-loads --then-test --yes").status, 0);
    EXPECT_EQ(cli.run("scale finish Dock --load 1000 --shown 1000").json["verdict"], "passed");

    for (const auto& [paper, size] : {std::pair{"a4", "595 x 842"}, {"letter", "612 x 792"}}) {
        const QString pdf = cli.folder.filePath("c.pdf");
        ASSERT_EQ(cli.run(QString("report Dock --paper %1 --output %2").arg(paper, pdf)).status, 0);
        EXPECT_TRUE(runProgram("pdfinfo", {pdf}).output.contains(size));
        const std::string text = runProgram("pdftotext", {pdf, "-"}).output.toStdString();
        for (const char* words : {"=Blöcke", "<i>7</i>", "<b>Ærø</b>", "=1+\"Zoë\"", "O'Neil&amp;", "83004", "As found",
                                  "As left", "OIML R 76"}) {
            EXPECT_THAT(text, testing::HasSubstr(words));
        }
    }
    QFile csv(cli.folder.filePath("c.csv"));
    ASSERT_EQ(cli.run("report Dock --output " + csv.fileName()).status, 0);
    ASSERT_TRUE(csv.open(QIODevice::ReadOnly));
    const std::string text = csv.readAll().toStdString();
    EXPECT_THAT(text, testing::HasSubstr("Customer,\"'=1+\"\"Zoë\"\"\""));
    EXPECT_THAT(text, testing::HasSubstr("\n'=Blöcke,150,10,M1"));
    EXPECT_THAT(text, testing::HasSubstr("Simulated data"));
}

TEST(ScaleCommands, SubstitutionReachesMaxAndASlipOnTheIndicatorIsMendedInTheDraft)
{
    CommandLine cli;
    ASSERT_EQ(cli.run("weights Blocks --kg 10 --count 60").status, 0);
    ASSERT_EQ(cli.run("scale add Dock --port sim:platform/cells --addresses 10,14,16,12 --standard oiml-r76 --class "
                      "III --max 1500 --e 0.5")
                  .status,
              0);
    const Finished adjusted = cli.run(
        "scale adjust Dock --load 500 --span 600 --no-as-found new --place-loads --then-test --substitution --yes");
    EXPECT_EQ(adjusted.json["as_left"]["verdict"], "passed") << adjusted.output.toStdString();
    EXPECT_EQ(cli.run("scale finish Dock --load 1000 --shown 100 --draft").json["verdict"], "failed");
    EXPECT_EQ(cli.run("scale finish Dock --load 1000 --shown 1000").json["verdict"], "passed");
    const QString pdf = cli.folder.filePath("c.pdf");
    ASSERT_EQ(cli.run("report Dock --output " + pdf).status, 0);
    EXPECT_TRUE(runProgram("pdftotext", {pdf, "-"}).output.simplified().contains("built up by substitution"));
}

TEST(ScaleCommands, AProcessScaleHasAToleranceAndNoClass)
{
    CommandLine cli;
    const QString add = "scale add Silo --port sim:silo/cells --layout tank --max 12000 --e 5 --standard process";
    EXPECT_EQ(cli.run(add).status, 2);
    EXPECT_EQ(cli.run(add + " --tolerance 0.1 --class III").status, 2);
    ASSERT_EQ(cli.run(add + " --tolerance 0.1").status, 0);
    const Finished tested =
        cli.run("scale test Silo --table " + cli.write("t.csv", "load,reading\n3000,3012\n6000,6000\n12000,11990\n"));
    EXPECT_EQ(tested.json["verdict"], "passed");
    EXPECT_EQ(tested.json["points"][0]["limit"], 12);
}

} // namespace
} // namespace steelyard
