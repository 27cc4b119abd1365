#include "protocols/simulator/firmware/cell740d/cell740d.h"
#include "tests/protocols/simulator/firmware_bench.h"

#include <gtest/gtest.h>

#include <random>

namespace steelyard::sim::cell740d_test {

constexpr const char* ack = "\x06\r";
constexpr const char* nak = "\x15\r";

struct Cell740d : testing::Test, FirmwareBench {
    void fit(std::optional<int> address = 25, const Cell740dOptions& options = {})
    {
        start(makeCell740d(bridge, {.serialNumber = 456789, .address = address, .capacity = 30000}, options));
    }

    // In counts at the factory's scaling, where 2 mV/V is 200000.
    void load(double counts)
    {
        bridge.signal = counts / 100'000;
        wait(2s);
    }

    void expect(const std::string& request, const std::string& reply)
    {
        EXPECT_EQ(ask(request + '\r'), reply) << request;
    }

    double address() { return firmware->truth().stored.at("ADR"); }
};

TEST_F(Cell740d, AnswersTheQueriesOfSection4)
{
    fit();
    expect("ADR25?", "00456789:25\r");
    expect("FIL25?", "00000004:25\r");
    expect("ZER25?", "00000000:25\r");
    expect("GAI25?", "1.000000:25\r");
    expect("NOM25?", "00200000:25\r");
    expect("VER25?", "01.009:25\r");
    expect("STU25?", "000000\r");
    expect("BAU25?", "00019200:25\r");
    expect("CAP25?", "0030000.0:25\r");
    expect("CHK25?", "00000000:25\r");
    expect("VAL25", " 0000000\r");
    load(-52514);
    expect("VAL25", "-0052514\r");
    EXPECT_EQ(firmware->truth().storeCount, 0);
}

TEST_F(Cell740d, StoresTheEntriesOfSection4)
{
    fit();
    const std::vector<std::pair<std::string, std::string>> entries{
        {"FIL25,6", "00000006"},         {"ZER25,-452", "-0000452"},       {"ZER25,-0034567", "-0034567"},
        {"ZER25,14", "00000014"},        {"GAI25,1.000050", "1.000050"},   {"GAI25,+9.999999", "9.999999"},
        {"GAI25, 0.000001", "0.000001"}, {"GAI25,-0.500000", "-0.500000"}, {"GAI25,-1.000000", "-1.000000"},
        {"NOM25,0250000", "00250000"},   {"BAU25,38400", "00038400"}};
    for (const auto& [entry, value] : entries) {
        expect(entry, ack);
        powerCycle();
        expect(entry.substr(0, 5) + '?', value + ":25\r");
    }
    EXPECT_EQ(firmware->truth().storeCount, std::ssize(entries));
}

TEST_F(Cell740d, RefusesBadInputAndKeepsItsSettings)
{
    fit();
    const Truth before = firmware->truth();
    for (const char* request :
         {"FIL25,7",         "FIL25",         "FIL25,",       "FIL25,1,2",     "FIL25,x",        "fil25,1",
          "NOM25,0",         "NOM25,1000001", "ZER25,200001", "ZER25,-200001", "GAI25,0.000000", "GAI25,1.5",
          "GAI25,10.000000", "BAU25,57600",   "CHK25,3",      "ADR25,33",      "ADR25,99",       "ADR25",
          "VAL25?",          "VAL251",        "RES25?",       "CAP25,1",       "VER25",          "XYZ25"}) {
        expect(request, nak);
    }
    for (const char* request : {"", "VAL24", "VAL", "VAL00", "VAL99", "NOM00?", "ZER00", "FIL00,1"}) {
        expect(request, "");
    }
    EXPECT_EQ(firmware->truth(), before);
}

TEST_F(Cell740d, ChangesAddressInThreeWays)
{
    fit(1);
    expect("ADR99,25", "");
    expect("ADR01,25", ack);
    expect("ADR25,07,456788", "");
    expect("ADR24,07,456789", "");
    EXPECT_EQ(address(), 25);
    expect("ADR25,07,456789", ack);
    expect("ADR00,08,00456789", ack);
    expect("ADR00,09", "");
    EXPECT_EQ(address(), 9);

    for (const char* request : {"ADR00,25,456789", "ADR99,25"}) {
        fit(std::nullopt);
        expect("ADR00?", "");
        expect("VAL00", "");
        expect(request, ack);
        EXPECT_EQ(address(), 25);
    }

    fit(1, {.acknowledgesAddressChange = false});
    expect("ADR01,25", "");
    EXPECT_EQ(address(), 25);
}

TEST_F(Cell740d, AppendsEitherChecksumUntilReset)
{
    fit();
    load(-52514);
    expect("CHK25,1", ack);
    expect("CHK25?", "00000001:25\r");
    expect("VAL25", "-00525141A\r");
    expect("CHK25,2", ack);
    expect("VAL25", "-005251401\r");

    expect("NOM25,1000000", ack);
    load(1234567 / 5.0);
    expect("VAL25", " 123456716\r");
    expect("CHK25,1", ack);
    expect("TRG25", ack);
    expect("TRG25?", " 123456710\r");

    expect("RES25", ack);
    expect("VAL25", "");
    wait(100ms);
    expect("VAL25", " 1234567\r");
    expect("CHK25,1", ack);
    powerCycle();
    EXPECT_EQ(firmware->truth().working.at("CHK"), 0);
}

TEST_F(Cell740d, OldSoftwareHasNoChecksumAndNoSilence)
{
    fit(25, {.hasChecksum = false});
    expect("VER25?", "01.007:25\r");
    expect("CHK25,1", nak);
    expect("CHK25?", nak);
    bridge.whole = false;
    expect("VAL25", " 0000000\r");
}

TEST_F(Cell740d, HoldsATriggeredWeight)
{
    fit();
    load(-68377);
    expect("TRG00", "");
    load(5);
    expect("TRG25?", "-0068377\r");
}

TEST_F(Cell740d, SubtractsZeroBeforeOrAfterGain)
{
    for (const bool after : {false, true}) {
        fit(25, {.zeroAfterGain = after});
        load(1000);
        expect("GAI25,2.000000", ack);
        expect("ZER25,100", ack);
        expect("VAL25", after ? " 0001900\r" : " 0001800\r");
        expect("ZER25", ack);
        expect("VAL25", " 0000000\r");
        expect("ZER25?", after ? "00002000:25\r" : "00001000:25\r");
    }
}

TEST_F(Cell740d, ReadsNomAtItsRatedOutputAndSaturates)
{
    bridge.signal = 1.9;
    start(makeCell740d(bridge, {.address = 25, .ratedOutput = 1.9, .settings = {{"NOM", 1e6}}}));
    expect("VAL25", " 1000000\r");
    expect("GAI25,-9.999999", ack);
    load(250'000);
    expect("VAL25", "-9999999\r");
}

TEST_F(Cell740d, SettlesMoreSlowlyWithAHigherFilter)
{
    fit();
    bridge.signal = 2;
    wait(400ms);
    expect("VAL25", " 0200000\r");
    expect("FIL25,6", ack);
    bridge.signal = 0;
    wait(400ms);
    EXPECT_GT(std::stoi(ask("VAL25\r")), 10'000);
    wait(1s);
    expect("VAL25", " 0000000\r");
}

TEST_F(Cell740d, SendsNoWeightDuringAFault)
{
    fit();
    bridge.whole = false;
    expect("VAL25", "");
    expect("TRG25?", "");
    expect("ZER25", nak);
    expect("STU25?", "001000\r");
    bridge.whole = true;
    expect("VAL25", " 0000000\r");
}

TEST_F(Cell740d, AcknowledgesAtTheOldBaudRate)
{
    fit();
    for (const char byte : std::string("BAU25,38400\r")) {
        firmware->serialSide()->receive(byte, now);
    }
    const SerialOutput reply = firmware->serialSide()->takeSerialOutput().at(0);
    EXPECT_EQ(reply.at, now + 2ms);
    EXPECT_EQ(reply.format, (SerialFormat{19200, 1}));
    EXPECT_EQ(firmware->serialSide()->format(), (SerialFormat{38400, 1}));
}

TEST_F(Cell740d, ReloadsDefaultsAndLosesItsAddress)
{
    const std::map<std::string, double> factory{{"ADR", 0}, {"BAU", 19200},  {"FIL", 4},
                                                {"GAI", 1}, {"NOM", 200000}, {"ZER", 0}};
    for (const bool broadcast : {false, true}) {
        fit();
        expect("BAU25,4800", ack);
        expect("NOM25,5", ack);
        expect("RES00", "");
        wait(100ms);
        expect(broadcast ? "RDV00" : "RDV25", broadcast ? "" : ack);
        EXPECT_EQ(firmware->truth().stored, factory);
        EXPECT_EQ(firmware->truth().restartCount, 2);
        wait(100ms);
        expect("ADR00,25,456789", ack);
    }
}

TEST_F(Cell740d, ClearsItsBufferOnlyAtCarriageReturn)
{
    fit();
    ask("\n", 10s);
    expect("VAL25", "");
    expect("FIL25," + std::string(100, '0'), "");
    expect("FIL25?", "00000004:25\r");
}

TEST_F(Cell740d, SurvivesArbitraryInput)
{
    const std::array commands{"ADR", "FIL", "VAL", "ZER", "GAI", "NOM", "RES",
                              "RDV", "VER", "TRG", "STU", "BAU", "CAP", "CHK"};
    const std::string likely = "0123456789,,-.? ";
    fit();
    std::mt19937 random(7);
    for (int round = 0; round < 10'000; ++round) {
        std::string line = std::string(commands[random() % commands.size()]) + (random() % 2 == 0 ? "25," : "25");
        for (auto length = random() % (round % 10 == 0 ? 60 : 5); length > 0; --length) {
            line += random() % 8 == 0 ? static_cast<char>(random()) : likely[random() % likely.size()];
        }
        const std::string reply = ask(line + '\r', 110ms);
        ASSERT_TRUE(reply.empty() || reply.back() == '\r');
        ask("\r");
        ASSERT_EQ(ask("ADR00,25,456789\r"), ack) << line;
    }
}

} // namespace steelyard::sim::cell740d_test
