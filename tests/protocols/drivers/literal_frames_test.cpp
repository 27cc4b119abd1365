// The drivers against frames printed in the manuals, or computed from them. The simulator passes the same apart.

#include "protocols/em100/ascii_codec.h"
#include "protocols/mantracan/message_layout.h"
#include "protocols/scaime/codec.h"
#include "protocols/utilcell/codec.h"
#include "tests/support/scripted_line.h"

namespace steelyard {

using testing::Contains;

TEST(MantracanFrames, ReadWriteAndExecuteAsInChapter8)
{
    ScriptedLine cell("mantracan", {100, 500'000});
    cell.replies = {{"064: 01 0A", "065: 06 0A 3F 80 00 00"},
                    {"064: 01 06", "065: 06 06 00 00 00 00"},
                    {"064: 02 16 C2 C8 00 00", "065: 06 16"},
                    {"064: 02 64", "065: 06 64"}};
    EXPECT_EQ(cell.number("SYS"), 1.0);
    cell.replies["064: 01 0A"] = "065: 06 0A 42 F6 E9 79";
    EXPECT_EQ(cell.number("SYS"), 123.456);
    EXPECT_TRUE(cell.write("SZ", -100.0));
    EXPECT_TRUE(cell.perform("RST"));

    cell.replies["064: 01 0A"] = "065: 15 0A";
    cell.replies["064: 02 16 C2 C8 00 00"] = "065: 15 16";
    cell.replies["064: 02 64"] = "065: 15 64";
    EXPECT_TRUE(failsWith(cell.read("SYS"), ErrorKind::Refused));
    EXPECT_TRUE(failsWith(cell.write("SZ", -100.0), ErrorKind::Refused));
    EXPECT_TRUE(failsWith(cell.perform("RST"), ErrorKind::Refused));
}

TEST(MantracanFrames, RoundsWholeNumbersAndHeedsOnlyTheNextIdentifier)
{
    ScriptedLine cell("mantracan", {0x1ABCDEFF, 500'000, true});
    cell.replies = {{"1ABCDEFF: 01 24", "1ABCDF00: 06 24 40 7F FF 93"}, // 3.999974
                    {"1ABCDEFF: 01 5D", "1ABCDEFF: 06 5D 42 C8 00 00"},
                    {"1ABCDEFF: 01 0B", "1ABCDF00: 06 0B 42 FA 00 00"}};
    EXPECT_EQ(cell.number("RATE"), 4);
    EXPECT_TRUE(failsWith(cell.read("FFST"), ErrorKind::NoReply));
    EXPECT_TRUE(failsWith(cell.read("TEMP"), ErrorKind::NoValidValue, "sensor")); // 125
}

TEST(MantracanFrames, UsesTheNumbersThatTheTableMisprints)
{
    ScriptedLine cell("mantracan", {1, 500'000});
    for (const auto& [key, frame] : std::map<QString, QByteArray>{
             {"MSG1B4", "001: 01 93"}, {"MSG2B4", "001: 01 A7"}, {"MSG3B4", "001: 01 BB"}, {"MSG4B1", "001: 01 CC"}}) {
        static_cast<void>(cell.read(key));
        EXPECT_TRUE(cell.sent.contains(frame));
    }
}

TEST(MantracanFrames, LaysOutEveryFormatAndByteOrder)
{
    struct Case {
        int format;
        int order;
        double value;
        const char* frame;
    };
    for (const Case& each : {Case{0, 0, 123.456, "100: 42 F6 E9 79"},
                             {0, 1, 123.456, "100: 79 E9 F6 42"},
                             {0, 2, 123.456, "100: E9 79 42 F6"},
                             {0, 3, 123.456, "100: F6 42 79 E9"},
                             {1, 1, 200, "100: C8 00 00 00"},
                             {2, 0, -2, "100: FE 00 00 00"},
                             {3, 3, -2, "100: 82 00 00 00"},
                             {4, 2, 0x1234, "100: 12 34 00 00"},
                             {5, 1, -2, "100: FE FF 00 00"},
                             {6, 3, -2, "100: 02 80 00 00"},
                             {7, 0, 0x123456, "100: 00 12 34 56"},
                             {8, 0, -2, "100: FF FF FF FE"},
                             {9, 0, -2, "100: 80 00 00 02"}}) {
        const mantracan::MessageLayout layout{frameFrom("100: 00 00 00 00"), each.format, each.order};
        EXPECT_EQ(layout.encode(each.value), frameFrom(each.frame)) << each.frame;
        EXPECT_EQ(layout.decode(frameFrom(each.frame)), each.value) << each.frame;
    }
    const mantracan::MessageLayout byte{frameFrom("100: 00"), 2};
    EXPECT_EQ(byte.decode(byte.encode(500)), std::nullopt);
}

TEST(UtilcellFrames, ChecksumsCoverSignAndDigits)
{
    using enum utilcell::Checksum;
    EXPECT_EQ(utilcell::parseWeight(" 123456710\r", Xor), 1'234'567);
    EXPECT_EQ(utilcell::parseWeight(" 123456716\r", Crc8), 1'234'567);
    EXPECT_EQ(utilcell::parseWeight("-00525141A\r", Xor), -52'514);
    EXPECT_EQ(utilcell::parseWeight("-005251401\r", Crc8), -52'514);
    EXPECT_EQ(utilcell::parseWeight(" 005251401\r", Crc8), std::nullopt);
    EXPECT_EQ(utilcell::parseWeight("-052514\r", None), std::nullopt);
}

TEST(UtilcellFrames, EveryExampleOfSection4)
{
    ScriptedLine cell("utilcell", {25, 19'200});
    cell.replies = {{"ADR25?\r", "00456789:25\r"}, {"FIL25?\r", "00000006:25\r"},  {"VAL25\r", "-0052514\r"},
                    {"ZER25?\r", "00000014:25\r"}, {"GAI25?\r", "-1.000000:25\r"}, {"NOM25?\r", "00200000:25\r"},
                    {"VER25?\r", "01.003:25\r"},   {"TRG25?\r", "-0068377\r"},     {"STU25?\r", "000000\r"},
                    {"BAU25?\r", "00038400:25\r"}, {"CAP25?\r", "0030000.0:25\r"}, {"CHK25?\r", "\x15\r"}};
    for (const auto& [key, value] : std::map<QString, double>{{"serial", 456'789},
                                                              {"FIL", 6},
                                                              {"VAL", -52'514},
                                                              {"ZER", 14},
                                                              {"GAI", -1},
                                                              {"NOM", 200'000},
                                                              {"TRG", -68'377},
                                                              {"BAU", 38'400},
                                                              {"CAP", 30'000}}) {
        EXPECT_EQ(cell.number(key), value) << key.toStdString();
    }
    EXPECT_EQ(must(cell.device->identify()).firmware, "01.003");
    cell.replies["STU25?\r"] = "001000\r";
    EXPECT_EQ(cell.number("STU"), 4);
    EXPECT_EQ(must(cell.device->weigh()).status, ReadingStatus::Fault);

    for (const auto& [request, assignment] : std::map<QByteArray, Assignment>{{"FIL25,6\r", {"FIL", 6.0}},
                                                                              {"ZER25,-452\r", {"ZER", -452.0}},
                                                                              {"GAI25,1.000050\r", {"GAI", 1.00005}},
                                                                              {"CHK25,2\r", {"CHK", 2.0}},
                                                                              {"BAU25,38400\r", {"BAU", 38'400.0}},
                                                                              {"NOM25,250000\r", {"NOM", 250'000.0}},
                                                                              {"ADR25,01\r", {"ADR", 1.0}}}) {
        cell.replies[request] = "\x06\r";
        EXPECT_TRUE(cell.write(assignment.key, assignment.value)) << request.toStdString();
    }
    cell.replies.insert({{"ZER25\r", "\x06\r"},
                         {"TRG25\r", "\x06\r"},
                         {"RES25\r", "\x06\r"},
                         {"RDV25\r", "\x06\r"},
                         {"ADR00,25,456789\r", "\x06\r"}});
    for (const char* action : {"zero", "TRG", "RES", "RDV", "trigger_all"}) {
        EXPECT_TRUE(cell.perform(action)) << action;
    }
    EXPECT_THAT(cell.sent, Contains("ADR00,25,456789\r"));
    EXPECT_EQ(cell.sent.last(), "TRG00\r");
}

TEST(ScaimeFrames, RequestsFloatsAndExceptions)
{
    ScriptedLine cell("scmbus", {1, 9600});
    const QByteArray written = hex("01 55 33 3F 3D 32 3E 3B 33 30 0D FF");
    cell.replies = {{hex("01 10 0D FF"), hex("01 80 90") + "-  12345" + hex("0D 00")},
                    {hex("01 54 0D FF"), hex("01 54 33 3F 3D 32 3E 3B 33 30 0D 0D")},
                    {hex("01 20 0D FF"), hex("01 20 03 01 0D 00")},
                    {hex("01 21 33 32 0D FF"), hex("01 21 33 32 0D FF")},
                    {hex("01 23 0D 0D FF"), hex("01 23 0D 0D FF")},
                    {hex("01 14 0D FF"), hex("01 14 3F 3F 3F 3F 3F 3F 39 3C 0D 00")},
                    {hex("01 D4 0D FF"), hex("01 FF 0D 00")},
                    {hex("01 D3 0D FF"), hex("01 FE 0D 00")},
                    {written, written}};
    EXPECT_EQ(cell.number("weight"), -12'345);
    EXPECT_FLOAT_EQ(cell.number("lowpass_inv_a"), 1.64780235F);
    EXPECT_EQ(cell.number("result"), -100);
    EXPECT_TRUE(cell.write("lowpass_inv_a", 1.64780235));
    EXPECT_TRUE(cell.write("mode", 2.0));
    EXPECT_TRUE(cell.write("address", 13.0));
    EXPECT_TRUE(failsWith(cell.perform("tare"), ErrorKind::Refused, "refuses"));
    EXPECT_TRUE(failsWith(cell.perform("zero"), ErrorKind::Refused, "does not know"));
    cell.replies[hex("01 10 0D FF")] = hex("01 80 90") + "????????" + hex("0D 00");
    EXPECT_EQ(must(cell.device->weigh()).status, ReadingStatus::NotReady);
}

TEST(ScaimeFrames, CrcVariantsAndFastFrames)
{
    const std::array expected{0xF4, 0x66, 0xB4, 0xEE};
    for (int variant = 0; variant < scaime::crcVariants; ++variant) {
        EXPECT_EQ(scaime::crc8(hex("01 10 0D"), variant), expected.at(variant));
    }
    // 0x021003 with each byte stuffed: 02 + 80 + 90 + 02 + 10 + 03 is 0x127.
    EXPECT_EQ(scaime::parseFastMeasurement(hex("02 80 90 10 02 10 10 10 03 A7 03"))->value, 0x021003);
    EXPECT_EQ(scaime::parseFastMeasurement(hex("02 80 90 FF FF 9C AC 03"))->value, -100);
    EXPECT_FALSE(scaime::parseFastMeasurement(hex("02 80 90 FF FF 9D AC 03")));
}

TEST(ScaimeFrames, ModbusSendsTheLowWordFirst)
{
    ScriptedLine cell("scaime-modbus", {1, 9600});
    cell.replies = {{hex("01 03 00 7D 00 01 14 12"), hex("01 03 02 00 10 B9 88")},
                    {hex("01 03 00 7E 00 02 A4 13"), hex("01 03 04 E2 40 00 01 0C 5F")}};
    EXPECT_EQ(cell.number("weight"), 123'456);
}

TEST(Em100Frames, EveryQueryOfChapter5)
{
    struct Case {
        const char* key;
        const char* request;
        const char* reply;
        double value;
    };
    ScriptedLine module("em100", {0, 9600});
    module.replies["DP\r"] = "P+00003\r";
    for (const Case& each : std::vector<Case>{{"IS", "IS", "S:067000", 67},
                                              {"RS", "RS", "S+12345678", 12'345'678},
                                              {"CE", "CE", "E+00011", 11},
                                              {"CE", "CE", "E:00012", 12},
                                              {"CM1", "CM 1", "M+030000", 30'000},
                                              {"CI", "CI", "I-000009", -9},
                                              {"MR", "MR", "M:00000", 0},
                                              {"DS", "DS", "S+00002", 2},
                                              {"CG", "CG", "G+010000", 10'000},
                                              {"ZT", "ZT", "Z:001", 1},
                                              {"TN", "TN", "T:000", 0},
                                              {"AZ", "AZ", "Z+000796", 796},
                                              {"AG", "AG", "G+001868+01000", 1868},
                                              {"AG_WEIGHT", "AG", "G+001868+01000", 1000},
                                              {"WT", "WT", "W+00000", 0},
                                              {"NR", "NR", "R+000010", 10},
                                              {"NT", "NT", "T+001000", 1000},
                                              {"FL", "FL", "F:00006", 6},
                                              {"UR", "UR", "U:00003", 3},
                                              {"SP", "SP", "T+000000", 0},
                                              {"GT", "GT", "T+000.100", 0.1},
                                              {"GS", "GS", "S+01257850", 1'257'850},
                                              {"GMV", "GMV", "M+12345", 12'345},
                                              {"GG", "GW", "W-000001-00000101AC", -0.001},
                                              {"GA", "GA", "A+001.100", 1.1},
                                              {"GL", "GL", "L+001000+00100501B6", 1},
                                              {"GH", "GH", "N+000100", 0.1},
                                              {"GM", "GM", "M+051.100", 51.1},
                                              {"GO", "GO", "O+091.100", 91.1},
                                              {"GV", "GV", "V+000.100", 0.1},
                                              {"IN", "IN", "IN:0010", 2},
                                              {"OM", "OM", "OM:0011", 3},
                                              {"IO", "IO", "IO:0001", 1},
                                              {"S0", "S0", "S0:+010000", 10'000},
                                              {"H1", "H1", "H1:+000001", 1},
                                              {"A1", "A1", "A1:+00001", 1},
                                              {"AD", "AD", "A:000", 0},
                                              {"NA", "NA", "A:001", 1},
                                              {"NS0", "NS 0", "D:7813", 7813},
                                              {"NS2", "NS 2", "B:500", 500},
                                              {"BR", "BR", "B:9600", 9600},
                                              {"DX", "DX", "X:000", 0},
                                              {"TD", "TD", "T+00020", 20},
                                              {"SBR", "SBR", "B:000", 0},
                                              {"SD", "SD", "S+00100", 100},
                                              {"MT", "MT", "M+00100", 100},
                                              {"TE", "TE", "E.001", 1},
                                              {"TL", "TL", "T+999999", 999'999},
                                              {"RW", "RW", "R+65535", 65'535},
                                              {"TT", "TT", "T+65535", 65'535},
                                              {"HT", "HT", "T+00000", 0}}) {
        module.replies[QByteArray(each.request) + '\r'] = QByteArray(each.reply) + "\r\n";
        EXPECT_EQ(module.number(each.key), each.value) << each.reply;
    }
    EXPECT_EQ(em100::parseNumbers("G+001.100", "G")->front().value, 1.1);
    EXPECT_EQ(em100::parseNumbers("G2+001100", "G")->front().value, 1100);
    EXPECT_EQ(em100::parseNumbers("oooooooo", "G")->front().status, ReadingStatus::OverRange);
    EXPECT_EQ(em100::parseText("P:EM100-C", "P"), "EM100-C");
    EXPECT_FALSE(em100::parseDataString("W+000100+001100010F", 'W')); // the manual's checksum is wrong
}

TEST(Em100Frames, CalibrationSequenceOfSection3)
{
    ScriptedLine module("em100", {14, 9600});
    module.replies = {{"CE\r", "E+00019\r"}, {"AG\r", "G+001868+05000\r"}};
    for (const char* request :
         {"OP 14", "CE 19", "CZ", "CG 5000", "DP 1", "CS", "AG 11200 5000", "OM 0011", "CM 1 50000"}) {
        module.replies[QByteArray(request) + '\r'] = "OK\r";
    }
    must(module.perform("CZ"));
    must(module.perform("CG", 5000));
    must(module.write("DP", 1.0));
    must(module.perform("CS"));
    EXPECT_LT(module.sent.indexOf("OP 14\r"), module.sent.indexOf("CE\r"));
    // Without the questions by which the driver checks what has arrived, and what it repeats after their silence.
    module.sent.removeIf([&](const QByteArray& line) { return module.replies[line] != "OK\r" || line == "OP 14\r"; });
    module.sent.erase(std::unique(module.sent.begin(), module.sent.end()), module.sent.end());
    EXPECT_EQ(module.sent.join(), "CE 19\rCZ\rCE 19\rCG 5000\rCE 19\rDP 1\rCE 19\rCS\r");
    static_cast<void>(module.write("AG", 11'200.0)); // which this script does not read back
    EXPECT_TRUE(module.sent.contains("AG 11200 5000\r"));
    EXPECT_TRUE(module.write("OM", 3.0));
    EXPECT_TRUE(module.write("CM1", 50'000.0));
}

TEST(Em100Frames, SdoExamplesOfSection6)
{
    ScriptedLine node("em100-canopen", {1, 500'000});
    node.replies = {{"601: 40 18 10 01 00 00 00 00", "581: 43 18 10 01 4A 04 00 00"},
                    {"601: 23 00 21 04 03 00 00 00", "581: 60 00 21 04 00 00 00 00"},
                    {"601: 40 17 10 00 00 00 00 00", "581: 80 17 10 00 11 00 09 06"},
                    {"601: 40 01 10 00 00 00 00 00", "081: 10 81 00 00 00 00 00 00"}};
    EXPECT_EQ(node.number("vendor_id"), 0x44A);
    EXPECT_TRUE(node.write("FL", 3.0));
    EXPECT_TRUE(failsWith(node.read("heartbeat_time"), ErrorKind::Refused,
                          "no such parameter (sub-index) (abort code 06090011)"));
    EXPECT_TRUE(failsWith(node.read("error_register"), ErrorKind::NoReply));
    EXPECT_TRUE(plainText(must(node.read("emergency"))).contains("8110"));
    must(node.perform("nmt_start"));
    EXPECT_TRUE(node.sent.contains("000: 01 01"));
}

} // namespace steelyard
