#include "core/jobs/lab/lab_run.h"
#include "core/jobs/saved_jobs.h"
#include "core/tables/text_decoding.h"
#include "tests/support/expect.h"
#include "tests/support/processes.h"

#include <QJsonArray>

namespace steelyard {
namespace {

// A cell of 3000 kg that reads its load, so that an interval of class C3 is 1. Each temperature has three runs.
QByteArray r60Table(const std::function<double(double temperature, double load, bool falling)>& errorOf)
{
    QByteArray text = "temperature,load,reading\n";
    for (const double temperature : {20, 40, -10, 20}) {
        for (int run = 0; run < 3; ++run) {
            for (int index = 0; const double load : {0, 500, 1500, 2000, 2250, 3000, 2250, 2000, 1500, 500, 0}) {
                text += QString("%1,%2,%3\n")
                            .arg(temperature)
                            .arg(load)
                            .arg(load + errorOf(temperature, load, index++ > 5), 0, 'f', 5)
                            .toLatin1();
            }
        }
    }
    return text;
}

QString failuresOf(const QByteArray& table)
{
    CommandLine cli;
    const Finished done = cli.run("characterise --class C --intervals 3000 --vmin 0.5 " + cli.write("t.csv", table));
    EXPECT_EQ(done.status, done.json["passed"].toBool() ? 0 : 1) << done.errors.toStdString();
    return done.json["failures"].toVariant().toStringList().join(',');
}

TEST(Characterise, EachLimitOfR60IsInclusive)
{
    for (const double more : {0.0, 0.001}) {
        const auto expect = [more](const char* failure, const QByteArray& table) {
            EXPECT_EQ(failuresOf(table), more == 0 ? "" : failure);
        };
        expect("error", r60Table([=](double, double load, bool) { return load == 500 ? 0.35 + more : 0; }));
        expect("error", r60Table([=](double celsius, double load, bool) {
                   return load == 3000 && celsius < 0 ? -1.05 - more : 0;
               }));
        expect("hysteresis",
               r60Table([=](double, double load, bool falling) { return load == 2000 && falling ? 0.7 + more : 0; }));
        expect("zero-drift", r60Table([=](double celsius, double, bool) { return (0.35 + more) * celsius / 5; }));
        const QByteArray run = "time (min),load,reading\n0,0,0\n0,2250,2250\n0,3000,3000\n0,0,0\n1,3000,3000\n";
        const auto creep = [&](double at20, double at30, double zero) {
            return run + QString("21,3000,%1\n31,3000,%2\n32,0,%3\n")
                             .arg(3000 + at20, 0, 'f', 4)
                             .arg(3000 + at30, 0, 'f', 4)
                             .arg(zero)
                             .toLatin1();
        };
        expect("creep", creep(0.7, 0.735 + more, 0));
        expect("creep", creep(0.1, 0.2575 + more, 0));
        expect("zero-return", creep(0, 0, 0.5 + more));
    }
}

TEST(Characterise, APartOfTheTestIsIncompleteAndAVminAboveVFails)
{
    CommandLine cli;
    const QString command =
        "characterise --class C " +
        cli.write("t.csv", r60Table([](double, double, bool) { return 0; }).replace(",load,", ",load_kg,"));
    const Finished partial = cli.run(command + " --intervals 3000 --vmin 1");
    EXPECT_EQ(partial.status, 0);
    EXPECT_EQ(partial.json["passed"], true);
    EXPECT_EQ(partial.json["verdict"], "incomplete");
    EXPECT_EQ(partial.json["missing"].toArray().size(), 2); // creep, and zero return
    EXPECT_TRUE(partial.json["max_intervals"].isNull());
    EXPECT_EQ(partial.json["unit"], "kg");
    const Finished coarse = cli.run(command + " --intervals 3000 --vmin 0.002 --unit t");
    EXPECT_EQ(coarse.status, 1);
    EXPECT_EQ(coarse.json["verdict"], "failed");
    EXPECT_EQ(coarse.json["failures"], QJsonArray{"vmin"});
    for (const char* refused : {" --intervals 20000 --vmin 0.1", " --intervals 400 --vmin 0.1",
                                " --intervals 3000 --vmin 0.1 --p 1", " --intervals 3000 --vmin 0.1 --unit N"}) {
        EXPECT_EQ(cli.run(command + refused).status, 2) << refused;
    }
}

void expectReadingsGiveTheVerdicts(CommandLine& cli, const Finished& run)
{
    const QString command =
        "characterise --class C --intervals 3000 --vmin 0.1 " + cli.folder.filePath("out/readings.csv");
    const Finished again = cli.run(command);
    EXPECT_EQ(again.status, 1);
    for (int cell = 0; cell < 8; ++cell) {
        for (const char* key : {"verdict", "findings", "errors", "sensitivity", "max_intervals"}) {
            EXPECT_EQ(again.json["cells"][cell][key], run.json["cells"][cell]["before"][key]) << cell << key;
        }
    }
    EXPECT_EQ(cli.run(command + " --cell 85001").status, 0);
    EXPECT_EQ(cli.run("lab compare 85006").json["runs"][0]["creep"], run.json["cells"][5]["before"]["creep"]);
    EXPECT_EQ(cli.run("lab compare 1").status, 2);
}

TEST(LabCommands, ARunThatIsKilledResumesAndWritesItsReports)
{
    CommandLine cli;
    const QString plan = cli.folder.filePath("plan.json");
    ASSERT_EQ(cli.run("lab plan r60 --capacity 1000 --output " + plan).status, 0);
    for (const auto& [arguments, activity] :
         {std::pair{QStringList{"lab", "run", plan, "--port", "sim:chamber/cells"}, "40 °C: Soak"},
          {{"lab", "resume"}, "-10 °C: Run 1"}}) {
        QProcess process;
        cli.start(process, arguments);
        process.setReadChannel(QProcess::StandardError);
        for (QString said; !said.contains(activity) && process.waitForReadyRead(200'000);) {
            said += process.readAllStandardError();
        }
        process.kill();
        process.waitForFinished();
        EXPECT_EQ(cli.run("lab report").json["finished"], false);
        const std::vector<SavedJob> listed = must(savedJobs(must(Store::open(cli.folder.path()))));
        ASSERT_EQ(listed.size(), 1);
        EXPECT_FALSE(listed.front().finished);
        EXPECT_TRUE(listed.front().progress.contains("Run, step"));
    }
    const Finished done = cli.run("lab resume --output " + cli.folder.filePath("out"));
    EXPECT_EQ(done.status, 1);
    QStringList remarks;
    for (const auto& cell : done.json["cells"].toArray()) {
        remarks << cell.toObject()["remark"].toString();
    }
    EXPECT_EQ(remarks.join(','), ",,,,,creep,hysteresis,zero drift");
    EXPECT_EQ(must(readLimitedFile(cli.folder.filePath("out/batch.csv"), 100'000)).count('\n'), 9);
    EXPECT_TRUE(runProgram("pdftotext", {cli.folder.filePath("out/cell-7-85007.pdf"), "-"})
                    .output.contains("Cause: hysteresis."));
    expectReadingsGiveTheVerdicts(cli, done);

    const Store store = must(Store::open(cli.folder.path()));
    const LabRun run = must(LabRun::load(store, done.json["id"].toString()));
    ASSERT_EQ(run.interruptions.size(), 2U);
    EXPECT_TRUE(run.interruptions[1].cause.contains("cut off"));

    const Finished foreseen = cli.run("lab apply --dry-run --cells 8");
    EXPECT_EQ(foreseen.json["changes"][0]["cell"], 8);
    EXPECT_EQ(foreseen.json["review"][7]["measured"]["within_limits"], false);
    EXPECT_EQ(foreseen.json["review"][7]["predicted"]["within_limits"], true);
    EXPECT_EQ(foreseen.json["review"][7]["written"], false);
    for (const char* slip : {"--cells 9", "--cells 7-9", "--cells 3-2", "--cells x", "--operator Ann"}) {
        EXPECT_EQ(cli.run(QString("lab apply ") + slip).status, 2) << slip;
    }
    EXPECT_EQ(cli.run("lab apply --dry-run --cells 7-8").json["changes"][0]["cell"], 7);
    const Finished applied = cli.run("lab apply --cells 8");
    EXPECT_EQ(applied.status, 0);
    EXPECT_EQ(applied.json["changes"].toArray().size(), foreseen.json["changes"].toArray().size());
    EXPECT_TRUE(applied.json["review"][7]["confirmed"].isNull());
    const Finished checked = cli.run("lab resume");
    EXPECT_EQ(checked.status, 0);
    EXPECT_EQ(checked.json["review"][7]["confirmed"], true);

    const QByteArray text = must(readLimitedFile(plan, 10'000));
    EXPECT_EQ(cli.run("lab run " + cli.write("a.json", QByteArray(text).replace("\"runs\"", "\"rnus\"")) +
                      " --port sim:chamber/cells")
                  .status,
              2);
    EXPECT_EQ(cli.run("lab run " +
                      cli.write("b.json", QByteArray(text).replace("\"loader\": \"\"", "\"loader\": \"true\"")) +
                      " --port sim:chamber/cells")
                  .status,
              4);
}

TEST(LabCommands, OnlyAServedRigsOwnPortsKeepItsFastTimeAndTheyCountAsSimulated)
{
    CommandLine cli;
    const QString clock = cli.folder.filePath("clock");
    const ServedRig rig(cli, {"bench", "--rig-clock", clock});
    const QString plan = cli.folder.filePath("plan.json");
    ASSERT_EQ(cli.run("lab plan zero-drift --capacity 1000 --output " + plan).status, 0);
    const QString command = "lab run " + plan + " --dry-run --protocol utilcell --baud 19200 --rig-clock ";
    const Finished own = cli.run(command + clock + " --port " + rig.port("utilcell"));
    EXPECT_EQ(own.status, 0) << own.errors.toStdString();
    EXPECT_TRUE(own.errors.contains("is simulated"));
    EXPECT_EQ(cli.run(command + clock + " --port " + cli.folder.filePath("other")).status, 2);
    EXPECT_EQ(cli.run(command + plan + " --port " + rig.port("utilcell")).status, 2);
}

} // namespace
} // namespace steelyard
