#include "protocols/simulator/firmware/cell740d/cell740d.h"
#include "protocols/simulator/firmware/modbus/plain_slave.h"
#include "protocols/simulator/firmware/modbus/rtu.h"
#include "tests/protocols/simulator/firmware/axd_bench.h"
#include "tests/protocols/simulator/firmware/dcell_bench.h"
#include "tests/protocols/simulator/firmware/em100_bench.h"

namespace steelyard::sim {
namespace {

using AxdQuirks = AxdBench;

TEST_F(AxdQuirks, ACrcThatFitsNoReadingLeavesOnlyFf)
{
    boot({}, {.crc = AxdOptions::Crc::Other});
    for (const char* crc : {"F4", "66", "B4", "EE"}) {
        EXPECT_EQ(ask(fromHex(std::string("01 10 0D ") + crc)), "") << crc;
    }
    EXPECT_EQ(gross(), 0);
}

TEST_F(AxdQuirks, RepliesAsChapter5PrintsThem)
{
    boot({{"mode", 1}, {"legal_crc", 0xBEEF}}, {.legalForTrade = true, .printed = AxdOptions::Printed::all()});
    EXPECT_EQ(read(0xF3), "?4240");
    EXPECT_EQ(read(0x20), "0001");
    EXPECT_EQ(read(0x84), "0;>>?");
    EXPECT_EQ(read(0x14), "0???????");
    EXPECT_EQ(measured(0x10), "???????\r");
    send(0xF2, "=;;:0");
    EXPECT_EQ(working("checkweigher_coefficient"), 900'000);
    send(0xF2, "0010<8>0");
    EXPECT_EQ(read(0xF3), "10<8>0");
}

TEST_F(AxdQuirks, GivesUpATareOnAMovingLoadAfterAcknowledgingIt)
{
    for (const Duration moving : {4s, 6s}) {
        boot();
        shake(1s);
        send(0xD4);
        shake(moving);
        wait(2s);
        EXPECT_EQ(heard(), "");
        EXPECT_EQ(status() & tareBit, moving < 5s ? tareBit : 0);
    }
}

TEST_F(AxdQuirks, StoresACalibrationByEitherCommandOrByOnlyOne)
{
    using enum AxdOptions::CalibrationStoredBy;
    const auto zeroStoredAfter = [this](AxdOptions::CalibrationStoredBy storedBy, std::initializer_list<int> commands) {
        boot({}, {.calibrationStoredBy = storedBy});
        load(1000);
        send(0xD8);
        for (const int command : commands) {
            send(command);
        }
        EXPECT_EQ(working("user_zero"), 1000);
        return stored("user_zero");
    };
    for (const auto storedBy : {Either, SaveCalibrationOnly, StoreOnly}) {
        EXPECT_EQ(zeroStoredAfter(storedBy, {0xDE}), storedBy == StoreOnly ? 0 : 1000);
        EXPECT_EQ(zeroStoredAfter(storedBy, {0xD1}), storedBy == SaveCalibrationOnly ? 0 : 1000);
        EXPECT_EQ(zeroStoredAfter(storedBy, {0xDE, 0xD1}), 1000);
    }
}

// The second order of 5.3.2 with 1/A = 0.25, B = -1 and C = 1 has a gain of 1.
TEST_F(AxdQuirks, LogsEverySetOfCoefficientsThatRan)
{
    for (const bool switchedOff : {true, false}) {
        boot();
        load(1000);
        send(0x53, switchedOff ? "0" : "3");
        send(0x55, nibblesOf(0.25));
        send(0x57, nibblesOf(-1));
        send(0x59, nibblesOf(1));
        send(0x53, "2");
        const Truth truth = firmware->truth();
        EXPECT_EQ(truth.lowpassRuns.size(), switchedOff ? 2U : 5U);
        EXPECT_EQ(truth.lowpassRuns.back().coefficients, (std::vector{0.25F, -1.0F, 1.0F}));
        EXPECT_TRUE(truth.bandstopRuns.empty());
        EXPECT_EQ(gross() == 1000, switchedOff);
    }
    const long long before = firmware->truth().lowpassRuns.back().conversions;
    wait(1s);
    EXPECT_EQ(firmware->truth().lowpassRuns.back().conversions - before, 100);
    send(0x53, "01");
    EXPECT_EQ(firmware->truth().bandstopRuns.at(0).coefficients, (std::vector{0.9289047F, -1.7163921F, 0.8578094F}));
}

struct OtherQuirks : testing::Test, FirmwareBench {};

TEST_F(OtherQuirks, A740dSetsAReservedBitAndIgnoresChk)
{
    start(makeCell740d(bridge, {.address = 1}, {.setsReservedStatusBit = true, .ignoresChecksumCommand = true}));
    EXPECT_EQ(ask("STU01?\r"), "000010\r");
    EXPECT_EQ(ask("CHK01?\r"), "");
    EXPECT_EQ(ask("CHK01,2\r"), "");
    EXPECT_EQ(ask("VAL01\r"), " 0000000\r");
}

TEST_F(OtherQuirks, ASaturated740dReportsNoFault)
{
    bridge.signal = 5;
    start(makeCell740d(bridge, {.address = 1}));
    EXPECT_EQ(ask("VAL01\r"), " 0300000\r"); // 3 mV/V (section 1)
    EXPECT_EQ(ask("STU01?\r"), "000000\r");
}

TEST_F(OtherQuirks, APlainModbusSlaveHasTheRegistersOfACellAmongMany)
{
    const auto answer = [this](const std::string& message) { return ask(modbus::frameFrom(1, fromHex(message))); };
    start(makeModbusSlave({}, {.registers = {{0x7D, 0x8090}}}));
    EXPECT_EQ(ask(fromHex("01 03 00 7E 00 02 A4 13")), modbus::frameFrom(1, fromHex("03 04 00 7E 00 7F")));
    EXPECT_EQ(ask(fromHex("01 03 00 7E 00 02 A4 12")), "");
    EXPECT_EQ(answer("03 00 7C 00 02"), modbus::frameFrom(1, fromHex("03 04 00 7C 80 90")));
    EXPECT_EQ(answer("04 02 00 00 01"), modbus::frameFrom(1, fromHex("84 02")));
    EXPECT_EQ(answer("11"), modbus::frameFrom(1, fromHex("91 01")));
    EXPECT_EQ(answer("06 00 05 12 34"), modbus::frameFrom(1, fromHex("06 00 05 12 34")));
    EXPECT_EQ(firmware->truth().stored.at("0005"), 0x1234);
    EXPECT_EQ(firmware->truth().storeCount, 1);
}

using DCellQuirks = dcell_bench::DCellBench;

TEST_F(DCellQuirks, ReadsZeroWithNoWarningJustAfterPowerUp)
{
    bridge.signal = 1;
    fit();
    firmware->setPower(false, now);
    firmware->setPower(true, now);
    wait(500ms);
    EXPECT_EQ(read(dcell_bench::Stat), 0);
    EXPECT_EQ(read(dcell_bench::Sys), 0);
    wait(1s);
    EXPECT_EQ(read(dcell_bench::Sys), 1);
}

using Em100Quirks = Em100Bench;

TEST_F(Em100Quirks, ChecksumAsOnesComplement)
{
    startWith({}, {.onesComplementChecksum = true});
    settleAt(-0.0001);
    EXPECT_EQ(say("GW"), "W-000001-00000101AB"); // 5.6.6 has AC
}

TEST_F(Em100Quirks, DigitsInTheDataLineAboveTheMaximum)
{
    for (const bool digits : {false, true}) {
        startWith({{"CM1", 1000}}, {.digitsBeyondLimits = digits});
        settleAt(0.2);
        EXPECT_EQ(say("GW").substr(0, 15), digits ? "W+002000+002000" : "Woooooooooooooo");
        EXPECT_EQ(say("GG"), "Goooooooo");
    }
}

TEST_F(Em100Quirks, BitThirtyOfACobIdIsNoPartOfTheIdentifier)
{
    using dcell_bench::frame;
    startWith({}, {.noRemoteBitInCobIds = true});
    EXPECT_EQ(ask(frame(0x601, "40 00 18 01 00 00 00 00")).at(0), frame(0x581, "43 00 18 01 81 01 00 40"));
    EXPECT_EQ(ask(frame(0, "01 01")).at(0).id, 0x181U);
}

} // namespace
} // namespace steelyard::sim
