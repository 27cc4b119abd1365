#include "tests/protocols/simulator/firmware/em100_bench.h"

#include <bit>
#include <random>

namespace steelyard::sim::em100_canopen_test {

using testing::Contains;
using testing::Each;
using testing::ElementsAre;
using testing::Field;
using testing::IsEmpty;
using testing::Not;
using testing::SizeIs;

CanFrame frame(std::uint32_t id, const std::string& hex)
{
    const std::string bytes = fromHex(hex);
    CanFrame result{.id = id, .size = static_cast<std::uint8_t>(bytes.size())};
    std::ranges::copy(bytes, result.data.begin());
    return result;
}

constexpr CanFrame guardRequest{.id = 0x701, .remote = true, .size = 1};
constexpr std::uint32_t accepted = 0;
constexpr std::uint32_t notTransferred = 0x08000020;

struct Em100Canopen : Em100Bench {
    struct Reply {
        int specifier;
        std::uint32_t data;
    };

    Reply transfer(int specifier, int index, int subIndex, std::uint32_t value = 0)
    {
        CanFrame request{.id = 0x601, .size = 8};
        const std::uint64_t bytes = std::uint64_t{value} << 32 | subIndex << 24 | index << 8 | specifier;
        for (std::size_t byte = 0; byte < 8; ++byte) {
            request.data[byte] = static_cast<std::uint8_t>(bytes >> 8 * byte);
        }
        const CanFrame reply = ask(request, 0ms).at(0);
        std::uint32_t data = 0;
        for (std::size_t byte = 0; byte < 4; ++byte) {
            data |= std::uint32_t{reply.data[4 + byte]} << 8 * byte;
        }
        return {reply.data[0], data};
    }

    // Both give the abort code if there is one.
    std::uint32_t read(int index, int subIndex) { return transfer(0x40, index, subIndex).data; }
    std::uint32_t write(int index, int subIndex, int value) { return transfer(0x22, index, subIndex, value).data; }

    std::uint32_t writeUnlocked(int index, int subIndex, int value)
    {
        EXPECT_EQ(write(0x2300, 3, static_cast<int>(read(0x2300, 3))), accepted);
        return write(index, subIndex, value);
    }

    float weight(int subIndex) { return std::bit_cast<float>(read(0x2900, subIndex)); }
    std::vector<CanFrame> startNode() { return ask(frame(0, "01 01")); }

    std::vector<CanFrame> framesAfterSettlingAt(double mvv)
    {
        settleAt(mvv);
        heardFrames();
        wait(20ms);
        return heardFrames();
    }
};

auto only(const CanFrame& expected)
{
    return testing::AllOf(Not(IsEmpty()), Each(expected));
}

TEST_F(Em100Canopen, AnswersTheExampleTransfers)
{
    const std::vector<Em100Exchange> exchanges{
        {"40 18 10 01 00 00 00 00", "43 18 10 01 4A 04 00 00"}, {"40 17 10 FF 00 00 00 00", "80 17 10 FF 11 00 09 06"},
        {"23 00 21 04 03 00 00 00", "60 00 21 04 00 00 00 00"}, {"23 00 21 FF 03 00 00 00", "80 00 21 FF 11 00 09 06"},
        {"40 0C 10 00 00 00 00 00", "4B 0C 10 00 40 01 00 00"}, {"40 0D 10 00 00 00 00 00", "4F 0D 10 00 03 00 00 00"}};
    for (const auto& [request, reply] : exchanges) {
        EXPECT_THAT(ask(frame(0x601, request)), ElementsAre(frame(0x581, reply))) << request;
    }
}

TEST_F(Em100Canopen, ListensOnlyToItsOwnStandardFrames)
{
    startWith({}, {.nodeId = 4, .bitRate = 125'000});
    EXPECT_EQ(firmware->canSide()->bitRate(), 125'000);
    CanFrame request = frame(0x604, "40 14 10 00 00 00 00 00");
    EXPECT_THAT(ask(request), ElementsAre(frame(0x584, "43 14 10 00 84 00 00 00")));
    request.extended = true;
    for (const CanFrame& other : {request, frame(0x601, "40 14 10 00 00 00 00 00"), frame(0x604, "01 0A"),
                                  frame(0x604, "80 14 10 00 00 00 00 08"), frame(0, "01 01")}) {
        EXPECT_THAT(ask(other), IsEmpty());
    }
}

TEST_F(Em100Canopen, HasEveryObjectOfTheDictionary)
{
    const std::map<int, int> counts{{0x1018, 4}, {0x1400, 2},  {0x1401, 2},  {0x1402, 2},  {0x1403, 2}, {0x1600, 1},
                                    {0x1601, 1}, {0x1602, 0},  {0x1603, 0},  {0x1800, 3},  {0x1801, 3}, {0x1802, 3},
                                    {0x1803, 3}, {0x1A00, 2},  {0x1A01, 2},  {0x1A02, 2},  {0x1A03, 0}, {0x2004, 5},
                                    {0x2006, 4}, {0x2100, 24}, {0x2300, 24}, {0x2500, 11}, {0x2600, 2}, {0x2700, 2},
                                    {0x2800, 2}, {0x2900, 13}, {0x2C00, 4}};
    for (const auto& [index, count] : counts) {
        EXPECT_EQ(read(index, 0), count) << index;
        for (int subIndex = 1; subIndex <= count + 1; ++subIndex) {
            EXPECT_EQ(read(index, subIndex) == 0x06090011, subIndex > count) << index << ':' << subIndex;
        }
    }
    const std::vector<std::array<int, 3>> values{
        {0x1000, 0, 0},    {0x1001, 0, 0},          {0x1002, 0, 0},     {0x1005, 0, 0x80},   {0x1006, 0, 0},
        {0x1017, 0, 0},    {0x1018, 4, 12345678},   {0x1400, 1, 0x201}, {0x1400, 2, 0xFE},   {0x1403, 1, 0x501},
        {0x1403, 2, 0xFF}, {0x1600, 1, 0x20060308}, {0x1803, 1, 0x481}, {0x1800, 3, 1},      {0x1A01, 1, 0x29000630},
        {0x2100, 22, 1},   {0x2300, 1, 20000},      {0x2300, 4, 20000}, {0x2300, 24, 20000}, {0x2900, 12, 12345678},
        {0x2D00, 0, 4}};
    for (const auto& [index, subIndex, value] : values) {
        EXPECT_EQ(read(index, subIndex), value) << index << ':' << subIndex;
    }
}

TEST_F(Em100Canopen, SharesItsSettingsWithTheSerialSide)
{
    struct Row {
        int index, subIndex;
        std::string name;
        int value;
    };
    const std::vector<Row> rows{
        {0x2100, 4, "FL", 5},      {0x2100, 12, "OM", 3},   {0x2100, 6, "IO", 2},     {0x2100, 8, "MT", 8},
        {0x2100, 9, "FM", 1},      {0x2100, 10, "NR", 10},  {0x2100, 11, "NT", 11},   {0x2100, 14, "SD", 14},
        {0x2100, 17, "UR", 2},     {0x2100, 18, "ZT", 18},  {0x2100, 23, "SP", 23},   {0x2100, 24, "WT", 1},
        {0x2300, 1, "AG", -11200}, {0x2300, 2, "AZ", -500}, {0x2300, 7, "CM1", 700},  {0x2300, 8, "CI", -999999},
        {0x2300, 11, "DP", 1},     {0x2300, 12, "DS", 20},  {0x2300, 13, "MR", 1},    {0x2300, 14, "CM2", 1400},
        {0x2300, 15, "CM3", 1500}, {0x2300, 16, "ZI", 16},  {0x2300, 17, "ZR", 17},   {0x2300, 18, "TM", 2},
        {0x2300, 19, "TN", 1},     {0x2300, 20, "ZN", 1},   {0x2300, 24, "CG", 2400}, {0x2500, 1, "TL", 1},
        {0x2500, 2, "TE", 1},      {0x2500, 3, "RW", 3},    {0x2500, 4, "TT", 4},     {0x2500, 5, "HT", 5},
        {0x2500, 6, "TW", 6},      {0x2500, 7, "TI", 7},    {0x2500, 8, "TS", 8},     {0x2500, 11, "DT", 11},
        {0x2600, 1, "S0", -1},     {0x2600, 2, "S1", 2},    {0x2700, 1, "H0", -3},    {0x2700, 2, "H1", 4},
        {0x2800, 1, "A0", 1},      {0x2800, 2, "A1", 2}};
    for (const auto& [index, subIndex, name, value] : rows) {
        EXPECT_EQ(writeUnlocked(index, subIndex, value), accepted) << name;
        EXPECT_EQ(working(name), value) << name;
        EXPECT_EQ(static_cast<int>(read(index, subIndex)), value) << name;
    }
    EXPECT_EQ(say("AG"), "G-011200+02400");
}

TEST_F(Em100Canopen, AbortsWithTheCodeThatFits)
{
    EXPECT_EQ(read(0x2200, 0), 0x06020000U);
    EXPECT_EQ(read(0x2C00, 1), 0x06010001U);
    EXPECT_EQ(write(0x2900, 1, 0), 0x06010002U);
    EXPECT_EQ(write(0x2100, 4, 9), 0x06090031U);
    EXPECT_EQ(write(0x2100, 4, -1), 0x06090032U);
    EXPECT_EQ(writeUnlocked(0x2300, 12, 3), 0x06090030U);
    EXPECT_EQ(writeUnlocked(0x2300, 14, 5), 0x06090036U);
    EXPECT_EQ(write(0x2300, 11, 1), notTransferred);
    EXPECT_EQ(write(0x2300, 3, 12), notTransferred);
    EXPECT_EQ(transfer(0x23, 0x1017, 0).data, 0x06070012U);
    EXPECT_EQ(transfer(0x2F, 0x2100, 4).data, 0x06070013U);
    EXPECT_EQ(transfer(0x21, 0x2100, 4).data, 0x05040001U);
    EXPECT_EQ(transfer(0xE0, 0x2100, 4).specifier, 0x80);
}

TEST_F(Em100Canopen, CalibratesAndSaves)
{
    settleAt(0.1);
    EXPECT_EQ(writeUnlocked(0x2300, 10, 0), accepted);
    settleAt(1.1);
    EXPECT_EQ(writeUnlocked(0x2300, 4, 5000), accepted);
    EXPECT_EQ(write(0x2004, 2, 0), notTransferred);
    EXPECT_EQ(writeUnlocked(0x2004, 2, 0), accepted);
    write(0x2100, 4, 1);
    write(0x2004, 3, 0);
    write(0x2600, 1, 7);
    write(0x2004, 5, 0);
    powerCycle();
    EXPECT_EQ(weight(1), 5.0F);
    expectReplies({{"CE", "E+00012"}, {"FL", "F:00001"}, {"S0", "S0:+000007"}});
    EXPECT_EQ(writeUnlocked(0x2300, 23, 0), accepted);
    EXPECT_EQ(read(0x2300, 2), 11000U);
    EXPECT_EQ(writeUnlocked(0x2006, 2, 0), accepted);
    EXPECT_EQ(stored("TAC"), 13);
    EXPECT_EQ(stored("AZ"), 0);
}

TEST_F(Em100Canopen, TaresAndZeroesBySdo)
{
    settleAt(0.1);
    write(0x2C00, 1, 0);
    EXPECT_THAT((std::vector{weight(1), weight(2), weight(3)}), ElementsAre(1, 0, 1));
    EXPECT_EQ(read(0x2900, 10), 5U);
    EXPECT_EQ(read(0x2900, 13), 0x30U);
    write(0x2C00, 2, 0);
    write(0x2C00, 3, 0);
    EXPECT_EQ(read(0x2900, 13), 0x18U);
    write(0x2C00, 4, 0);
    EXPECT_EQ(weight(2), 1);
    write(0x2006, 3, 8);
    EXPECT_EQ(weight(2), 0);
    write(0x2D00, 4, 1);
    EXPECT_EQ(read(0x2D00, 3), 0U);
    write(0x2D00, 5, 1);
    EXPECT_EQ(read(0x2D00, 3), 1000U);
}

TEST_F(Em100Canopen, IsSilentUntilSpokenToEvenWithAStoredHeartbeat)
{
    write(0x1017, 0, 100);
    EXPECT_EQ(write(0x1010, 2, 0x65766173), accepted);
    powerCycle();
    EXPECT_THAT(ask(guardRequest, 1s), IsEmpty());
    read(0x1000, 0);
    EXPECT_EQ(firmware->nextOutput(), now + 100ms);
    wait(1s);
    EXPECT_THAT(heardFrames(), testing::AllOf(SizeIs(10), Each(frame(0x701, "7F"))));
}

TEST_F(Em100Canopen, FollowsNetworkManagement)
{
    write(0x1017, 0, 10);
    EXPECT_THAT(ask(frame(0, "01 00")), Contains(frame(0x701, "05")));
    EXPECT_EQ(working("nmt_state"), 5);
    EXPECT_THAT(ask(frame(0, "02 01")), only(frame(0x701, "04")));
    EXPECT_THAT(ask(frame(0x601, "40 00 10 00 00 00 00 00")), only(frame(0x701, "04")));
    EXPECT_THAT(ask(frame(0, "80 01")), only(frame(0x701, "7F")));
    write(0x2100, 4, 1);
    EXPECT_THAT(ask(frame(0, "82 01")), only(frame(0x701, "00")));
    EXPECT_EQ(working("FL"), 1);
    EXPECT_THAT(ask(frame(0, "81 01"), 1s), IsEmpty());
    EXPECT_EQ(working("FL"), 3);
}

TEST_F(Em100Canopen, TogglesGuardRepliesAndLeavesOperationWhenTheyStop)
{
    startNode();
    EXPECT_THAT(ask(guardRequest, 900ms), Contains(frame(0x701, "05")));
    EXPECT_THAT(ask(guardRequest, 959ms), Contains(frame(0x701, "85")));
    EXPECT_EQ(working("nmt_state"), 5);
    wait(1ms);
    EXPECT_THAT(heardFrames(), Contains(frame(0x081, "30 81 03 00 00 00 00 00")));
    EXPECT_EQ(working("nmt_state"), 127);
}

TEST_F(Em100Canopen, SendsEveryReadingAsNetGrossOrSignal)
{
    settleAt(0.3);
    write(0x2100, 23, 1000);
    EXPECT_THAT(ask(frame(0, "01 01"), 1s), testing::AllOf(SizeIs(600), Each(frame(0x181, "00 00 00 40 30 00 00 00"))));
    EXPECT_THAT(ask(frame(0x201, "80")), only(frame(0x181, "00 00 40 40 30 00 00 00")));
    EXPECT_THAT(ask(frame(0x401, "40")), only(frame(0x481, "B8 0B 00 00 10 00 00 00")));
    EXPECT_THAT(ask(frame(0x401, "02")), only(frame(0x481, "00 00 00 00 10 00 00 00")));
    EXPECT_THAT(ask(frame(0x401, "01")), only(frame(0x481, "B8 0B 00 00 10 00 00 00")));
    EXPECT_THAT(framesAfterSettlingAt(4), only(frame(0x481, "00 00 00 80 10 00 00 00")));
    EXPECT_THAT(framesAfterSettlingAt(-4), only(frame(0x481, "FF FF FF 7F 10 00 00 00")));
    ask(frame(0x201, "40"));
    EXPECT_THAT(framesAfterSettlingAt(1.1), only(frame(0x181, "00 00 20 41 30 03 00 00")));
}

TEST_F(Em100Canopen, FlagsLimitsAndABrokenBridge)
{
    startWith({{"CI", -10}, {"CM1", 1000}});
    settleAt(-0.1);
    EXPECT_EQ(read(0x2900, 13), 0x11U);
    settleAt(0.2);
    EXPECT_EQ(read(0x2900, 13), 0x12U);
    bridge.whole = false;
    wait(1s);
    EXPECT_EQ(read(0x2900, 13) & 0x80, 0x80U);
}

TEST_F(Em100Canopen, AnnouncesTaresAndAverages)
{
    startWith({{"MT", 100}});
    settleAt(0.1);
    EXPECT_THAT(startNode(), Contains(Field(&CanFrame::id, 0x281)));
    EXPECT_THAT(ask(frame(0x301, "80"), 200ms), Contains(frame(0x281, "00 00 80 3F 10 00 00 00")).Times(1));
    EXPECT_THAT(ask(frame(0x201, "08")), Contains(frame(0x381, "00 00 80 3F 30 00 00 00")).Times(1));
    EXPECT_THAT(ask(frame(0x201, "0C")), Contains(frame(0x381, "00 00 00 00 10 00 00 00"))); // the lower bit wins
}

TEST_F(Em100Canopen, ObeysPdosOnlyInOperationAndReportsWrongLengths)
{
    settleAt(0.1);
    ask(frame(0x201, "02"));
    EXPECT_EQ(working("zero_offset"), 0);
    startNode();
    ask(frame(0x201, "02"));
    EXPECT_NEAR(working("zero_offset"), 1000, 1e-3);
    EXPECT_THAT(ask(frame(0x201, "")), Contains(frame(0x081, "10 82 00 00 00 00 00 00")));
    // What a MantraCAN read does on this identifier.
    EXPECT_THAT(ask(frame(0x201, "01 0A")), Contains(frame(0x081, "20 82 00 00 00 00 00 00")));
    EXPECT_EQ(working("zero_offset"), 0);
}

TEST_F(Em100Canopen, ReportsAnOverrunOnASlowBus)
{
    startWith({}, {.bitRate = 10'000});
    const auto frames = ask(frame(0, "01 01"), 1s);
    EXPECT_THAT(frames, Contains(frame(0x081, "10 81 00 00 00 00 00 00")).Times(1));
    EXPECT_THAT(frames, SizeIs(testing::AllOf(testing::Gt(70), testing::Lt(91))));
}

TEST_F(Em100Canopen, HonoursPdoParameters)
{
    write(0x1800, 1, 0x190);
    write(0x1800, 3, 1000);
    EXPECT_THAT(ask(frame(0, "01 01"), 1s), testing::AllOf(SizeIs(10), Each(Field(&CanFrame::id, 0x190))));
    write(0x1800, 2, 2);
    EXPECT_THAT(ask(frame(0x080, ""), 1s), IsEmpty());
    EXPECT_THAT(ask(frame(0x080, ""), 1s), SizeIs(1));
    write(0x1800, 1, static_cast<int>(0x80000190));
    write(0x1800, 2, 0xFF);
    wait(1s);
    EXPECT_THAT(heardFrames(), IsEmpty());
}

TEST_F(Em100Canopen, SurvivesArbitraryInputOnBothSides)
{
    std::mt19937 random(100);
    const auto anyOf = [&](const auto& choices) { return choices[random() % choices.size()]; };
    const auto anyValue = [&] { return static_cast<int>(random()) >> random() % 32; };
    const std::vector<std::string> names{"CM1",  "CM2", "CM3", "CI", "MR", "DS", "DP", "CZ", "CG", "ZT", "IZ", "AZ",
                                         "AG 1", "OF",  "FM",  "FL", "UR", "SZ", "ST", "SP", "GW", "GL", "GO", "SA",
                                         "SW",   "MT",  "TR",  "TL", "RW", "DT", "TW", "TI", "H0", "A0", "OP", "DX"};
    const std::vector<int> indices{0x1005, 0x100C, 0x1017, 0x1400, 0x1800, 0x1803, 0x2006, 0x2100, 0x2300, 0x2500};
    const std::vector<std::uint32_t> ids{0, 0x80, 0x201, 0x301, 0x401, 0x501, 0x601, 0x701};
    for (int round = 0; round < 3000; ++round) {
        bridge.signal = round % 20 == 0 ? anyValue() * 1e-4 : bridge.signal;
        ask("\rCE " + std::to_string(static_cast<int>(working("TAC"))) + '\r', 21ms);
        ask(anyOf(names) + (random() % 2 == 0 ? "" : ' ' + std::to_string(anyValue())) + '\r', 21ms);
        ask(std::string(random() % 3, static_cast<char>(random())), 0ms);

        CanFrame noise{.id = anyOf(ids), .remote = random() % 8 == 0, .size = static_cast<std::uint8_t>(random() % 9)};
        std::generate_n(noise.data.begin(), noise.size, anyValue);
        ask(noise, 1ms);
        CanFrame request = frame(0x601, "22 00 00 00 00 00 00 00");
        const int index = anyOf(indices);
        request.data[1] = static_cast<std::uint8_t>(index);
        request.data[2] = static_cast<std::uint8_t>(index >> 8);
        request.data[3] = static_cast<std::uint8_t>(random() % 25);
        std::generate_n(request.data.begin() + 4, random() % 5, anyValue);
        ask(request, 1ms);
        ASSERT_GT(firmware->nextOutput().value_or(Instant::max()), now);
    }
    powerCycle();
    heard();
    heardFrames();
    EXPECT_EQ(say("FPN"), "P:EM100-C");
    EXPECT_EQ(read(0x1018, 1), 0x44AU);
}

TEST_F(Em100Canopen, BoundsWhatNobodyFetches)
{
    startNode();
    wait(100s);
    EXPECT_THAT(heardFrames(), SizeIs(testing::Lt(20000)));
}

} // namespace steelyard::sim::em100_canopen_test
