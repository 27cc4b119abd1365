#include "core/base/files.h"
#include "core/traffic/traffic_export.h"
#include "tests/core/traffic/overheard.h"
#include "tests/support/processes.h"

#include <QStandardPaths>
#include <QStringEncoder>

#include <bit>
#include <charconv>

namespace steelyard {
namespace {

CaptureFile captureOf(const QByteArray& content)
{
    return must(decodeCapture(content, "file", allFamilies()));
}

void expectTheManualsFrames(const QString& path, CaptureFormat format)
{
    SCOPED_TRACE(path.toStdString());
    const CaptureFile file = must(readCapture(path, allFamilies()));
    const auto& messages = file.traffic.history().held();
    EXPECT_EQ(file.format, format);
    EXPECT_THAT(weightsHeard(messages), testing::ElementsAre("100 SYS 123.456", "1 GG 12.5", "19088743 SYS -100"));
    EXPECT_THAT(findingTexts(file.findings()), testing::IsEmpty());
    ASSERT_EQ(messages.size(), 9);
    EXPECT_NEAR(toSeconds(messages.back().time - messages.front().time), 0.08, 2e-6);
}

void writeLogsWithPythonCan(const QTemporaryDir& folder)
{
    const Finished written =
        runProgram("/usr/bin/python3", {STEELYARD_SOURCE_DIR "/tests/core/traffic/write_can_logs.py", folder.path()});
    ASSERT_EQ(written.status, 0) << written.errors.toStdString();
}

TEST(Captures, LogsOfPythonCanGiveTheManualsValuesAndSurviveAnExport)
{
    const QTemporaryDir folder;
    writeLogsWithPythonCan(folder);
    expectTheManualsFrames(folder.filePath("python.log"), CaptureFormat::Candump);
    expectTheManualsFrames(folder.filePath("python.asc"), CaptureFormat::Asc);
    expectTheManualsFrames(folder.filePath("python.trc"), CaptureFormat::Trc);
    const CaptureFile file = must(readCapture(folder.filePath("python.asc"), allFamilies()));
    for (const auto& [name, format] :
         {std::pair("ours.log", CaptureFormat::Candump), std::pair("ours.trace", CaptureFormat::Trace)}) {
        must(saveTraffic(folder.filePath(name), file.traffic.history()));
        expectTheManualsFrames(folder.filePath(name), format);
    }
}

TEST(Captures, LogsOfCanUtilsGiveTheManualsValues)
{
    if (QStandardPaths::findExecutable("log2asc").isEmpty()) {
        GTEST_SKIP() << "can-utils is not installed";
    }
    const QTemporaryDir folder;
    writeLogsWithPythonCan(folder);
    must(saveTraffic(folder.filePath("ours.log"),
                     must(readCapture(folder.filePath("python.log"), allFamilies())).traffic.history()));
    const std::vector<std::pair<QString, CaptureFormat>> commands{
        {"log2asc -I ours.log can0", CaptureFormat::Asc},
        {"log2asc -f -n -4 -I ours.log can0", CaptureFormat::Asc},
        {"log2asc -I ours.log can0 | asc2log", CaptureFormat::Candump},
        {"log2long <ours.log", CaptureFormat::Candump}};
    for (const auto& [command, format] : commands) {
        SCOPED_TRACE(command.toStdString());
        ASSERT_EQ(runProgram("sh", {"-c", "cd \"$0\" && " + command + " >made", folder.path()}).status, 0);
        expectTheManualsFrames(folder.filePath("made"), format);
    }
}

TEST(Captures, EachVersionOfEachFormatIsReadHoweverItWasSaved)
{
    const QStringList logs{
        ";###\n  1)  1000  0064  2  01 0A\n  2)  1002  0065  6  06 0A 3F 80 00 00\n",
        (";$FILEVERSION=1.1\n 1) 1000.0 Tx 0064 2 01 0A\n 2) 1001.0 Warng FFFFFFFF 4 00 00 00 08 BUSHEAVY\n 3) 1002.0 "
         "Rx 0065 6 06 0A 3F 80 00 00\n"),
        ";$FILEVERSION=1.2\n 1) 1000.000 1 Tx 0064 2 01 0A\n 2) 1002.000 1 Rx 0065 6 06 0A 3F 80 00 00\n",
        ";$FILEVERSION=1.3\n 1) 1000.000 1 Tx 0064 - 2 01 0A\n 2) 1002.000 1 Rx 0065 - 6 06 0A 3F 80 00 00\n",
        (";$FILEVERSION=2.0\n;$COLUMNS=N,O,T,I,d,l,D\n 1 1000.000 DT 0064 Tx 2 01 0A\n 2 1001.000 ST Rx 00 00 00 08\n "
         "3 "
         "1002.000 DT 0065 Rx 6 06 0A 3F 80 00 00\n"),
        ("base hex timestamps absolute\n 1.000 1 AskCell Tx d 2 01 0A Length = 1 BitCount = 65 ID = 100\n"
         " 1.002 1 CellSays Rx d 6 06 0A 3F 80 00 00 Length = 1 BitCount = 99 ID = 101\n"),
        ("base dec timestamps relative\n 1,000 1 100 Tx d 2 1 10\n 0,001 1 Statistic: D 0 R 0\n 0,001 1 101 Rx d 6 6 "
         "10 "
         "63 128 0 0\n"),
        (" (2026-12-25 10:00:00.000000) can0 TX - - 064 [2] 01 0A\n (2026-12-25 10:00:00.002000) can0 RX - - 065 [6] "
         "06 "
         "0A 3F 80 00 00\n"),
        ("2026-12-25T10:00:00.000Z my port > 064: 01 0A  read\n2026-12-25T10:00:00.002Z my port < 065: 06 0A 3F 80 00 "
         "00  1\n")};
    for (const QString& log : logs) {
        QStringEncoder utf16(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom);
        const QByteArray plain = log.toUtf8();
        for (const QByteArray& saved :
             {plain, plain.chopped(1), QByteArray("\xEF\xBB\xBF" + plain), QByteArray(utf16(log)),
              QByteArray(plain).replace("\n", "\r\n\r\n"), QByteArray(plain).replace('\n', '\r'),
              QByteArray(plain).replace(' ', "\xC2\xA0"), QByteArray(plain).replace('\n', "\x1B[0m\n")}) {
            SCOPED_TRACE(saved.toStdString());
            const CaptureFile file = captureOf(saved);
            EXPECT_THAT(weightsHeard(file.traffic.history().held()), testing::ElementsAre("100 SYS 1"));
            EXPECT_EQ(file.traffic.devices().at(0).replyTimes.mean(), 2ms);
            EXPECT_EQ(file.unreadCount, 0);
        }
    }
}

TEST(Captures, TimesThatCountFromTheLineBeforeAreAddedUp)
{
    const CaptureFile file = captureOf(
        QByteArray(" (000.100000)  can0  064   [2]  01 0A\n (000.002000)  can0  065   [6]  06 0A 3F 80 00 00\n")
            .repeated(10));
    EXPECT_EQ(file.traffic.devices().at(0).replyTimes.mean(), 2ms);
    EXPECT_EQ(file.traffic.history().held().back().time, 1020ms);
}

TEST(Captures, ARequestAfterTheLineWasClearedKeepsItsReply)
{
    const CaptureFile file = captureOf("1.215 TX 0D\n1.270 TX 41 44 52 30 31 3F 0D\n"
                                       "1.282 RX 30 30 30 30 35 30 30 33 3A 30 31 0D\n");
    const HeardDevice device = file.traffic.devices().at(0);
    EXPECT_EQ(device.unanswered, 0);
    EXPECT_EQ(device.replyTimes.mean(), 12ms);
}

TEST(Captures, BytesWithoutTimesGainNoneByBeingSaved)
{
    const QTemporaryDir folder;
    must(saveTraffic(folder.filePath("saved"), captureOf("VAL25\r 123456716\r").traffic.history()));
    const CaptureFile file = must(readCapture(folder.filePath("saved"), allFamilies()));
    EXPECT_THAT(weightsHeard(file.traffic.history().held()), testing::ElementsAre("25 VAL 1234567"));
    EXPECT_FALSE(file.timed);
}

TEST(Captures, SerialBytesAreReadRawOrInHexadecimal)
{
    for (const char* saved :
         {"VAL25\r 123456716\r", "VAL25\r\n 123456716\r\n", "56414c32350d203132333435363731360d\n",
          "0x56, 0x41, 0x4C, 0x32\n0x35 0x0D 0x20 0x31 0x32 0x33 0x34 0x35 0x36 0x37 0x31 0x36 0x0D",
          "[12:00:01.250] TX: 56 41 4C 32 35 0D\n[12:00:01.260] RX: 20 31 32 33 34 35 36 37 31 36 0D\n",
          "00000000: 5641 4c32 350d 2031 3233 3435 3637 3136  VAL25. 123456716\n00000010: 0d   .\n",
          ("00000000  56 41 4c 32 35 0d 20 31  32 33 34 35 36 37 31 36  |VAL25. 123456716|\n"
           "00000010  0d  |.|\n00000011\n")}) {
        SCOPED_TRACE(saved);
        const CaptureFile file = captureOf(saved);
        EXPECT_THAT(weightsHeard(file.traffic.history().held()), testing::ElementsAre("25 VAL 1234567"));
        EXPECT_EQ(file.traffic.history().end(), 2);
    }
}

TEST(Captures, ADamagedFileGivesWhatCanBeReadAndSaysWhereItStopped)
{
    const CaptureFile file = captureOf("(1.0) can0 064#010A\n(1.1) can0 065#060A3F800000\n(1.2) can0 06\x01zz\n"
                                       "(1.3) can0 064#010A\n(1.4) can0 065#060A3F8");
    EXPECT_THAT(weightsHeard(file.traffic.history().held()), testing::ElementsAre("100 SYS 1"));
    EXPECT_EQ(file.traffic.history().end(), 3);
    EXPECT_THAT(findingTexts(file.findings()),
                testing::ElementsAre(testing::HasSubstr("stopped at line 5"), testing::HasSubstr("line 3")));
}

TEST(Captures, ALongFileLosesNoLineBetweenItsPieces)
{
    constexpr int lines = 6000;
    const QTemporaryDir folder;
    for (const char* end : {"\n", "\r\n", "\r"}) {
        QByteArray log = QByteArray(";$FILEVERSION=2.1") + end;
        for (int line = 0; line < lines; ++line) {
            log += QString::asprintf("%7d %13.3f DT  1     %04X %s -  2    FF %02X%s", line, line / 2.0,
                                     0x300 + line % 700, line % 3 == 0 ? "Tx" : "Rx", line % 256, end)
                       .toLatin1();
        }
        must(saveFile(folder.filePath("long"), log + "   6000      3000.000 DT  1     0300 Rx -  2    FF"));
        const CaptureFile file = must(readCapture(folder.filePath("long"), allFamilies()));
        ASSERT_EQ(file.traffic.history().end(), lines);
        EXPECT_EQ(file.stoppedAt.value().line, lines + 2);
        for (int line = 0; line < lines; ++line) {
            const TrafficMessage& message = file.traffic.history().held()[line];
            ASSERT_EQ(message.time, line * 500us);
            ASSERT_EQ(message.sender == Sender::Master, line % 3 == 0);
            ASSERT_EQ(message.frame(), CanFrame::of(0x300 + line % 700, {0xFF, static_cast<std::uint8_t>(line)}));
        }
    }
}

TEST(Captures, HexadecimalBytesInOneLongLineAreReadWhereverItsStartIsCut)
{
    const QByteArray bytes = QByteArray("VAL01\r 0000001\r").repeated(1200);
    for (const char separator : {' ', '\0'}) {
        for (const char* start : {"", " ", "  ", "RX: "}) {
            const CaptureFile file = must(decodeCapture(start + bytes.toHex(separator), "line", allFamilies()));
            EXPECT_EQ(file.format, CaptureFormat::Hex);
            EXPECT_EQ(file.traffic.history().end(), 2400);
        }
    }
}

TEST(Captures, ReadingStopsAtALineThatIsBeyondTheLimitAndSaysSo)
{
    const QByteArray log = "(1.0) can0 064#010A\n(1.1) can0 " + QByteArray(26'000'000, '0') + "\n(1.2) can0 064#010A\n";
    const CaptureFile file = must(decodeCapture(log, "long", allFamilies()));
    EXPECT_EQ(file.traffic.history().end(), 1);
    EXPECT_EQ(file.findings().at(0).message, "Reading stopped at line 2: the limit is 25 MB a line.");
}

TEST(Captures, ADroppedFileIsTakenForOneOnlyIfItClearlyIs)
{
    for (const char* name : {"candump.log", "ours.trace", "peak.trc", "vector.asc", "serial.hex", "serial.raw"}) {
        EXPECT_TRUE(isCaptureFile(STEELYARD_SOURCE_DIR "/tests/fuzz/seeds/" + QString(name), allFamilies())) << name;
    }
    EXPECT_TRUE(isCaptureFile(samplePath("support-v1.json"), allFamilies()));
    EXPECT_FALSE(isCaptureFile(samplePath("backup-v1.json"), allFamilies()));
    const QTemporaryDir folder;
    for (const char* table :
         {"10,20\n30,40\n", "1 0.5 100 1 05\n2 1.0 200 1 10\n", "load;reading\n0;0,1\n", "12.5\n12.6\n"}) {
        must(saveFile(folder.filePath("table"), table));
        EXPECT_FALSE(isCaptureFile(folder.filePath("table"), allFamilies())) << table;
    }
}

// The reference is the shortest text of the standard library, read back.
TEST(Captures, AFloatOnTheWireBecomesItsShortestDecimal)
{
    const auto agrees = [](std::uint32_t bits) {
        const auto number = std::bit_cast<float>(bits);
        std::array<char, 32> text{};
        double decimal = 0;
        std::from_chars(text.data(), std::to_chars(text.data(), text.data() + text.size(), number).ptr, decimal);
        return fromFloat32(number) == decimal && fromFloat32(-number) == -decimal;
    };
    for (std::uint32_t bits = 0; bits < 0x7F80'0000; bits += 0x8000) {
        ASSERT_TRUE(agrees(bits) && agrees(bits + 1) && agrees(bits + bits / 7 % 0x8000)) << bits;
    }
}

TEST(Captures, ABundleIsReadEvenWhenItIsCutOff)
{
    QFile sample(samplePath("support-v1.json"));
    ASSERT_TRUE(sample.open(QIODevice::ReadOnly));
    const QByteArray whole = sample.readAll();
    for (const int lost : {0, 60}) {
        const CaptureFile file = captureOf(whole.chopped(lost));
        EXPECT_EQ(file.format, CaptureFormat::Bundle);
        EXPECT_EQ(file.traffic.devices().at(0).identity.serial, "456789");
        EXPECT_EQ(file.unreadCount, lost > 0 ? 1 : 0);
    }
}

TEST(Captures, WhatIsNoCaptureOrTooLargeIsRefused)
{
    const auto refusal = [](const QByteArray& content, const char* words, const Family* family = nullptr) {
        return failsWith(decodeCapture(content, "file", allFamilies(), {.family = family}), ErrorKind::BadInput, words);
    };
    EXPECT_TRUE(refusal("", "empty"));
    EXPECT_TRUE(refusal("load,reading\n0,0.1\n500,1.1\n", "is not a trace"));
    EXPECT_TRUE(refusal("LOGG\x90", "binary log"));
    EXPECT_TRUE(refusal(R"({"format": "other"})", "no traffic"));
    EXPECT_TRUE(refusal("(1.0) can0 064#010A\n", "serial protocol", &familyNamed("utilcell")));
    EXPECT_TRUE(refusal(QByteArray(CaptureFile::mostRawBytes + 1, '\x81'), "8 MB"));
    const QTemporaryDir folder;
    must(saveFile(folder.filePath("huge"), {}));
    ASSERT_TRUE(QFile::resize(folder.filePath("huge"), CaptureFile::mostBytes + 1));
    EXPECT_TRUE(failsWith(readCapture(folder.filePath("huge"), allFamilies()), ErrorKind::BadInput, "500 MB"));
}

TEST(DecodeCommand, ListsALongFileAsOneObject)
{
    CommandLine cli;
    const QByteArray log = QByteArray("(1.0) can0 064#010A\n(1.0) can0 065#060A3F800000\n").repeated(1001);
    const QJsonArray messages = cli.run("decode " + cli.write("long.log", log)).json["messages"].toArray();
    ASSERT_EQ(messages.size(), 2002);
    EXPECT_EQ(messages[2001]["partner"], 2000);
    EXPECT_EQ(messages[2001]["value"], 1);
}

TEST(DecodeCommand, ReadsTheTraceOfAnotherCommand)
{
    CommandLine cli;
    const QString trace = cli.folder.filePath("get.trace");
    ASSERT_EQ(cli.run("get --port sim:bench/scmbus --protocol scmbus maximum_capacity --trace " + trace).status, 0);
    const Finished decoded = cli.run("decode " + trace);
    EXPECT_EQ(decoded.status, 0);
    EXPECT_EQ(decoded.json["devices"][0]["protocol"], "scmbus");
    EXPECT_EQ(decoded.json["devices"][0]["address"], 1);
    EXPECT_EQ(decoded.json["findings"], QJsonArray());
    const QJsonObject last = decoded.json["messages"].toArray().last().toObject();
    EXPECT_EQ(last["key"], "maximum_capacity");
    EXPECT_EQ(last["value"], 500'000);
    EXPECT_EQ(cli.run("decode " + trace + " --output " + trace).status, 2);
    EXPECT_EQ(cli.run("decode " + trace + " --output " + cli.folder.filePath("serial.log")).status, 2);
    const Finished unknown = cli.run("decode " + cli.write("other.log", "(1.0) can0 123#DEADBEEF\n"));
    EXPECT_EQ(unknown.status, 1);
    EXPECT_TRUE(unknown.json["messages"][0]["text"].isNull());
    EXPECT_EQ(unknown.json["messages"][0]["bytes"], "123: DE AD BE EF");
}

} // namespace
} // namespace steelyard
