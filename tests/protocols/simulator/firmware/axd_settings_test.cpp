#include "tests/protocols/simulator/firmware/axd_bench.h"

#include <limits>

namespace steelyard::sim::axd_settings_test {

using AxdSettings = AxdBench;

struct Row {
    int read;
    int write;
    std::string factory;
    std::string other;
    std::string inadmissible;
};

// Chapters 4 and 5.
const std::vector<Row> rows{
    {0x24, 0x25, "13", "17", "63"},
    {0x48, 0x49, "0010000", "1000000", "1000001"},
    {0x38, 0x39, "1000000", "0900000", "1100001"},
    {0x40, 0x41, "0500000", "0030000", "-1"},
    {0x42, 0x43, "001", "050", "3"},
    {0x44, 0x45, "09805470", "09805000", "9.805"},
    {0x0B, 0x0C, "3?800000", "3?=2>;30", "3?8"},
    {0x0E, 0x0F, "00000000", "-0001234", "123456789"},
    {0x50, 0x51, "20", "1<", "25"},
    {0x52, 0x53, "30", "41", "10"},
    {0x54, 0x55, "3<88<=6?", "3?=2>;30", "3FD2EB30"},
    {0x56, 0x57, "<2=74>27", "3?=2>;30", ""},
    {0x58, 0x59, "42923?93", "3?=2>;30", "7?800000"},
    {0x5A, 0x5B, "<18:=3?5", "3?=2>;30", "7?<00000"},
    {0x5C, 0x5D, "00000000", "3?=2>;30", "0"},
    {0x88, 0x89, "3?6=<<;3", "3?=2>;30", "0"},
    {0x8A, 0x8B, ";?=;;2;=", "3?=2>;30", "0"},
    {0x8C, 0x8D, "3?5;9966", "3?=2>;30", "0"},
    {0x60, 0x61, "0000", "92?4", "9100"},
    {0x62, 0x63, "00080", "65535", "65536"},
    {0x64, 0x65, "6171", "8091", "809"},
    {0x66, 0x67, "8191", "<0>0", "A0B0"},
    {0x74, 0x75, "00080000", "-1000000", "1000001"},
    {0x76, 0x77, "00070000", "00000001", "-1000001"},
    {0x70, 0x71, "00060000", "00000002", "-"},
    {0x72, 0x73, "00050000", "00000003", "1:"},
    {0x6C, 0x6D, "00040000", "00000004", ""},
    {0x6E, 0x6F, "00030000", "00000005", ""},
    {0x68, 0x69, "00020000", "00000006", ""},
    {0x6A, 0x6B, "00010000", "00000007", ""},
    {0x78, 0x79, "0000", "1478", "1115"},
    {0x86, 0x87, "0", "7", "8"},
    {0x8E, 0x8F, "000", "255", "256"},
    {0x94, 0x95, "10000", "00300", "65536"},
    {0x96, 0x97, "00200", "00400", "65536"},
    {0xF5, 0xF4, "00100", "01500", "65536"},
    {0xF3, 0xF2, "000?4240", "0010<8>0", "0010<8>1"},
    {0x98, 0x99, "00010000", "-0000500", "1000001"},
    {0xCA, 0xCB, "00000", "00020", "65536"},
    {0x92, 0x93, "  ", "Ab", "Abc"},
    {0x80, 0x81, "0", "1", "2"},
};

TEST_F(AxdSettings, ReadsWritesRefusesAndKeepsEachSetting)
{
    boot();
    for (const Row& row : rows) {
        SCOPED_TRACE(row.read);
        EXPECT_TRUE(refuses(row.write, row.inadmissible));
        EXPECT_EQ(read(row.read), row.factory);
        send(row.write, row.other);
    }
    send(0xD1);
    powerCycle();
    for (const Row& row : rows) {
        EXPECT_EQ(read(row.read), row.other) << row.read;
    }
    send(0xD2);
    for (const Row& row : rows) {
        EXPECT_EQ(read(row.read), row.factory) << row.read;
    }
    EXPECT_EQ(stored("maximum_capacity"), 30'000);
    EXPECT_EQ(firmware->truth().storeCount, 1);
}

TEST_F(AxdSettings, CodesTheFloatOfAppendixA)
{
    boot();
    send(0x57, fromHex("33 3F 3D 32 3E 3B 33 30"));
    EXPECT_EQ(working("lowpass_b"), 1.64780235F);
}

TEST_F(AxdSettings, ReadsSomeSettingsInAnotherFormThanItWritesThem)
{
    boot();
    EXPECT_EQ(read(0x20), fromHex("00 00"));
    send(0x21, "32");
    EXPECT_EQ(read(0x20), fromHex("03 02"));
    EXPECT_TRUE(refuses(0x21, "20"));
    send(0x23, "\xFF");
    EXPECT_EQ(read(0x22), "255");
    EXPECT_EQ(read(0x5E), "10");
    send(0x85, "4");
    send(0x5F, "1");
    EXPECT_EQ(read(0x5E), "41");
    send(0x53, "2");
    EXPECT_EQ(read(0x52), "20");
    send(0x45, "9805000");
    EXPECT_EQ(working("gravity"), 9'805'000);
    EXPECT_EQ(read(0x26).size(), 5U);
    EXPECT_EQ(read(0x27).size(), 5U);
    send(0xEB);
}

TEST_F(AxdSettings, ForgetsWhatWasNotStored)
{
    boot();
    send(0x41, "30000");
    send(0x23, "\x05");
    EXPECT_EQ(working("maximum_capacity"), 30'000);
    reset();
    EXPECT_EQ(read(0x40), "0500000");
    EXPECT_EQ(firmware->truth().storeCount, 0);
}

TEST_F(AxdSettings, MovesToItsNewLinkOnlyAfterStoreAndReset)
{
    boot();
    send(0x23, "\x05");
    send(0x25, "53");
    send(0xD1);
    EXPECT_EQ(stored("baud"), 115'200);
    EXPECT_EQ(firmware->serialSide()->format().baud, 9600);
    ask(fromHex("01 D0 0D"), 0ms);
    firmware->serialSide()->receive(0xFF, now);
    EXPECT_EQ(framesWithin(1s).at(0).format.baud, 9600);
    EXPECT_EQ(firmware->serialSide()->format().baud, 115'200);
    EXPECT_EQ(ask(request(0x10)), "");
    EXPECT_NE(ask(request(0x10, "", 5)), "");
}

TEST_F(AxdSettings, LeavesOutASetupThatItCouldNotHold)
{
    boot({{"baud", 0}, {"adc_rate", 5}, {"user_scale", std::numeric_limits<double>::quiet_NaN()}, {"colour", 1}});
    load(1000);
    EXPECT_EQ(gross(), 1000);
}

TEST_F(AxdSettings, CountsStoresOfMetrologicalChangesWhileLegal)
{
    boot();
    send(0x43, "2");
    send(0xD1);
    EXPECT_EQ(read(0x82), "00001");
    send(0x81, "1");
    storeAndReset();
    EXPECT_EQ(read(0x82), "00002");

    std::string crc = read(0x84);
    send(0x49, "5000");
    send(0xD1);
    EXPECT_EQ(read(0x82), "00002");
    EXPECT_EQ(read(0x84), crc);

    int counter = 2;
    const std::vector<std::pair<int, std::string>> changes{{0x51, "21"}, {0x0C, "40000000"}, {0x39, "1000100"},
                                                           {0x43, "5"},  {0x41, "30000"},    {0x0F, "12"},
                                                           {0x87, "1"},  {0x81, "0"}};
    for (const auto& [command, value] : changes) {
        send(command, value);
        EXPECT_EQ(stored("legal_counter"), counter);
        send(0xD1);
        EXPECT_EQ(std::stoi(read(0x82)), ++counter);
        EXPECT_NE(read(0x84), crc);
        crc = read(0x84);
    }
    send(0xD2);
    storeAndReset();
    EXPECT_EQ(stored("legal_counter"), counter);
}

TEST_F(AxdSettings, CountsASavedCalibrationWhileLegal)
{
    boot({}, {.legalForTrade = true});
    load(100);
    send(0xD8);
    send(0xDE);
    EXPECT_EQ(stored("legal_counter"), 2);
}

TEST_F(AxdSettings, WithholdsWeightsForFifteenSecondsWhileLegal)
{
    boot({}, {.legalForTrade = true});
    wait(11500ms);
    EXPECT_EQ(measured(0x10), "????????");
    EXPECT_EQ(measured(0x12), "????????");
    wait(500ms);
    EXPECT_EQ(gross(), 0);
}

TEST_F(AxdSettings, WithholdsWeightsDuringTareAndZeroWhileLegal)
{
    boot({}, {.legalForTrade = true, .acknowledges = AxdOptions::Acknowledges::WhenDone});
    wait(15s);
    load(5000, 20ms);
    EXPECT_EQ(ask(request(0xD4), 0ms), "");
    EXPECT_EQ(measured(0x12), "????????");
    EXPECT_GT(gross(), 0);
    EXPECT_EQ(ask("", 1s), request(0xD4));
    load(0, 20ms);
    EXPECT_EQ(ask(request(0xD3), 0ms), "");
    EXPECT_EQ(measured(0x10), "????????");
}

TEST_F(AxdSettings, NarrowsItsLimitsWhileLegal)
{
    boot({{"stability", 4}}, {.legalForTrade = true});
    EXPECT_EQ(read(0x5E), "10");
    EXPECT_TRUE(refuses(0x85, "2"));
    EXPECT_TRUE(refuses(0xF4, "999"));
    load(-10);
    EXPECT_TRUE(refuses(0xD4));
    load(10'010);
    EXPECT_TRUE(refuses(0xD3));
    load(9'990);
    send(0xD3);
}

} // namespace steelyard::sim::axd_settings_test
