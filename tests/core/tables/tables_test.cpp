#include "tests/core/tables/saved_files.h"
#include "tests/support/processes.h"

#include <QStringEncoder>

namespace steelyard {

namespace {

void expectPoints(const QByteArray& saved, const Pairs& expected, const ReadOptions& options = {})
{
    const Result<Table> read = tableIn(saved, options);
    EXPECT_EQ(read.map(loadsAndReadingsOf).value_or(Pairs()), expected)
        << saved.toStdString() << (read ? "" : read.error().message.toStdString());
}

QString sharedFile(const QString& name)
{
    return STEELYARD_SOURCE_DIR "/../shared/data/" + name;
}

} // namespace

TEST(Tables, AFileAsPeopleSaveItReadsLikeACleanOne)
{
    const QString clean = "load,reading\n0,0.012\n500.5,1.25\n1500,-2.5\n";
    const Pairs points{{0, 0.012}, {500.5, 1.25}, {1500, -2.5}};
    const auto encoded = [&](QStringConverter::Encoding encoding, QStringConverter::Flags flags) {
        return QByteArray(QStringEncoder(encoding, flags).encode(clean));
    };
    for (const QByteArray& saved : QByteArrayList{
             clean.toUtf8(), encoded(QStringConverter::Utf8, QStringConverter::Flag::WriteBom),
             encoded(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom),
             QByteArray("sep=;\r\nPr\374fung bei 20 \260C\r\n\r\nREADING (mV/V);Load "
                        "[kg]\r\n0,012;0\r\n\r\n1,25;500,5\r\n-2,5;1\240"
                        "500\r\n;\r\n"),
             "Load\tReading\nkg\tmV/V\n0 kg\t0.012\n500.5 kg\t1.25\n1,500 kg\t-2.5\n",
             QByteArray("\"load\",\"note\",\"reading\"\r\"0\",\"a, b\",\"0,012\"\r\"500,5\",,\"1,25\"\r\"1 500\",\"say "
                        "\"\"x\"\"\",\"-2,5\"\r"),
             "# cell 7\n  0   0,012\n  500,5   1,25\n  1500   -2,5\n",
             "| load | reading |\n|---|---|\n| 0 | 0.012 |\n| 500.5 | 1.25 |\n| 1'500 | -25e-1 |\n",
             "Applied load    Bridge output\n  0    0.012\n  500.5   1.25\n 1500  -2.5\n",
             "Reading no.,Load,Output\n1,0,0.012\n2,500.5,1.25\n3,1500,-2.5\n",
             "```csv\nload,reading\n0,0.012\n500.5,1.25\n1500,(2.5)\n```\n",
             "load,reading\n0,0.012\n500.5,1.25\n1500,2.5-\n", "load,0,500.5,1500\nreading,0.012,1.25,-2.5\n",
             "0,0.012\n500.5,1.25\n1500,-2.5"}) {
        expectPoints(saved, points);
    }
    expectPoints(encoded(QStringConverter::Utf16BE, {}), points, {.encoding = "UTF-16BE"});
}

TEST(Tables, RunsSideBySideOrOneUnderTheOtherAreAllTaken)
{
    const Pairs runs{{0, 1}, {10, 11}, {0, 2}, {10, 12}};
    expectPoints("Load (kg),Run 1,Run 2,Mean\n0,1,2,1.5\n10,11,12,11.5\n", runs);
    expectPoints("Run 1,,Run 2,\nload,reading,load,reading\n0,1,0,2\n10,11,10,12\n", runs);
    expectPoints("Run 1\nload,reading\n0,1\n10,11\n\nRun 2\nload,reading\n0,2\n10,12\n", runs);
    expectPoints("0 kg,10 kg\n1,11\n2,12\n", runs);
    expectPoints("Load;Up;Down\n0;1;2\n10;11;12\n", {{0, 1}, {10, 11}, {10, 12}, {0, 2}});
}

TEST(Tables, TemperaturesBecomeCelsiusInAColumnOrAGrid)
{
    for (const char* saved : {"Reading,Load,Temp (°F)\n1,0,14\n2,5,14\n3,0,104\n4,5,104\n",
                              "Reading,Load,Temp (\260F)\n1,0,14\n2,5,14\n3,0,104\n4,5,104\n",
                              "Load (kg);-10 °C;40 °C\n0;1;3\n5;2;4\n", "Temperature (°F),0,5\n14,1,2\n104,3,4\n"}) {
        const Table table = must(tableIn(saved, {}, TableKind::ThermalPoints));
        EXPECT_EQ(loadsAndReadingsOf(table), (Pairs{{0, 1}, {5, 2}, {0, 3}, {5, 4}})) << saved;
        EXPECT_NEAR(table.points.front().temperature.value_or(0), -10, 1e-9);
        EXPECT_NEAR(table.points.back().temperature.value_or(0), 40, 1e-9);
    }
}

TEST(Tables, EveryLineWithADigitIsDataOrHeaderOrListed)
{
    const Table table = must(
        tableIn("Serial;1234\nBench\n\nload;reading\n0;1\n# 2nd try\n5;2\n7;-9999\n9;3\nMean;2\n\nMeasured on 3 May\n",
                {.missing = "-9999"}));
    EXPECT_EQ(loadsAndReadingsOf(table), (Pairs{{0, 1}, {5, 2}, {9, 3}}));
    EXPECT_EQ(skippedLines(table.report), (std::vector{1, 6, 8, 10, 12}));
}

TEST(Tables, WhatIsAmbiguousOrDamagedIsRefusedWithItsLineOrItsOption)
{
    for (const auto& [saved, words] :
         std::map<QByteArray, QString>{{"load;reading\n0;0\n1.500;2\n", "Line 3, load: “1.500” could be 1.5 or 1500"},
                                       {"load,reading\n0,0\n500,1,25\n", "Line 3: it has 3"},
                                       {"load,reading\n0,0,5\n500,1,25\n900,2,5\n", "more values than the header"},
                                       {"load reading\n1 0 100\n2 10 200\n3 20 300\n", "more values than the header"},
                                       {"load,reading\n0,n/a\n1,2\n3,4\n", "Line 2, reading"},
                                       {"load,reading\n#DIV/0!,1\n1,2\n3,4\n", "Line 2, load"},
                                       {"load\treading\nzero\t1\n1\t2\n3\t4\n", "Line 2, load"},
                                       {"O;1OO\n10;200\n20;300\n", "Line 1"},
                                       {"load;reading\n0;1\n-;-\n3;4\n", "Line 3"},
                                       {"load;reading\n0;100\n10;200\n3OO\n", "Line 4"},
                                       {"load,reading\n0,100\n10,200\nFull load,300\n", "Line 4"},
                                       {"load,reading\n0,1\n5,\n3,4\n", "Line 3, reading: the value is missing"},
                                       {"run,load,\n1,0,\n2,10,\n3,20,\n", "--columns"},
                                       {"load,reading\n500 kg,1\n1 t,2\n", "Line 3, load: it is in t"},
                                       {"y,x\n1,2\n3,4\n", "--columns"},
                                       {"0,100,200\n1,101,201\n2,102,202\n3,103,203\n", "--columns"},
                                       {"load,reading\n0,1\n5,2\n\nreading,load\n1,0\n2,5\n", "--first-line"},
                                       {"PK\x03\x04", "workbook"},
                                       {"", "no table"},
                                       {QByteArray("1,2\n").repeated(mostTableRows + 1), "limit"},
                                       {QByteArray(mostTableBytes + 1, '1'), "limit"}}) {
        EXPECT_TRUE(failsWith(tableIn(saved), ErrorKind::BadInput, words)) << saved.left(80).toStdString();
    }
}

TEST(Tables, AnOptionSettlesADoubtAndOverridesTheHeader)
{
    expectPoints("load;reading\n0;0\n1.500;2\n", {{0, 0}, {1500, 2}}, {.mark = DecimalMark::Comma});
    expectPoints("load,reading\n0,1\n5,2\n", {{1, 0}, {2, 5}},
                 {.columns = must(parseColumnChoices("load=2,reading=load"))});
    expectPoints("load,reading\n0,1\n5,2\n\nreading,load\n3,0\n4,5\n", {{0, 3}, {5, 4}}, {.firstLine = 6});
    expectPoints("load,reading\n0,1\n5,2\nFull,3\n", {{0, 1}, {5, 2}}, {.lastLine = 3});
    EXPECT_THAT(
        must(tableIn("load,reading\n0,1\n5,2\n", {.timeUnit = TimeUnit::Hour})).report.notes.join(' ').toStdString(),
        testing::HasSubstr("ignored"));
}

TEST(Tables, EveryCommandListsTheSkippedLinesInItsJson)
{
    CommandLine cli;
    const QString points = cli.write("points.csv", "Bench 7\nload,reading\n0,0\n100,100\n200,200\nMean,100\n");
    const QString corners = cli.write("corners.csv", "Bench 7\nload,cell1,cell2\n0,0,0\n100,80,20\n100,20,80\n");
    const QString log = cli.write("log.csv", "Bench 7\ntime (s),w\n0,1\n1,2\n2,3\n");
    for (const QString& words :
         {"fit span " + points, "fit polynomial --degree 1 " + points,
          "verify --standard oiml-r76 --class III --max 3000 --e 1 " + points, "fit corners " + corners,
          "inspect " + log, "import --output " + cli.folder.filePath("a.syrec ") + log,
          "export --output " + cli.folder.filePath("a.csv ") + log}) {
        const Finished run = cli.run(words);
        EXPECT_EQ(run.status, 0) << run.errors.toStdString() << run.output.toStdString();
        EXPECT_EQ(run.json["skipped"][0]["line"], 1) << words.toStdString();
        EXPECT_FALSE(run.json["skipped"][0]["reason"].toString().isEmpty());
    }
}

TEST(PublishedData, NistsPontiusCoefficientsComeOutToTenDigits)
{
    if (!QFile::exists(sharedFile("PONTIUS.DAT"))) {
        GTEST_SKIP() << "../shared/data is not beside the project";
    }
    const std::array certified{6.73565789473684e-4, 7.32059160401003e-7, -3.16081871345029e-15};
    for (const char* name : {"PONTIUS.DAT", "nist_pontius.csv"}) {
        const Finished fit = CommandLine().run("fit polynomial --degree 2 " + sharedFile(name));
        for (int power = 0; power < 3; ++power) {
            EXPECT_NEAR(fit.json["coefficients"][power].toDouble() / certified.at(power), 1, 1e-11) << name;
        }
        EXPECT_NEAR(fit.json["residual_sd"].toDouble() / 2.05177424076185e-4, 1, 1e-11);
    }
}

} // namespace steelyard
