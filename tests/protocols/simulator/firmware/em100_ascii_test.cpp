#include "tests/protocols/simulator/firmware/em100_bench.h"

namespace steelyard::sim::em100_ascii_test {

using Em100Ascii = Em100Bench;

TEST_F(Em100Ascii, TellsWhatItIs)
{
    expectReplies({{"FPN", "P:EM100-C"}, {"FFV", "V:01.00"}, {"RS", "S+12345678"}, {"NS 0", "D:7813"}});
}

TEST_F(Em100Ascii, LeavesTheFactoryAsTheManualSays)
{
    const std::map<std::string, double> factory{{"AD", 0},
                                                {"AG", 20000},
                                                {"AZ", 0},
                                                {"BR", 9600},
                                                {"CG", 20000},
                                                {"CI", -99999},
                                                {"CM1", 99999},
                                                {"CM2", 0},
                                                {"CM3", 0},
                                                {"DP", 3},
                                                {"DS", 1},
                                                {"DT", 50},
                                                {"DX", 0},
                                                {"FL", 3},
                                                {"FM", 0},
                                                {"MT", 0},
                                                {"NA", 1},
                                                {"NR", 1},
                                                {"NS2", 500},
                                                {"NT", 1000},
                                                {"RW", 65535},
                                                {"TD", 20},
                                                {"TL", 999999},
                                                {"TS", 0},
                                                {"TT", 65535},
                                                {"UR", 0},
                                                {"ZT", 0},
                                                {"S0", 5000},
                                                {"S1", 10000},
                                                {"zero_mvv", 0},
                                                {"counts_per_mvv", 10000}};
    EXPECT_THAT(firmware->truth().stored, testing::IsSupersetOf(factory));
    EXPECT_EQ(firmware->serialSide()->format(), (SerialFormat{9600, 1}));
}

TEST_F(Em100Ascii, AnswersTheExampleQueries)
{
    startWith({{"CM1", 30000},
               {"CI", -9},
               {"DS", 2},
               {"CG", 10000},
               {"ZT", 1},
               {"AZ", 796},
               {"AG", 1868},
               {"NR", 10},
               {"FL", 6},
               {"UR", 3},
               {"S0", 10000},
               {"S1", 11000},
               {"A1", 1},
               {"SD", 100},
               {"MT", 100},
               {"TE", 1},
               {"DT", 0}});
    expectReplies({{"CE", "E+00011"},    {"CM 1", "M+030000"}, {"CI", "I-000009"},   {"MR", "M:00000"},
                   {"DS", "S+00002"},    {"DP", "P+00003"},    {"CG", "G+010000"},   {"ZT", "Z:001"},
                   {"TN", "T:000"},      {"ZN", "Z:000"},      {"AZ", "Z+000796"},   {"AG", "G+001868+10000"},
                   {"WT", "W+00000"},    {"NR", "R+000010"},   {"NT", "T+001000"},   {"FM", "M:00000"},
                   {"FL", "F:00006"},    {"UR", "U:00003"},    {"SP", "T+000000"},   {"OM", "OM:0000"},
                   {"S0", "S0:+010000"}, {"S1", "S1:+011000"}, {"H0", "H0:+000001"}, {"H1", "H1:+000001"},
                   {"A0", "A0:+00000"},  {"A1", "A1:+00001"},  {"AD", "A:000"},      {"NA", "A:001"},
                   {"NS 1", "A:001"},    {"NS 2", "B:500"},    {"BR", "B:9600"},     {"DX", "X:000"},
                   {"TD", "T+00020"},    {"CTR", "T:000"},     {"STR", "T:000"},     {"SBR", "B:000"},
                   {"SD", "S+00100"},    {"MT", "M+00100"},    {"TE", "E.001"},      {"TL", "T+999999"},
                   {"RW", "R+65535"},    {"TT", "T+65535"},    {"TS", "T+00000"},    {"DT", "T+00000"},
                   {"TW", "T+00000"},    {"TI", "T+00000"},    {"HT", "T+00000"}});
    startWith({{"AG", 1868}, {"CG", 1000}});
    EXPECT_EQ(say("AG"), "G+001868+01000");
}

struct ExampleWrite {
    std::string request;
    std::string name;
    double value;
};

TEST_F(Em100Ascii, TakesTheExampleSettings)
{
    const std::vector<ExampleWrite> writes{
        {"NR 2", "NR", 2},         {"NT 500", "NT", 500},   {"FM 1", "FM", 1},          {"FL 1", "FL", 1},
        {"UR 7", "UR", 7},         {"SP 1000", "SP", 1000}, {"OM 0001", "OM", 1},       {"OM 0011", "OM", 3},
        {"IO 11", "IO", 3},        {"S0 3000", "S0", 3000}, {"S1 5000", "S1", 5000},    {"H0 100", "H0", 100},
        {"H1 -5000", "H1", -5000}, {"A0 1", "A0", 1},       {"A1 1", "A1", 1},          {"AD 49", "AD", 49},
        {"NA 15", "NA", 15},       {"NS 1 16", "NA", 16},   {"NS 2 1000", "NS2", 1000}, {"BR 230400", "BR", 230400},
        {"DX 1", "DX", 1},         {"TD 100", "TD", 100},   {"CTR 1", "CTR", 1},        {"CTR 0", "CTR", 0},
        {"STR 1", "STR", 1},       {"STR 0", "STR", 0},     {"SBR 1", "SBR", 1},        {"SBR 0", "SBR", 0},
        {"SD 200", "SD", 200},     {"MT 500", "MT", 500},   {"TE 0", "TE", 0},          {"TL 1000", "TL", 1000},
        {"RW 500", "RW", 500},     {"TT 300", "TT", 300},   {"TS 480", "TS", 480},      {"DT 50", "DT", 50},
        {"TW 100", "TW", 100},     {"TI 200", "TI", 200},   {"HT 200", "HT", 200}};
    for (const auto& [request, name, value] : writes) {
        EXPECT_EQ(say(request), "OK") << request;
        EXPECT_EQ(working(name), value) << request;
    }
    EXPECT_EQ(firmware->truth().storeCount, 0);
}

TEST_F(Em100Ascii, TakesTheExampleCalibrationSettingsOnlyAfterCe)
{
    const std::vector<ExampleWrite> writes{{"CM 1 50000", "CM1", 50000},
                                           {"CI -10000", "CI", -10000},
                                           {"MR 1", "MR", 1},
                                           {"DS 50", "DS", 50},
                                           {"DP 0", "DP", 0},
                                           {"ZT 0", "ZT", 0},
                                           {"ZR 100", "ZR", 100},
                                           {"ZI 100", "ZI", 100},
                                           {"TM 1", "TM", 1},
                                           {"TN 1", "TN", 1},
                                           {"ZN 1", "ZN", 1},
                                           {"AZ 00500", "zero_mvv", 0.05},
                                           {"AG 11200 5000", "AG", 11200},
                                           {"WT 20", "WT", 20},
                                           {"OF 1", "OF", 1}};
    for (const auto& [request, name, value] : writes) {
        expectReplies({{request, "ERR"}, {"CE 11", "OK"}, {request, "OK"}});
        EXPECT_EQ(working(name), value) << request;
    }
    EXPECT_EQ(working("CG"), 5000);
}

TEST_F(Em100Ascii, OneCeOpensOneProtectedCommand)
{
    expectReplies({{"CE 12", "ERR"},
                   {"DP 1", "ERR"},
                   {"CE 11", "OK"},
                   {"TN", "T:000"},
                   {"TN 1", "OK"},
                   {"CS", "ERR"},
                   {"FD", "ERR"},
                   {"CZ", "ERR"},
                   {"IZ", "ERR"},
                   {"CE 11", "OK"},
                   {"CS", "OK"},
                   {"CE", "E+00012"},
                   {"CE 11", "ERR"}});
    EXPECT_EQ(stored("TAC"), 12);
}

TEST_F(Em100Ascii, RefusesWhatItCannotTake)
{
    const Truth before = firmware->truth();
    for (const char* request :
         {"FL 9",   "FL -1",   "FL 1 2", "FL x",           "FL 1.5",    "FL -",     "fl",   "XY",
          "GG 1",   "CM",      "CM 4",   "BR 4800",        "BR 100000", "NS 2 100", "NA 0", "NA 128",
          "AD 256", "MT 3001", "IO 2",   "NT 99999999999", "ADR01?",    "NOM01?",   "S2 5"}) {
        EXPECT_EQ(say(request), "ERR") << request;
    }
    for (const char* request :
         {"DS 3", "CM 1 0", "CM 2 99999", "CM 3 200000", "CI 1", "AZ 33001", "AG 0 100", "AG 1"}) {
        EXPECT_EQ(sayUnlocked(request), "ERR") << request;
    }
    EXPECT_EQ(say("FL" + std::string(5000, ' ') + "1"), "ERR");
    EXPECT_EQ(firmware->truth(), before);
}

TEST_F(Em100Ascii, PassesOverLineFeedsAndEmptyLines)
{
    EXPECT_EQ(ask("\r\nFPN\r\n"), "P:EM100-C\r");
}

TEST_F(Em100Ascii, EachStoreKeepsOnlyItsGroup)
{
    const std::map<std::string, std::vector<double>> kept{
        {"CS", {1, 3, 5000}}, {"WP", {3, 5, 5000}}, {"SS", {3, 3, 7}}};
    for (const auto& [store, values] : kept) {
        startWith({});
        EXPECT_EQ(sayUnlocked("DP 1"), "OK");
        expectReplies({{"FL 5", "OK"}, {"S0 7", "OK"}, {"OM 11", "OK"}, {"IO 11", "OK"}, {"SP 5", "OK"}});
        EXPECT_EQ(sayUnlocked(store), "OK");
        powerCycle();
        EXPECT_EQ((std::vector{working("DP"), working("FL"), working("S0")}), values) << store;
        expectReplies({{"OM", "OM:0000"}, {"IO", "IO:0000"}, {"SP", "T+000000"}});
        EXPECT_EQ(firmware->truth().storeCount, 1);
    }
}

TEST_F(Em100Ascii, LinkSettingsActOnlyAfterWpAndAReset)
{
    const std::vector<Em100Exchange> changes{
        {"AD 49", "OK"}, {"BR 230400", "OK"}, {"NA 15", "OK"}, {"NS 2 1000", "OK"}};
    expectReplies(changes);
    reset();
    expectReplies({{"AD", "A:000"}, {"BR", "B:9600"}});

    expectReplies(changes);
    expectReplies({{"WP", "OK"}, {"AD", "A:049"}});
    EXPECT_EQ(firmware->serialSide()->format().baud, 9600);
    EXPECT_EQ(firmware->canSide()->bitRate(), 500'000);
    reset();
    EXPECT_EQ(firmware->serialSide()->format().baud, 230400);
    EXPECT_EQ(firmware->canSide()->bitRate(), 1'000'000);
    expectReplies({{"AD", ""}, {"OP 49", "OK"}, {"AD", "A:049"}});
    EXPECT_THAT(ask(CanFrame::of(0x60F, {0x40, 0x00, 0x10, 0, 0, 0, 0, 0})), testing::SizeIs(1));
    EXPECT_EQ(firmware->truth().restartCount, 2);
}

TEST_F(Em100Ascii, AcknowledgesAResetAtTheOldRateAndIsThenDeafForAWhile)
{
    expectReplies({{"BR 19200", "OK"}, {"WP", "OK"}});
    ask("SR");
    firmware->serialSide()->receive('\r', now);
    const auto outputs = firmware->serialSide()->takeSerialOutput();
    ASSERT_EQ(outputs.size(), 1U);
    EXPECT_EQ(outputs[0].format.baud, 9600);
    EXPECT_EQ(ask("FPN\r", 398ms), "");
    EXPECT_EQ(say("FPN"), "P:EM100-C");
}

TEST_F(Em100Ascii, FactoryDefaultsAreStoredAndMoveTheTac)
{
    startWith({{"BR", 115200}, {"AZ", 500}, {"FL", 1}, {"S0", 1}});
    expectReplies({{"CE 11", "OK"}, {"FD", "OK"}, {"CE", "E+00012"}, {"AZ", "Z+000000"}});
    EXPECT_EQ(stored("FL"), 3);
    EXPECT_EQ(stored("S0"), 5000);
    EXPECT_EQ(firmware->serialSide()->format().baud, 115200);
    reset();
    EXPECT_EQ(firmware->serialSide()->format().baud, 9600);
}

TEST_F(Em100Ascii, AnAddressedModuleAnswersOnlyWhileOpen)
{
    start(makeEm100(bridge, {.address = 3}));
    expectReplies({{"FPN", ""},
                   {"??", ""},
                   {"OP", ""},
                   {"OP 3", "OK"},
                   {"OP", "O:003"},
                   {"OP 14", ""},
                   {"FPN", ""},
                   {"OP 3", "OK"},
                   {"CL 4", ""},
                   {"CL 3", "OK"},
                   {"FPN", ""},
                   {"OP 3", "OK"}});
    EXPECT_EQ(working("open"), 1);
    expectReplies({{"CL", "OK"}, {"CL", ""}});
    EXPECT_EQ(working("open"), 0);
}

TEST_F(Em100Ascii, AddressZeroAnswersEverything)
{
    expectReplies({{"OP 1", "OK"}, {"OP 14", "OK"}, {"AD", "A:000"}, {"CL", "OK"}, {"FPN", "P:EM100-C"}});
}

TEST_F(Em100Ascii, RepliesLateAndIgnoresRequestsMeanwhile)
{
    SerialSide& serial = *firmware->serialSide();
    const auto delay = [&] {
        ask("AD", 300ms);
        serial.receive('\r', now);
        const Duration late = serial.takeSerialOutput().at(0).at - now;
        wait(300ms);
        return late;
    };
    EXPECT_EQ(delay(), 20ms);
    EXPECT_EQ(ask("AD\rFL 1\r"), "A:000\r");
    EXPECT_EQ(working("FL"), 3);
    EXPECT_EQ(say("TD 255"), "OK");
    EXPECT_EQ(delay(), 255ms);
    EXPECT_EQ(ask("DX 1\r", 300ms), "OK\r");
    EXPECT_EQ(delay(), 0ms);
}

TEST_F(Em100Ascii, HoldsOnABroadcastEvenWhileClosed)
{
    startWith({{"AD", 1}, {"DP", 0}});
    settleAt(0.01);
    EXPECT_EQ(say("HW"), "");
    settleAt(0.02);
    expectReplies({{"OP 1", "OK"}, {"GH", "N+000100"}, {"TH", "OK"}, {"GH", "N+000200"}});
}

TEST_F(Em100Ascii, StreamsUntilAnyByteComes)
{
    settleAt(0.11);
    EXPECT_EQ(say("SP 100"), "OK");
    const std::vector<Em100Exchange> streams{{"SG", "G+001.100\r"},       {"SN", "N+001.000\r"},
                                             {"SMV", "M+01100\r"},        {"SX", "S+00"},
                                             {"SW", "W+001000+00110005"}, {"SL", "L+999999+00110005"}};
    for (const auto& [request, line] : streams) {
        EXPECT_THAT(ask(request + '\r'), testing::StartsWith(line));
        EXPECT_EQ(working("streaming"), 1);
        EXPECT_GT(firmware->nextOutput().value(), now);
        wait(100ms);
        EXPECT_THAT(heard(), testing::StartsWith(line));
        ask("X", 0ms);
        EXPECT_EQ(working("streaming"), 0);
        EXPECT_EQ(firmware->nextOutput(), std::nullopt);
        EXPECT_EQ(say(""), "ERR");
    }
}

TEST_F(Em100Ascii, StreamsAtTheRatesOfTheFilterTablesIfTheLineAllows)
{
    struct Row {
        double mode, level, averaging, baud, lines;
    };
    for (const Row& row : std::vector<Row>{{0, 0, 0, 230400, 1200},
                                           {0, 1, 0, 230400, 600},
                                           {0, 8, 3, 230400, 75},
                                           {1, 0, 0, 230400, 1200},
                                           {1, 1, 0, 230400, 600},
                                           {1, 3, 0, 230400, 200},
                                           {1, 7, 0, 230400, 85.75},
                                           {1, 8, 1, 230400, 37.5},
                                           {0, 0, 0, 115200, 1152},
                                           {0, 3, 0, 9600, 96}}) {
        startWith({{"FM", row.mode}, {"FL", row.level}, {"UR", row.averaging}, {"BR", row.baud}});
        ask("SG\r");
        wait(4s);
        EXPECT_NEAR(firmware->serialSide()->takeSerialOutput().size() / 4.0, row.lines, 0.5);
    }
}

TEST_F(Em100Ascii, CanBeMadeToStreamInFullDuplexOnly)
{
    startWith({}, {.streamsInHalfDuplex = false});
    expectReplies({{"SG", "ERR"}, {"DX 1", "OK"}});
    EXPECT_THAT(ask("SG\r"), testing::StartsWith("G+000.000\rG+000.000\r"));
}

TEST_F(Em100Ascii, IsDeadWithoutPower)
{
    firmware = makeEm100(bridge, {});
    EXPECT_EQ(say("FPN"), "");
    EXPECT_EQ(firmware->canSide()->bitRate(), std::nullopt);
    EXPECT_EQ(firmware->nextOutput(), std::nullopt);
}

} // namespace steelyard::sim::em100_ascii_test
