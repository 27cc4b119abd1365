#include "core/traffic/own_traffic.h"
#include "core/traffic/traffic_export.h"
#include "tests/core/traffic/overheard.h"

namespace steelyard {
namespace {

using testing::ElementsAre;

// Cell 100 weighs 1, cell 102 weighs 2, another device sends a frame, and cell 104 is silent.
Overheard threeCellsPolled()
{
    Overheard heard;
    heard.can(100, "01 0A");
    heard.can(101, "06 0A 3F 80 00 00");
    heard.can(102, "01 0A");
    heard.can(103, "06 0A 40 00 00 00");
    heard.can(0x321, "DE AD BE EF");
    heard.can(104, "01 0A");
    return heard;
}

TEST(TrafficSnapshots, StayAsTheyWereWhileTheDecoderGoesOn)
{
    TrafficDecoder decoder(allFamilies(), {.capacity = 1500});
    decoder.addFrame(1ms, CanFrame::of(100, {1, 10}));
    const TrafficSnapshot early = snapshotOf(decoder.history());
    decoder.addFrame(2ms, CanFrame::of(101, {6, 10, 0x3F, 0x80, 0, 0}));
    EXPECT_EQ(decoder.history().held().front().partner, 1);
    for (int number = 2; number < 5000; ++number) {
        decoder.addFrame(number * 1ms, CanFrame::of(0x1000 + number, {}, true));
    }
    ASSERT_EQ(early.messages.size(), 1);
    EXPECT_EQ(early.messages.front().partner, 0);
    const TrafficSnapshot late = snapshotOf(decoder.history());
    EXPECT_TRUE(late.messages.isStateOf(early.messages));
    EXPECT_FALSE(late.messages.isStateOf(MessageList()));
    ASSERT_EQ(late.messages.size(), 1500);
    std::uint32_t id = 0x1000 + 3500;
    EXPECT_TRUE(std::ranges::all_of(late.messages, [&id](const auto& message) { return message.canId == id++; }));
}

TEST(TrafficFilters, ChooseByDeviceProtocolKeyErrorAndText)
{
    Overheard heard = threeCellsPolled();
    heard.decoder.advanceTo(1min);
    const auto accepted = [&](const TrafficFilter& filter) {
        return must(filterTraffic(heard.messages(), filter)).accepted;
    };
    const Family* const family = &familyNamed("mantracan");
    EXPECT_THAT(accepted({}), ElementsAre(0, 1, 2, 3, 4, 5));
    EXPECT_THAT(accepted({.device = TrafficAddress{.address = 102, .family = family}}), ElementsAre(2, 3));
    EXPECT_THAT(accepted({.protocol = nullptr}), ElementsAre(4));
    EXPECT_THAT(accepted({.key = "SYS"}), ElementsAre(0, 1, 2, 3, 5));
    EXPECT_THAT(accepted({.errorsOnly = true}), ElementsAre(5));
    EXPECT_THAT(accepted({.text = "ad be"}), ElementsAre(4));
    EXPECT_THAT(accepted({.protocol = family, .text = "= 2"}), ElementsAre(3));
    EXPECT_EQ(must(filterTraffic(heard.messages(), {})).devices.size(), 2);
}

TEST(TrafficFilters, LookAgainAtARequestThatWasStillOpen)
{
    Overheard heard = threeCellsPolled();
    heard.can(0x321, "00");
    heard.can(0x321, "01");
    const FilteredTraffic before = must(filterTraffic(heard.messages(), {.errorsOnly = true}));
    EXPECT_THAT(before.accepted, testing::IsEmpty());
    heard.can(0x321, "02", 1min);
    EXPECT_THAT(must(filterTraffic(heard.messages(), {.errorsOnly = true}, before.settled)).accepted, ElementsAre(5));
}

TEST(TrafficSearch, GoesBothWaysAndRoundTheEnd)
{
    Overheard heard = threeCellsPolled();
    const auto found = [&](const char* text, std::optional<std::int64_t> start, SearchDirection direction) {
        return must(searchTraffic(heard.messages(), {0, 1, 2, 3, 5}, text, start, direction));
    };
    EXPECT_EQ(found("01 0a", {}, SearchDirection::Next), 0);
    EXPECT_EQ(found("01 0a", 0, SearchDirection::Next), 2);
    EXPECT_EQ(found("01 0a", 5, SearchDirection::Next), 0);
    EXPECT_EQ(found("01 0a", {}, SearchDirection::Previous), 5);
    EXPECT_EQ(found("01 0a", 5, SearchDirection::Previous), 2);
    EXPECT_EQ(found("01 0a", 0, SearchDirection::Previous), 5);
    EXPECT_EQ(found("DE AD", {}, SearchDirection::Next), std::nullopt);
}

TEST(TrafficWork, CanBeStoppedAndThenLeavesNoFile)
{
    Overheard heard = threeCellsPolled();
    const QTemporaryDir folder;
    std::stop_source source;
    const TrafficWatch watch{source.get_token(), [&source](double) { source.request_stop(); }};
    const TrafficSnapshot traffic = snapshotOf(heard.decoder.history());
    EXPECT_TRUE(failsWith(filterTraffic(traffic.messages, {}, 0, watch), ErrorKind::Cancelled));
    EXPECT_TRUE(
        failsWith(searchTraffic(traffic.messages, {0}, "x", {}, SearchDirection::Next, watch), ErrorKind::Cancelled));
    EXPECT_TRUE(
        failsWith(saveTraffic(folder.filePath("a"), TrafficFormat::Trace, traffic, {}, watch), ErrorKind::Cancelled));
    EXPECT_TRUE(
        failsWith(decodeCapture("(1.0) can0 064#010A\n", "file", allFamilies(), {}, watch.stop), ErrorKind::Cancelled));
    EXPECT_TRUE(QDir(folder.path()).isEmpty(QDir::Files | QDir::Hidden));
}

TEST(FilteredTraces, CreditNoReplyToAnotherCellsRequest)
{
    Overheard heard;
    for (const char* bytes : {"VAL25\r", " 1234567\r", "VAL26\r", " 0000200\r", "VAL25\r", " 1234568\r"}) {
        heard.serial(bytes, 10ms, bytes[0] == 'V' ? Sender::Master : Sender::Device);
    }
    ASSERT_EQ(heard.messages().size(), 6);
    const QString text = must(traceOf(snapshotOf(heard.decoder.history()), {0, 3, 4, 5}));
    const CaptureFile again = must(decodeCapture(text.toUtf8(), "file", allFamilies()));
    EXPECT_EQ(again.traffic.history().end(), 4);
    EXPECT_THAT(weightsHeard(again.traffic.history().held()), ElementsAre("25 VAL 1234568"));
}

TEST(OwnTraffic, LeavesLiveReadingsOutUnlessTheyAreWanted)
{
    TrafficLog log;
    OwnTraffic traffic(log, allFamilies());
    std::chrono::system_clock::time_point now(1'700'000'000s);
    const auto add = [&](const char* port, const char* bytes, bool routine) {
        const auto direction = bytes[0] == 'V' ? TrafficEntry::Direction::Sent : TrafficEntry::Direction::Received;
        log.add({now += 10ms, port, direction, QByteArray(bytes), {}, routine});
    };
    add("one", "VAL25\r", false);
    add("two", "VAL26\r", true);
    add("one", " 1234567\r", false);
    add("two", " 0000200\r", true);
    EXPECT_THAT(weightsHeard(traffic.catchUp(now += 1s, false).messages), ElementsAre("25 VAL 1234567"));
    add("two", "VAL26\r", true);
    add("two", " 0000201\r", true);
    EXPECT_THAT(weightsHeard(traffic.catchUp(now += 1s, true).messages), ElementsAre("25 VAL 1234567", "26 VAL 201"));
}

} // namespace
} // namespace steelyard
