#include "tests/protocols/simulator/firmware/axd_bench.h"

#include <random>

namespace steelyard::sim::axd_test {

using AxdFrames = AxdBench;

const AxdOptions fast{.protocol = AxdOptions::Protocol::Fast};
const AxdOptions modbus{.protocol = AxdOptions::Protocol::Modbus};

// What is left of a message after long division by x⁸ + x⁷ + x⁴ + x³ + 1, taking each byte's bits in either order.
unsigned remainderOf(const std::string& bytes, bool lsbFirst)
{
    unsigned rest = 0;
    for (const char byte : bytes) {
        for (int bit = 0; bit < 8; ++bit) {
            rest = rest << 1 | (static_cast<std::uint8_t>(byte) >> (lsbFirst ? bit : 7 - bit) & 1);
            rest ^= rest > 0xFF ? 0x199 : 0;
        }
    }
    return rest;
}

TEST_F(AxdFrames, AnswersGrossTwoMillisecondsAfterTheRequest)
{
    boot({{"output_1", 8}});
    load(12345);
    ask(fromHex("01 10 0D"), 0ms);
    firmware->serialSide()->receive(0xFF, now);
    const auto frames = framesWithin(0ms);
    ASSERT_EQ(frames.size(), 1U);
    EXPECT_EQ(frames[0].at, now + 2ms);
    EXPECT_EQ(frames[0].format, (SerialFormat{9600, 2}));
    EXPECT_EQ(frames[0].bytes.substr(0, 12), fromHex("01 80 90") + "00012345\r");
    EXPECT_EQ(frames[0].bytes.size(), 13U);
    load(-12345);
    EXPECT_EQ(measured(0x10), "-0012345");
}

TEST_F(AxdFrames, FollowsEachReadingOfTheCrc)
{
    using enum AxdOptions::Crc;
    const std::map<AxdOptions::Crc, std::string> crcs{
        {LsbFirst, "F4"}, {MsbFirst, "66"}, {LsbFirstWithoutCr, "B4"}, {MsbFirstWithoutCr, "EE"}};
    for (const auto& [variant, own] : crcs) {
        boot({}, {.crc = variant});
        for (const auto& other : crcs) {
            EXPECT_EQ(ask(fromHex("01 10 0D " + other.second)).size(), other.second == own ? 13U : 0U);
        }
        std::string reply = ask(fromHex("01 10 0D FF"));
        if (variant == LsbFirstWithoutCr || variant == MsbFirstWithoutCr) {
            reply.erase(11, 1);
        }
        EXPECT_EQ(remainderOf(reply, variant == LsbFirst || variant == LsbFirstWithoutCr), 0U) << own;
    }
}

TEST_F(AxdFrames, TakesCarriageReturnsAsAddressValueAndCrc)
{
    boot();
    send(0x23, "\r");
    storeAndReset();
    EXPECT_EQ(ask(fromHex("0D 22 0D FF")).substr(0, 6), "\r\x22"
                                                        "013\r");

    boot({{"address", 0x6A}});
    ASSERT_EQ(remainderOf(fromHex("6A 10 0D 0D"), true), 0U);
    EXPECT_EQ(ask(fromHex("6A 10 0D 0D 6A 10 0D 0D")).size(), 26U);
}

TEST_F(AxdFrames, ResynchronisesAfterAPause)
{
    boot();
    for (const std::string& garbage :
         {fromHex("01"), fromHex("01 10 0D"), fromHex("01 41 35"), std::string(999, 'x')}) {
        EXPECT_EQ(ask(garbage, 10ms), "");
        EXPECT_EQ(gross(), 0);
    }
}

TEST_F(AxdFrames, AnswersOnlyItsAddressAndTheBroadcast)
{
    start(makeAxd(bridge, {.address = 7, .baud = 38400}));
    EXPECT_EQ(firmware->serialSide()->format().baud, 38400);
    EXPECT_EQ(ask(request(0x10)), "");
    EXPECT_EQ(ask(request(0x10, "", 7)).size(), 13U);
    EXPECT_EQ(ask(request(0x22, "", 0)).substr(0, 6), fromHex("00 22 30 30 37 0D"));
}

TEST_F(AxdFrames, RaisesExceptions)
{
    boot();
    for (const int unknown : {0x00, 0x0D, 0x19, 0x83, 0xD5, 0xD9, 0xDD, 0xEE, 0xFF}) {
        EXPECT_EQ(ask(request(unknown)), fromHex("01 FE 0D 29")) << unknown;
    }
    EXPECT_TRUE(refuses(0x23, fromHex("00")));
    EXPECT_TRUE(refuses(0x10, "1"));
    EXPECT_TRUE(refuses(0xD0, "1"));
    EXPECT_EQ(firmware->truth().restartCount, 0);
}

TEST_F(AxdFrames, IsDeafWithoutPowerAndForHalfASecondAfterAReset)
{
    firmware = makeAxd(bridge, {});
    EXPECT_EQ(ask(request(0x10)), "");
    boot();
    send(0xD0);
    wait(350ms);
    EXPECT_EQ(ask(request(0x10)), "");
    wait(100ms);
    EXPECT_EQ(gross(), 0);
    powerCycle();
    EXPECT_EQ(firmware->truth().restartCount, 2);
}

TEST_F(AxdFrames, StuffsAndSumsFastFrames)
{
    using enum AxdOptions::FastSum;
    // 80 + 92 + 02 + 10 + 03 = 127, to which STX adds 02 and the three DLEs 30.
    for (const auto& [variant, sum] : {std::pair{FromStx, "A9"}, {WithoutStx, "A7"}, {WithStuffing, "D9"}}) {
        boot({{"output_1", 8}}, {.protocol = AxdOptions::Protocol::Fast, .fastSum = variant});
        load(0x021003);
        EXPECT_EQ(ask(request(0x13)), fromHex(std::string("02 80 92 10 02 10 10 10 03 ") + sum + " 03"));
    }
}

TEST_F(AxdFrames, KeepsFastFramesForATransmittersMeasurements)
{
    boot({{"output_1", 8}}, fast);
    load(-2);
    EXPECT_EQ(ask(request(0x10)), fromHex("02 80 90 FF FF FE 8E 03"));
    EXPECT_EQ(read(0x20), fromHex("03 00"));
    boot({{"mode", 1}}, fast);
    EXPECT_EQ(gross(), -2);
}

TEST_F(AxdFrames, StreamsEachConversionForTheDuration)
{
    boot({{"baud", 115200}, {"adc_rate", 0xB}});
    EXPECT_EQ(firmware->nextOutput(), std::nullopt);
    EXPECT_EQ(ask(request(0xE1, "01000"), 0ms), request(0xE1, "01000"));
    EXPECT_EQ(working("streaming"), 1);
    EXPECT_LE(firmware->nextOutput().value(), now + 2500us);
    const auto frames = framesWithin(2s);
    ASSERT_NEAR(frames.size(), 400, 2);
    EXPECT_EQ(frames[11].at - frames[10].at, 2500us);
    EXPECT_EQ(frames[10].bytes[2] & 3, 1);
    EXPECT_EQ(working("streaming"), 0);
    EXPECT_EQ(firmware->nextOutput(), std::nullopt);
}

TEST_F(AxdFrames, StreamsAtTheSamplingPeriodUntilStopped)
{
    boot();
    send(0xCB, "125");
    storeAndReset();
    send(0xE2, "01000");
    EXPECT_EQ(framesWithin(500ms).size(), 4U);
    send(0xE2, "09000");
    const auto frames = framesWithin(1s);
    ASSERT_EQ(frames.size(), 8U);
    EXPECT_EQ(frames[0].bytes[2] & 3, 2);
    send(0xE3);
    EXPECT_TRUE(framesWithin(1s).empty());
}

TEST_F(AxdFrames, StreamsNoFasterThanTheLineCarries)
{
    boot({{"baud", 115200}, {"adc_rate", 9}}, fast);
    ask(request(0xE0, "01000"), 0ms);
    const auto frames = framesWithin(2s);
    EXPECT_GT(frames.size(), 700U);
    EXPECT_LE(frames.size(), 1309U);
    for (std::size_t index = 1; index < frames.size(); ++index) {
        EXPECT_GE(frames[index].at - frames[index - 1].at, frames[index].format.timeOf(8));
    }
}

TEST_F(AxdFrames, SpeaksOnlyModbusOnceStoredThatWay)
{
    boot();
    load(125'000);
    send(0x21, "10");
    storeAndReset();
    EXPECT_EQ(ask(request(0x10)), "");
    EXPECT_EQ(ask(fromHex("01 03 00 7E 00 02 A4 13"), 0ms), "");
    EXPECT_LT(firmware->nextOutput().value(), now + 5ms);
    wait(5ms);
    EXPECT_EQ(heard(), fromHex("01 03 04 E8 48 00 01 8E 45"));
}

TEST_F(AxdFrames, ReadsStatusGrossTareAndNetOverModbus)
{
    boot({{"input_1", 9}, {"output_1", 8}}, modbus);
    load(1000);
    setInput(0, true);
    load(998);
    EXPECT_EQ(ask(fromHex("01 03 00 7D 00 07 94 10")).substr(0, 17),
              fromHex("01 03 0E C1 90 03 E6 00 00 03 E8 00 00 FF FE FF FF"));
}

TEST_F(AxdFrames, RefusesTheRestOfModbus)
{
    boot({}, modbus);
    EXPECT_EQ(ask(fromHex("01 06 00 7E 00 01 28 12")), fromHex("01 86 01 83 A0"));
    EXPECT_EQ(ask(fromHex("01 03 00 7C 00 01 45 D2")), fromHex("01 83 02 C0 F1"));
    EXPECT_EQ(ask(fromHex("01 03 00 83 00 02 35 E3")), fromHex("01 83 02 C0 F1"));
    EXPECT_EQ(ask(fromHex("01 03 00 7E 00 00 25 D2")), fromHex("01 83 03 01 31"));
    for (const char* ignored : {"01 03 00 7E 00 02 A4 14", "02 03 00 7E 00 02 A4 20", "00 03 00 7E 00 02 A5 C2"}) {
        EXPECT_EQ(ask(fromHex(ignored)), "");
    }
    boot({{"legal_for_trade", 1}}, modbus);
    EXPECT_EQ(ask(fromHex("01 03 00 7E 00 02 A4 13")), fromHex("01 83 04 40 F3"));
}

TEST_F(AxdFrames, SurvivesArbitraryBytes)
{
    std::mt19937 random(1);
    for (const AxdOptions& options : {AxdOptions{}, fast, modbus}) {
        boot({}, options);
        for (int burst = 0; burst < 300; ++burst) {
            std::string bytes(random() % 400, '\0');
            for (char& byte : bytes) {
                byte = static_cast<char>(random() % 8 == 0 ? '\r' : random());
            }
            ask(bytes, std::chrono::milliseconds(random() % 10));
        }
        wait(1s);
        heard();
        EXPECT_NE(ask(options.protocol == modbus.protocol ? fromHex("01 03 00 7E 00 02 A4 13") : request(0x10)), "");
    }
}

TEST_F(AxdFrames, SurvivesArbitraryCommands)
{
    std::mt19937 random(2);
    for (const double mode : {0, 1, 2, 8}) {
        boot({{"mode", mode}, {"zero_modes", 7}});
        for (int step = 0; step < 5000; ++step) {
            const int command = static_cast<int>(random() % 256);
            std::string value(random() % 2 * (random() % 10), '\0');
            for (char& digit : value) {
                digit = static_cast<char>('0' + random() % 16);
            }
            bridge.signal = static_cast<double>(random() % 2000) / 100 - 10;
            firmware->setInput(static_cast<int>(random() % 4) - 1, random() % 2 == 0);
            if (command != 0xD1 && command != 0xDE) { // so that a power cycle finds the same cell
                ask(request(command, value), 10ms);
            }
            ASSERT_GE(firmware->nextOutput().value_or(now), now);
        }
        bridge.signal = 1;
        powerCycle();
        EXPECT_EQ(gross(), 250'000);
    }
}

TEST_F(AxdFrames, BoundsWhatAFloodOfRequestsQueues)
{
    boot();
    for (int count = 0; count < 1000; ++count) {
        ask(request(0x10), 0ms);
    }
    wait(300ms);
    ask(fromHex("01 10 0D"), 0ms);
    firmware->serialSide()->receive(0xFF, now);
    EXPECT_EQ(framesWithin(0ms).at(0).at, now + 2ms);
}

} // namespace steelyard::sim::axd_test
