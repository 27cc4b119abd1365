#include "core/tables/test_data.h"
#include "core/tables/text_decoding.h"
#include "tests/support/processes.h"

#include <QFile>
#include <QStringEncoder>

namespace steelyard {

namespace {

using Pairs = std::vector<std::pair<double, double>>;

Result<Pairs> loadsAndReadings(const QByteArray& bytes)
{
    SY_ASSIGN(const Table table, decodeText(bytes).and_then(Table::fromText));
    SY_ASSIGN(const ColumnChoice columns, findColumns(table, {Role::Load, Role::Reading}));
    SY_ASSIGN(const TestData data, readTestData(table, columns));
    Pairs pairs;
    for (const ThermalPoint& point : data.points) {
        pairs.emplace_back(point.load, point.reading);
    }
    return pairs;
}

QString sharedFile(const QString& name)
{
    return STEELYARD_SOURCE_DIR "/../shared/data/" + name;
}

} // namespace

TEST(Tables, AFileAsPeopleSaveItReadsLikeACleanOne)
{
    const QString clean = "load,reading\n0,0.012\n500.5,1.25\n1500,-2.5\n";
    const auto encoded = [&](QStringConverter::Encoding encoding, QStringConverter::Flags flags) {
        return QByteArray(QStringEncoder(encoding, flags).encode(clean));
    };
    for (const QByteArray& saved : QByteArrayList{
             clean.toUtf8(), encoded(QStringConverter::Utf8, QStringConverter::Flag::WriteBom),
             encoded(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom),
             encoded(QStringConverter::Utf16BE, {}),
             QByteArray("sep=;\r\nPr\374fung bei 20 \260C\r\n\r\nREADING (mV/V);Load "
                        "[kg]\r\n0,012;0\r\n\r\n1,25;500,5\r\n-2,5;1.500\r\n;\r\n"),
             "Load\tReading\nkg\tmV/V\n0 kg\t0.012\n500.5 kg\t1.25\n1,500 kg\t-2.5\n",
             QByteArray("\"load\",\"note\",\"reading\"\r\"0\",\"a, b\",\"0,012\"\r\"500,5\",,\"1,25\"\r\"1 500\",\"say "
                        "\"\"x\"\"\",\"-2,5\"\r"),
             "# cell 7\n  0   0,012\n  500,5   1,25\n  1500   -2,5\n",
             "| load | reading |\n|---|---|\n| 0 | 0.012 |\n| 500.5 | 1.25 |\n| 1'500 | -25e-1 |\n",
             "0,0.012\n500.5,1.25\n1500,-2.5"}) {
        const Result<Pairs> read = loadsAndReadings(saved);
        EXPECT_EQ(read.value_or(Pairs()), (Pairs{{0, 0.012}, {500.5, 1.25}, {1500, -2.5}}))
            << saved.toStdString() << (read ? "" : read.error().message.toStdString());
    }
}

TEST(Tables, WhatIsAmbiguousOrDamagedIsRefusedWithItsLine)
{
    for (const auto& [saved, words] :
         std::map<QByteArray, QString>{{"load;reading\n0;0\n1.500;2\n", "Line 3, load: “1.500” could be 1.5 or 1500"},
                                       {"load,reading\n0,0\n500,1,25\n", "Line 3 has 3 values"},
                                       {"load,reading\n0,n/a\n1,2\n3,4\n", "Line 2, reading"},
                                       {"load,reading\n#DIV/0!,1\n1,2\n3,4\n", "Line 2, load"},
                                       {"load,reading\n0,1\n#N/A,2\n3,4\n", "Line 3, load"},
                                       {"load,reading\n0,1\n5,\n3,4\n", "Line 3, reading: the value is missing"},
                                       {"load,reading\n500 kg,1\n1 t,2\n", "Line 3, load: it is in t"},
                                       {"y,x\n1,2\n3,4\n", "No column is named"},
                                       {"PK\x03\x04", "workbook"},
                                       {"", "no table"},
                                       {QByteArray("1,2\n").repeated(Table::mostRows + 1), "limit"},
                                       {QByteArray(Table::mostBytes + 1, '1'), "limit"}}) {
        EXPECT_TRUE(failsWith(loadsAndReadings(saved), ErrorKind::BadInput, words)) << words.toStdString();
    }
}

TEST(Tables, TemperaturesBecomeCelsius)
{
    const Table table = must(Table::fromText("Reading,Load,Temp (°F)\n1,0,104\n2,5,14\n"));
    const TestData data =
        must(readTestData(table, must(findColumns(table, {Role::Temperature, Role::Load, Role::Reading}))));
    EXPECT_NEAR(data.points[0].temperature, 40, 1e-9);
    EXPECT_NEAR(data.points[1].temperature, -10, 1e-9);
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

TEST(PublishedData, OtherPeoplesLogsOpen)
{
    if (!QFile::exists(sharedFile("Group1_test1.txt"))) {
        GTEST_SKIP() << "../shared/data is not beside the project";
    }
    const Table thrust = must(Table::fromFile(sharedFile("Group1_test1.txt")));
    EXPECT_EQ(thrust.rows.size(), 12'000U);
    EXPECT_EQ(std::ranges::max(must(numbersIn(thrust, 2)).values), 73.907);
    const Table pressure = must(Table::fromFile(sharedFile("KNSB_250220_pressure_raw.csv")));
    EXPECT_EQ(pressure.rows.size(), 2062U);
    EXPECT_EQ(pressure.columnCount(), 4);
    EXPECT_EQ(must(numbersIn(pressure, 2)).values.front(), 1.29);
}

} // namespace steelyard
