#include "core/tables/text_decoding.h"
#include "tests/support/lab.h"
#include "tests/support/processes.h"

#include <QDir>

#include <filesystem>

namespace steelyard {
namespace {

struct CommandFiles : testing::Test {
    // @ stands for the folder of the user's files, and DEVICE for a simulated one.
    [[nodiscard]] QString expanded(QString words) const
    {
        return words.replace('@', files.path() + '/').replace("DEVICE", "--port sim:bench/em100 --protocol em100");
    }
    Finished run(const QString& words) { return cli.run(expanded(words)); }
    // % stands for the program.
    Finished shell(const QString& script)
    {
        return runProgram("env", {"STEELYARD_DATA_DIR=" + cli.folder.path(), "STEELYARD_LANGUAGE=en", "bash", "-c",
                                  expanded(script).replace('%', STEELYARD_CLI)});
    }
    void put(const QString& name, const QByteArray& content) const
    {
        QFile file(files.filePath(name));
        ASSERT_TRUE(file.open(QIODevice::WriteOnly) && file.write(content) == content.size());
    }
    [[nodiscard]] QByteArray content(const QString& name) const
    {
        return must(readLimitedFile(files.filePath(name), 10'000'000));
    }
    [[nodiscard]] QStringList listing() const
    {
        return QDir(files.path()).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot);
    }
    void putInputs()
    {
        put("samples.csv", "time,weight\n0,1\n1,2\n2,3\n");
        put("cell.csv", "load,reading\n0,0\n500,1000\n1000,2000\n500,1000\n0,0\n");
        ASSERT_EQ(run("import @samples.csv --output @samples.syrec").status, 0);
    }

    const QString characterise = "characterise @cell.csv --class C --intervals 3000 --vmin 0.1 --output ";
    CommandLine cli;
    QTemporaryDir files;
};

TEST_F(CommandFiles, AFullDiskLeavesTheOldFileAndHasStatus3)
{
    putInputs();
    for (const QString& command :
         QStringList{"lab plan r60 --capacity 50 --output @old.json", characterise + "@old.csv",
                     characterise + "@old.json", characterise + "@old.pdf", "export @samples.syrec --output @old.csv",
                     "import @samples.csv --output @old.syrec", "get DEVICE weight --trace @old.log"}) {
        const QString name = command.section('@', -1);
        put(name, "good");
        const QStringList before = listing();
        const Finished done = shell("prlimit --fsize=50 % " + command);
        EXPECT_EQ(done.status, 3) << command.toStdString() << done.errors.toStdString();
        EXPECT_TRUE(done.errors.contains(files.filePath(name))) << done.errors.toStdString();
        EXPECT_EQ(content(name), "good") << command.toStdString();
        EXPECT_EQ(listing(), before);
        EXPECT_LT(run(command).status, 2);
        EXPECT_GT(content(name).size(), 50);
        EXPECT_EQ(listing(), before);
        QFile::remove(files.filePath(name));
    }
}

TEST_F(CommandFiles, StandardOutputThatCannotBeWrittenHasStatus3)
{
    for (const char* command : {"% gravity --latitude 45 --height 0 --json", "% --help", "% watch DEVICE"}) {
        const Finished done = shell(QString(command) + " >/dev/full");
        EXPECT_EQ(done.status, 3) << command;
        EXPECT_TRUE(done.errors.contains("standard output"));
    }
}

TEST_F(CommandFiles, WatchEndsWithItsReaderAndPutsTheDeviceBack)
{
    const ServedRig rig(cli);
    const QString device = rig.device("utilcell");
    const Finished done = shell("set -o pipefail; timeout 30 % watch" + device + "--trace @trace | head -1");
    EXPECT_EQ(done.status, 0);
    EXPECT_EQ(done.output.count('\n'), 1);
    const QByteArray trace = content("trace");
    EXPECT_GT(trace.lastIndexOf(QByteArray("CHK01,0").toHex(' ').toUpper()),
              trace.lastIndexOf(QByteArray("VAL01").toHex(' ').toUpper()));
}

TEST_F(CommandFiles, AnOutputThatIsAlsoAnInputIsRefusedUnderAnyName)
{
    putInputs();
    ASSERT_EQ(run("backup DEVICE @backup.json").status, 0);
    QDir(files.path()).mkdir("sub");
    QFile::link(files.filePath("cell.csv"), files.filePath("soft.csv"));
    QFile::link(files.filePath("new"), files.filePath("dangling"));
    std::filesystem::create_hard_link(files.filePath("cell.csv").toStdString(),
                                      files.filePath("hard.csv").toStdString());
    const QStringList before = listing();
    const QByteArray inputs = content("cell.csv") + content("backup.json") + content("samples.syrec");
    for (const QString& command :
         QStringList{characterise + "@cell.csv", characterise + "@sub/../cell.csv", characterise + "@soft.csv",
                     characterise + "@hard.csv", "export @samples.syrec --output @./samples.syrec",
                     "import @cell.csv --output @hard.csv", "restore DEVICE @backup.json --trace @backup.json",
                     "diff DEVICE @backup.json --trace @backup.json",
                     "calibrate DEVICE --table @cell.csv --trace @soft.csv", "backup DEVICE @new --trace @dangling",
                     "health DEVICE --bundle @new --trace @new", "record DEVICE --samples 1 --output @new --trace @new",
                     "records export " + cli.folder.filePath("steelyard.db")}) {
        const Finished done = run(command);
        EXPECT_EQ(done.status, 2) << command.toStdString();
        EXPECT_TRUE(done.errors.contains("over itself")) << command.toStdString();
    }
    EXPECT_EQ(listing(), before);
    EXPECT_EQ(content("cell.csv") + content("backup.json") + content("samples.syrec"), inputs);
}

TEST_F(CommandFiles, ARecordingThatWouldBeReplacedIsRenamed)
{
    for (const QString ending : {".syrec", ".csv"}) {
        const QString record = "record DEVICE --output @run" + ending + " --samples ";
        EXPECT_TRUE(run(record + "1").json["renamed_to"].isNull());
        const QByteArray first = content("run" + ending);
        const Finished second = run(record + "2");
        EXPECT_EQ(second.json["renamed_to"], files.filePath("run.1" + ending));
        EXPECT_TRUE(second.errors.contains("renamed to " + files.filePath("run.1" + ending)));
        EXPECT_EQ(run(record + "3").json["renamed_to"], files.filePath("run.2" + ending));
        EXPECT_EQ(content("run.1" + ending), first);
    }
    const QByteArray last = content("run.syrec");
    EXPECT_EQ(run("import @missing.csv --output @run.syrec").status, 2);
    EXPECT_EQ(content("run.syrec"), last);
    EXPECT_EQ(run("backup DEVICE @run.syrec").json["renamed_to"], files.filePath("run.3.syrec"));
    EXPECT_EQ(content("run.3.syrec"), last);
}

TEST_F(CommandFiles, ADryRunWritesNothing)
{
    putInputs();
    const QStringList before = listing();
    for (const QString& command :
         QStringList{"lab plan r60 --capacity 50 --output @new", characterise + "@new.csv",
                     "export @samples.syrec --output @new", "import @samples.csv --output @samples.syrec",
                     "backup DEVICE @new", "health DEVICE --bundle @new"}) {
        EXPECT_LT(run(command + " --dry-run").status, 2) << command.toStdString();
    }
    for (const char* refused : {"record DEVICE --samples 1 --output @samples.syrec", "records export @new"}) {
        EXPECT_EQ(run(QString(refused) + " --dry-run").status, 2);
    }
    EXPECT_EQ(run("export @samples.syrec --output @new --dry-run").json["samples"], 3);
    EXPECT_EQ(listing(), before);
}

TEST_F(CommandFiles, ARecordingWithoutASampleHasStatus1)
{
    // No sample falls within so short a time.
    const Finished done = run("record DEVICE --seconds 1e-10 --output @run.syrec");
    EXPECT_EQ(done.json["samples"], 0);
    EXPECT_EQ(done.status, 1);
}

TEST_F(CommandFiles, ADecimalCommaIsNotTakenForAListOfCells)
{
    const QString calibrate = "calibrate DEVICE --capacity 100 --dry-run --mvv ";
    for (const char* outputs : {"2,05", "2,5", "1,98", "2,01,1,99", "2,1,1,9"}) {
        const Finished done = run(calibrate + outputs);
        EXPECT_EQ(done.status, 2) << outputs;
        EXPECT_TRUE(done.errors.contains("ambiguous")) << outputs;
    }
    EXPECT_TRUE(run(calibrate + "2,05").errors.contains(QRegularExpression("write 2.05 .* write “2;5”")));
    for (const char* outputs : {"2.05,1.98", "2,05;1,98"}) {
        const Finished done = run(calibrate + outputs);
        EXPECT_EQ(done.status, 0) << outputs;
        EXPECT_TRUE(done.errors.contains("2 cells: 2.05; 1.98 mV/V")) << outputs;
    }
    EXPECT_EQ(must(parseNumberList("0,500", DecimalMark::Point)), (std::vector<double>{0, 500}));
    EXPECT_EQ(must(parseNumberList("0,0.5", DecimalMark::Point)), (std::vector<double>{0, 0.5}));
    EXPECT_EQ(must(parseSimilarNumbers("2,05", DecimalMark::Comma)), std::vector<double>{2.05});
    EXPECT_EQ(must(parseSimilarNumbers("2,2,2,2", DecimalMark::Point)).size(), 4U);
    for (const char* loads : {"0,05", "0,1,000", "0,2,0005"}) {
        EXPECT_TRUE(failsWith(parseNumberList(loads, DecimalMark::Point), ErrorKind::BadInput, "ambiguous")) << loads;
    }
}

TEST_F(CommandFiles, ADamagedStoreIsNamedAndRestoredWithItsSealMark)
{
    ASSERT_EQ(run("seal DEVICE --mark").status, 0);
    ASSERT_EQ(run("weights W1 --kg 20").status, 0);
    EXPECT_EQ(run("store check").status, 0);
    EXPECT_EQ(run("store restore").status, 4);
    const QString store = cli.write("steelyard.db", "");
    for (const char* command : {"records list", "seal DEVICE", "set DEVICE FL=2"}) {
        const Finished done = run(command);
        EXPECT_EQ(done.status, 3) << command;
        EXPECT_EQ(done.errors.count(store + " is damaged"), 1) << done.errors.toStdString();
        EXPECT_TRUE(done.errors.contains("store restore"));
    }
    const Finished read = run("get DEVICE weight");
    EXPECT_EQ(read.status, 0);
    EXPECT_TRUE(read.errors.contains("is damaged"));
    EXPECT_EQ(run("store check").status, 1);

    EXPECT_TRUE(QFile::exists(run("store restore").json["set_aside"].toString() + "/steelyard.db"));
    EXPECT_EQ(run("seal DEVICE").json["marked"], true);
    EXPECT_EQ(run("weights").json["weights"].toArray().size(), 1);

    EXPECT_EQ(run("store reset").status, 4);
    EXPECT_TRUE(QFile::exists(run("store reset --yes").json["set_aside"].toString() + "/copies"));
    EXPECT_EQ(run("seal DEVICE").json["marked"], false);
}

TEST_F(CommandFiles, ManyFirstStartsAtOnceAllSucceed)
{
    const Finished done = shell("seq 60 | xargs -P 60 -I N % weights WN --kg N >/dev/null");
    EXPECT_EQ(done.status, 0);
    EXPECT_EQ(done.errors, "");
    EXPECT_EQ(run("weights").json["weights"].toArray().size(), 60);
}

} // namespace
} // namespace steelyard
