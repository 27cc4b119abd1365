#include "protocols/simulator/firmware/cell740d/cell740d.h"
#include "tests/protocols/simulator/fake_rig.h"
#include "tests/protocols/simulator/firmware/axd_bench.h"
#include "tests/protocols/simulator/firmware/dcell_bench.h"
#include "tests/protocols/simulator/firmware/em100_bench.h"

namespace steelyard::sim {
namespace {

struct DamagingWire : testing::Test, FakeRig {
    FakeFirmware& device = add({"four", "can"});
};

TEST_F(DamagingWire, AltersEverySerialMessageUntilToldToStop)
{
    openSerial("four");
    rig.alterMessages("four", [](std::string& message) { message[0] ^= 1; });
    EXPECT_EQ(ask(">"), "ok\r");
    EXPECT_EQ(ask("?"), "");
    rig.alterMessages("four", [](std::string& message) { message.erase(0, 1); });
    EXPECT_EQ(ask("?"), "");
    rig.alterMessages("four", {});
    EXPECT_EQ(ask("?"), "ok\r");
    EXPECT_EQ(rig.sentBytes("four"), (std::vector<std::string>{">", "?", "?", "?"}));
    EXPECT_THROW(rig.alterMessages("four", [](CanFrame&) {}), std::bad_cast);
}

TEST_F(DamagingWire, AltersEveryFrameUntilToldToStop)
{
    openCan();
    rig.alterMessages("can", [](CanFrame& frame) { --frame.size; });
    ASSERT_TRUE(can->send(CanFrame::of(0x600, {1, 2})));
    EXPECT_EQ(nextFrame(), CanFrame::of(0x580, {1}));
    rig.alterMessages("can", std::function<void(CanFrame&)>());
    ASSERT_TRUE(can->send(CanFrame::of(0x600, {1, 2})));
    EXPECT_EQ(nextFrame(), CanFrame::of(0x580, {1, 2}));
}

TEST_F(DamagingWire, NoiseLosesAndFlipsBytesOfRequests)
{
    openSerial("four");
    fault("noise");
    device.reply = "k";
    // Only bit 0 turns ">" into the request "?".
    EXPECT_NE(ask(QByteArray(30'000, '>'), 40s), "");
    EXPECT_NEAR(30'000 - rig.truth(0).working["bytes"], 100, 40);
}

TEST_F(DamagingWire, NoiseLosesFramesOfTheHost)
{
    openCan();
    fault("noise");
    for (int count = 0; count < 1000; ++count) {
        ASSERT_TRUE(can->send(CanFrame::of(0x123, {})));
        clock.sleepFor(1ms);
    }
    EXPECT_NEAR(1000 - rig.truth(0).working["frames"], 20, 15);
}

TEST_F(DamagingWire, PutsOneStrayByteBeforeEachReply)
{
    openSerial("four");
    fault("stray");
    std::map<char, int> strays;
    for (int count = 0; count < 100; ++count) {
        const std::string reply = ask("?");
        ASSERT_EQ(reply.substr(1), "ok\r");
        ++strays[reply[0]];
    }
    EXPECT_GT(strays['\x00'], 25);
    EXPECT_GT(strays['\xFF'], 25);
    EXPECT_GT(strays.size(), 2U);
    fault("stray", false);
    EXPECT_EQ(ask("?"), "ok\r");
}

using DamagedScmbus = AxdBench;

TEST_F(DamagedScmbus, OneBitTurnsAnUncheckedReadIntoTheWipe)
{
    boot({{"user_zero", 1234}});
    EXPECT_EQ(ask(fromHex("01 D2 0D FF")), fromHex("01 D2 0D FF"));
    EXPECT_EQ(working("user_zero"), 0);
    EXPECT_EQ(stored("user_zero"), 1234);
    send(0xD1);
    EXPECT_EQ(stored("user_zero"), 0);
    EXPECT_EQ(firmware->truth().storeCount, 1);
}

TEST_F(DamagedScmbus, TheRealCrcStopsEveryFlippedBit)
{
    using enum AxdOptions::Crc;
    for (const auto& [variant, crc] :
         {std::pair{LsbFirst, "F4"}, {MsbFirst, "66"}, {LsbFirstWithoutCr, "B4"}, {MsbFirstWithoutCr, "EE"}}) {
        boot({}, {.crc = variant});
        const std::string gross = fromHex(std::string("01 10 0D ") + crc);
        EXPECT_NE(ask(gross), "");
        for (std::size_t bit = 0; bit < 8 * gross.size(); ++bit) {
            std::string damaged = gross;
            damaged[bit / 8] ^= 1 << bit % 8;
            EXPECT_EQ(ask(damaged), "") << crc << " bit " << bit;
        }
    }
}

TEST(Damaged740d, AQueryThatLosesItsMarkZeroesTheCellForGood)
{
    FirmwareBench bench;
    bench.bridge.signal = 0.5;
    bench.start(makeCell740d(bench.bridge, {.address = 1}));
    EXPECT_EQ(bench.ask("ZER01\r"), "\x06\r");
    bench.powerCycle();
    EXPECT_EQ(bench.firmware->truth().stored.at("ZER"), 50'000);
    EXPECT_EQ(bench.firmware->truth().storeCount, 1);
}

using DamagedEm100 = Em100Bench;

TEST_F(DamagedEm100, OneBitTurnsAReadIntoAStoreOrATare)
{
    settleAt(0.1);
    expectReplies({{"NR 7", "OK"}, {"S0 77", "OK"}});
    EXPECT_EQ(say("WP"), "OK"); // from SP
    EXPECT_EQ(stored("NR"), 7);
    EXPECT_EQ(say("SS"), "OK"); // from RS
    EXPECT_EQ(stored("S0"), 77);
    EXPECT_EQ(say("ST"), "OK"); // from WT
    EXPECT_EQ(working("tare"), 1000);
    EXPECT_EQ(say("CS"), "ERR"); // from GS, but 5.2.1 guards it
    EXPECT_EQ(firmware->truth().storeCount, 2);
}

using DamagedDCell = dcell_bench::DCellBench;

// COFS is 41 and SCON is 105.
TEST_F(DamagedDCell, AReadOfAnActionIsNotRefusedAndMayRunIt)
{
    for (const bool runs : {false, true}) {
        fit({}, {.readsRunActions = runs});
        EXPECT_EQ(read(dcell_bench::Scon), 0);
        EXPECT_EQ(firmware->truth().working.at("shunt"), runs ? 1 : 0);
    }
}

TEST_F(DamagedDCell, AWriteThatLandsOnAnActionRunsIt)
{
    fit();
    EXPECT_TRUE(write(dcell_bench::Scon, 0.5));
    EXPECT_EQ(firmware->truth().working.at("shunt"), 1);
}

} // namespace
} // namespace steelyard::sim
