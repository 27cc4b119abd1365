#include "tests/protocols/simulator/firmware/dcell_bench.h"

#include <random>

namespace steelyard::sim::dcell_test {

using namespace dcell_bench;
using DCellProtocol = DCellBench;

TEST_F(DCellProtocol, AnswersTheExamplesOfChapter8)
{
    bridge.signal = 1;
    fit();
    EXPECT_EQ(ask(frame(0x64, "01 0A")), Frames{frame(0x65, "06 0A 3F 80 00 00")});
    EXPECT_EQ(ask(frame(0x64, "01 0A 01 02 03 04")), Frames{frame(0x65, "06 0A 3F 80 00 00")});
    EXPECT_EQ(ask(frame(0x64, "02 16 C2 C8 00 00")), Frames{frame(0x65, "06 16")});
    EXPECT_EQ(firmware->truth().stored.at("SZ"), -100);
    EXPECT_EQ(ask(frame(0x64, "02 16")), Frames{frame(0x65, "15 16")});
    EXPECT_EQ(ask(frame(0x64, "02 64")), Frames{frame(0x65, "06 64")});

    fit({{"CGAI", 123.456}, {"CMAX", 200}, {"SMAX", 200}});
    EXPECT_EQ(ask(frame(0x64, "01 0A")), Frames{frame(0x65, "06 0A 42 F6 E9 79")});
}

TEST_F(DCellProtocol, LeavesTheFactoryWithTheManualsDefaults)
{
    start(makeDCell(bridge, {}));
    EXPECT_EQ(firmware->canSide()->bitRate(), 500'000);
    EXPECT_EQ(ask(frame(1, "01 28")), Frames{frame(2, "06 28 3F 80 00 00")});
    const Settings expected{{"FFLV", 0.001F}, {"FFST", 100}, {"NMVV", 2.5}, {"RATE", 3},
                            {"CTG5", 1},      {"CMIN", -3},  {"CMAX", 3},   {"SGAI", 1},
                            {"SMIN", -100},   {"SMAX", 100}, {"CLN", 0},    {"MSG4INT", 100}};
    for (const auto& [name, value] : expected) {
        EXPECT_EQ(firmware->truth().stored.at(name), value) << name;
    }
}

TEST_F(DCellProtocol, HasExactlyTheNumbersOfChapter9)
{
    const std::vector<std::pair<int, int>> readable{
        {100, 100}, {103, 108}, {128, 129}, {138, 138}, {5, 6},     {8, 16},    {22, 26},
        {30, 32},   {36, 36},   {39, 41},   {44, 45},   {50, 57},   {61, 67},   {70, 71},
        {74, 75},   {81, 89},   {92, 93},   {110, 125}, {130, 137}, {140, 228}, {239, 249}};
    fit();
    for (int number = 0; number < 256; ++number) {
        const auto holds = [&](const auto& range) { return number >= range.first && number <= range.second; };
        EXPECT_EQ(!std::isnan(read(number)), std::ranges::any_of(readable, holds)) << number;
    }
    for (const int number : {103, 104, 105, 106, 107, 108, 128, 129, 138, 100}) {
        EXPECT_TRUE(execute(number)) << number;
    }
}

TEST_F(DCellProtocol, ResolvesTheDoubtfulNumbers)
{
    const auto expectNames = [&](const std::map<int, std::string>& names) {
        for (const auto& [number, name] : names) {
            EXPECT_TRUE(write(number, 77));
            EXPECT_EQ(firmware->truth().stored.at(name), 77) << name;
        }
    };
    fit();
    expectNames({{147, "MSG1B4"}, {167, "MSG2B4"}, {187, "MSG3B4"}, {204, "MSG4B1"}});
    expectNames({{239, "SONB8"}, {240, "SOFFIDL"}, {249, "SOFFB8"}});
    fit({}, {.contiguousStopBlock = true});
    expectNames({{229, "SONB8"}, {230, "SOFFIDL"}, {239, "SOFFB8"}});
    EXPECT_FALSE(write(240, 1));
}

TEST_F(DCellProtocol, ReportsVersionAndSerialNumber)
{
    start(makeDCell(bridge, {.serialNumber = 65536 * 258 + 65535, .address = 100}));
    EXPECT_EQ(readWhole(Ver), 769);
    EXPECT_EQ(readWhole(Serh), 258);
    EXPECT_EQ(readWhole(Serl), 65535);
}

TEST_F(DCellProtocol, RoundsWholeNumbersOnWritingOnly)
{
    fit({{"FFST", 4}});
    EXPECT_FLOAT_EQ(read(Ffst), 3.999974F);
    fit({}, {.inexactIntegers = false});
    for (const float value : {240.0F, 240.1F, 239.66F, -16.0F}) {
        EXPECT_TRUE(write(Ffst, value));
        EXPECT_EQ(read(Ffst), 240);
    }
    EXPECT_TRUE(write(Ctn, 6));
    EXPECT_EQ(read(Ctn), 0);
}

TEST_F(DCellProtocol, StoresAtEveryWriteAndAtNoRefusal)
{
    fit();
    const Truth before = firmware->truth();
    EXPECT_FALSE(write(Sys, 1));
    EXPECT_FALSE(write(Bps, 8));
    EXPECT_FALSE(write(Ffst, 256));
    EXPECT_FALSE(write(Cgai, NAN));
    EXPECT_EQ(firmware->truth(), before);
    EXPECT_TRUE(write(Cgai, 2));
    EXPECT_TRUE(write(Cgai, 2));
    powerCycle();
    EXPECT_EQ(read(Cgai), 2);
    EXPECT_EQ(firmware->truth().storeCount, 2);
}

TEST_F(DCellProtocol, IgnoresWhatIsNoRequestToIt)
{
    fit();
    for (const CanFrame& other :
         {frame(99, "01 0A"), frame(100, "01 0A", true), frame(100, "06 0A"), frame(100, "01")}) {
        EXPECT_EQ(ask(other), Frames{});
    }
    firmware->setPower(false, now);
    EXPECT_EQ(ask(frame(100, "01 0A")), Frames{});
    EXPECT_EQ(firmware->canSide()->bitRate(), std::nullopt);
}

TEST_F(DCellProtocol, IsDeafAfterResetAndThenPauses)
{
    bridge.signal = 1;
    fit();
    EXPECT_TRUE(execute(Rst));
    wait(900ms);
    EXPECT_EQ(firmware->canSide()->bitRate(), std::nullopt);
    EXPECT_EQ(ask(frame(100, "01 0A")), Frames{});
    wait(200ms);
    EXPECT_EQ(read(Sys), 0);
    wait(1s);
    EXPECT_EQ(read(Sys), 1);
    EXPECT_EQ(firmware->truth().restartCount, 1);
}

TEST_F(DCellProtocol, ChangesItsLinkOnlyAtReset)
{
    fit();
    EXPECT_TRUE(write(NodeIdH, 6844) && write(NodeIdL, 57087) && write(IdSize, 1) && write(Bps, 3));
    EXPECT_EQ(readWhole(Bps), 3);
    EXPECT_EQ(firmware->truth().working.at("BPS"), 5);
    EXPECT_EQ(firmware->canSide()->bitRate(), 500'000);
    reset();
    EXPECT_EQ(firmware->canSide()->bitRate(), 125'000);
    EXPECT_EQ(ask(frame(0x1ABCDEFF, "01 0A", true)), Frames{frame(0x1ABCDF00, "06 0A 00 00 00 00", true)});
}

TEST_F(DCellProtocol, TakesItsLinkFromTheSetup)
{
    start(makeDCell(bridge, {.address = 0x1ABCD, .baud = 1'000'000}, {.extended = true}));
    EXPECT_EQ(firmware->truth().stored.at("NODEIDH"), 1);
    EXPECT_EQ(firmware->truth().stored.at("NODEIDL"), 43981);
    EXPECT_EQ(firmware->truth().stored.at("BPS"), 7);
    start(makeDCell(bridge, {.address = 0x7FE}));
    EXPECT_EQ(ask(frame(0x7FE, "01 00")), Frames{frame(0x7FF, "15 00")});
}

TEST_F(DCellProtocol, RecoversItsIdentifierAndNothingElse)
{
    const CanFrame first = frame(0, "4D 41 4E 54 52 53 54");
    const CanFrame second = frame(0, "44 4F 52 45 53 45 54");
    fit({{"BPS", 4}});
    ask(second);
    ask(first, 2100ms);
    ask(second);
    EXPECT_EQ(firmware->truth().stored.at("NODEIDL"), 100);
    EXPECT_EQ(ask(first, 1900ms), Frames{});
    EXPECT_EQ(ask(second), Frames{});
    EXPECT_EQ(read(Sys), 0);
    powerCycle();
    EXPECT_EQ(ask(frame(1, "01 0A")), Frames{frame(2, "06 0A 00 00 00 00")});
    EXPECT_EQ(firmware->canSide()->bitRate(), 250'000);
}

TEST_F(DCellProtocol, SurvivesArbitraryFrames)
{
    fit({{"STRMTYPE", 1}, {"MSG1EN", 1}, {"MSG2EN", 1}, {"MSG2FM", 8}, {"MSG2TRG", 1}});
    std::mt19937 random(7);
    for (int round = 0; round < 40'000; ++round) {
        CanFrame request{.id = 100, .size = static_cast<std::uint8_t>(random() % 2 == 0 ? 6 : random() % 9)};
        std::generate_n(request.data.begin(), request.size, [&] { return static_cast<std::uint8_t>(random()); });
        request.data[0] %= 4;
        if (request.size > 2 && random() % 2 == 0) {
            request.data[2] = 0x3F + random() % 4; // small numbers, which whole parameters accept
        }
        if (request.data[1] >= NodeIdL && request.data[1] <= IdSize) {
            continue; // it would rightly go out of reach
        }
        bridge.signal = static_cast<double>(random() % 9) - 4;
        for (const CanFrame& sent : ask(request)) {
            ASSERT_LE(sent.size, 8);
            ASSERT_LE(sent.id, 0x7FFU);
        }
        ASSERT_GT(firmware->nextOutput().value_or(Instant::max()), now);
        if (round % 1000 == 0) {
            powerCycle();
        }
    }
    powerCycle();
    heardFrames();
    EXPECT_EQ(std::ranges::count(ask(frame(100, "01 00")), frame(101, "15 00")), 1);
}

} // namespace steelyard::sim::dcell_test
