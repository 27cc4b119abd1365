#include "core/tables/text_decoding.h"
#include "tests/bench/counting_devices.h"
#include "tests/support/expect.h"
#include "tests/support/processes.h"

#include <QDeadlineTimer>
#include <QFileInfo>
#include <QJsonArray>

namespace steelyard {
namespace {

TEST(RecordCommand, SeveralDevicesGoToARecordingOrToCsv)
{
    CommandLine cli;
    const QString record =
        "record --port sim:mixed/can --protocol mantracan --address 10,100 --channel weight,TEMP --samples 3 --output ";
    EXPECT_EQ(cli.run(record + cli.folder.filePath("a.csv")).json["samples"], 12);
    EXPECT_EQ(cli.run(record + cli.folder.filePath("a.syrec")).json["lost"], 0);
    EXPECT_EQ(cli.run("export " + cli.folder.filePath("a.syrec") + " --output " + cli.folder.filePath("b.csv"))
                  .json["samples"],
              12);
    for (const char* name : {"a.csv", "b.csv"}) {
        const QByteArray text = must(readLimitedFile(cli.folder.filePath(name), 10'000));
        EXPECT_TRUE(text.startsWith("time_s,channel,value,unit,status\n0.000000,weight@10,0.02"));
        EXPECT_EQ(text.count(",TEMP@100,20,°C,ok\n"), 3);
    }
    const Finished fast = cli.run("record --port sim:belt/em100 --protocol em100 --baud 460800 --seconds 5 --output " +
                                  cli.folder.filePath("c.syrec"));
    EXPECT_NEAR(fast.json["samples"].toInt(), 6000, 15);
    EXPECT_NEAR(fast.json["rate"].toDouble(), 1200, 3);
    EXPECT_EQ(cli.run("record --port sim:bench/em100 --protocol em100 --output x").status, 2);
    EXPECT_EQ(cli.run("checkweigher tune " + cli.folder.filePath("c.syrec")).status, 0);
}

TEST(RecordCommand, WhatADeviceLeavesOutIsCounted)
{
    CommandLine cli;
    const CountingDevices devices({"1200", "600"});
    const QString path = cli.folder.filePath("r.syrec");
    const Finished done =
        cli.run("record --port " + devices.can + " --protocol em100-canopen --samples 4000 --output " + path);
    const qint64 missing = numbersMissing(*must(RecordingReader::open(path)), 0);
    EXPECT_EQ(missing, 600);
    EXPECT_NEAR(done.json["lost"].toInt(), 600, 60);
}

TEST(RecordCommand, AKillLeavesAllButTheLastSecond)
{
    CommandLine cli;
    const CountingDevices devices;
    const QString path = cli.folder.filePath("r.syrec");
    QProcess process;
    cli.start(process, {"record", "--port", devices.serial, "--protocol", "em100", "--baud", "460800", "--seconds",
                        "100", "--output", path});
    while (QFileInfo(path).size() < 50'000 && !process.waitForFinished(100)) {
    }
    // What a kill loses is what came since the file last grew, so it must grow often, whenever the kill comes.
    for (int growth = 0; growth < 6; ++growth) {
        const qint64 size = QFileInfo(path).size();
        const QDeadlineTimer second(1000);
        while (QFileInfo(path).size() == size && !second.hasExpired() && !process.waitForFinished(10)) {
        }
        EXPECT_GT(QFileInfo(path).size(), size);
    }
    const QDateTime killed = QDateTime::currentDateTimeUtc();
    process.kill();
    process.waitForFinished();
    const std::unique_ptr<RecordingReader> reader = must(RecordingReader::open(path));
    EXPECT_FALSE(reader->index().closed);
    EXPECT_EQ(numbersMissing(*reader, 0), 0);
    EXPECT_LT(reader->index().notes.started.msecsTo(killed) - reader->index().extent().to / 1ms, 1000);
}

TEST(RecordCommand, AFullDiskStopsItWithAMessageAndAReadableFile)
{
    CommandLine cli;
    for (const char* name : {"r.syrec", "r.csv"}) {
        const QString path = cli.folder.filePath(name);
        const Finished done =
            runProgram("prlimit", {"--fsize=300000", "env", "STEELYARD_DATA_DIR=" + cli.folder.path(), STEELYARD_CLI,
                                   "record", "--port", "sim:belt/em100", "--protocol", "em100", "--baud", "460800",
                                   "--seconds", "600", "--output", path});
        EXPECT_EQ(done.status, 3);
        EXPECT_TRUE(done.errors.contains("Cannot go on writing"));
        const Finished read = cli.run("inspect " + path);
        EXPECT_EQ(read.status, 0);
        EXPECT_GT(read.json["channels"][0]["valid"].toInt(), 9000);
    }
}

TEST(FilterCommand, CoefficientsAreWrittenOnlyForTheDevicesOwnRate)
{
    CommandLine cli;
    const QString lowPass = "filter lowpass --kind butterworth --order 3 --cutoff ";
    EXPECT_NEAR(cli.run(lowPass + "10 --sample-rate 100").json.value("parameters")["lowpass_b"].toDouble(), -107.652642,
                1e-5);
    EXPECT_NEAR(cli.run("filter bandstop --centre 50 --width 20 --sample-rate 800")
                    .json.value("parameters")["bandstop_y"]
                    .toDouble(),
                -1.7163921, 2e-7);
    EXPECT_EQ(cli.run(lowPass + "0.1 --sample-rate 1600").status, 2);
    const QString device = " --port sim:bench/scmbus --protocol scmbus --apply";
    EXPECT_EQ(cli.run(lowPass + "20 --sample-rate 400" + device).status, 2);
    EXPECT_EQ(cli.run(lowPass + "5 --sample-rate 100" + device).json["changes"].toArray().size(), 4);
}

} // namespace
} // namespace steelyard
