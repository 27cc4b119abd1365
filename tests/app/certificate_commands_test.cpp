#include "tests/support/processes.h"
#include "tests/support/sample_visit.h"

namespace steelyard {
namespace {

TEST(CertificateCommands, DraftIssueAmendAndKeepRecords)
{
    CommandLine cli;
    storeDraft(must(Store::open(cli.folder.path())));
    EXPECT_EQ(cli.run("company --number-pattern K/{NNN} --next-number 41").json["next_number"], "K/041");
    EXPECT_EQ(cli.run("certificate edit Bridge --temperature 185").status, 2);
    EXPECT_EQ(cli.run("certificate edit Bridge --load 10000 --shown 1000").json["verdict"], "failed");
    EXPECT_EQ(
        cli.run("certificate edit Bridge --load 10000 --shown 10000 --serial XK-9 --language fr --next-due 2099-05-20")
            .json["verdict"],
        "passed");
    const QString draft = cli.folder.filePath("draft.pdf");
    EXPECT_EQ(cli.run("report Bridge --language en --output " + draft).json["draft"], true);
    EXPECT_TRUE(runProgram("pdftotext", {draft, "-"}).output.contains("Draft, not issued"));

    EXPECT_EQ(cli.run("certificate issue Bridge").json["number"], "K/041");
    EXPECT_EQ(cli.run("certificate edit Bridge --remarks late").status, 2);
    ASSERT_EQ(cli.run("report K/041 --paper a4 --output " + cli.folder.path()).status, 0);
    const QString text = runProgram("pdftotext", {cli.folder.filePath("K-041.pdf"), "-"}).output;
    EXPECT_TRUE(text.contains("XK-9") && text.contains("Page 2 sur 2")) << text.toStdString();

    EXPECT_EQ(cli.run("records edit --of-customer Nobody --customer Basalt").status, 2);
    EXPECT_EQ(cli.run("records edit Bridge --customer Basalt").json["scales"][0]["customer"], "Basalt");
    EXPECT_EQ(cli.run("certificate amend K/041 --reason Renamed").json["replaces"], "K/041");
    EXPECT_EQ(cli.run("certificate edit Bridge --present-names").status, 0);
    EXPECT_EQ(cli.run("certificate issue Bridge").json["number"], "K/041-R2");
    EXPECT_EQ(cli.run("certificate show K/041").json["replaced_by"], "K/041-R2");
    const QString csv = cli.folder.filePath("c.csv");
    ASSERT_EQ(cli.run("report Bridge --output " + csv).status, 0);
    EXPECT_TRUE(runProgram("cat", {csv}).output.contains("Basalt"));

    EXPECT_EQ(cli.run("records due").status, 1);
    EXPECT_EQ(cli.run("records due --month 2099-05").json["scales"][0]["due"], "2099-05-20");
    EXPECT_EQ(cli.run("records history Bridge").json["errors"][0]["error"], 120);
    EXPECT_EQ(cli.run("records archive --of-customer Basalt").status, 0);
    EXPECT_EQ(cli.run("records scales").status, 1);
    EXPECT_EQ(cli.run("records scales --archived xk-9").json["scales"][0]["visits"][1]["state"], "replaced");
}

} // namespace
} // namespace steelyard
