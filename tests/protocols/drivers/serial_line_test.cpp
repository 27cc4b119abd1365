// What the serial channel does for every serial family.

#include "core/acquisition/live_feed.h"
#include "core/changes/backup.h"
#include "tests/support/lab.h"
#include "tests/support/scripted_line.h"

namespace steelyard {

namespace {

class SerialLine : public BenchTest {
protected:
    int messages() { return rig->messageCount(protocol()); }
};

} // namespace

TEST_P(SerialLine, AStrayByteBeforeEachReplyIsPassedOver)
{
    fault("stray");
    load(400);
    for (const bool echo : {false, true}) {
        fault("echo", echo);
        const ScanReport report = must(scan(bus(protocol()), {&familyNamed(protocol())}, {}));
        EXPECT_EQ(report.devices.size(), 1U);
        EXPECT_TRUE(report.conflicts.empty());
        connectBench();
        for (int turn = 0; turn < 200; ++turn) {
            ASSERT_NEAR(number("weight"), factoryReading(400), factoryReading(400) * 1e-3);
        }
        EXPECT_TRUE(must(session->run(takeBackup)).unread.empty());
        disconnect();
    }
    if (fixture().writes) {
        connectBench();
        must(set({someSetting()}));
        EXPECT_EQ(truth().stored.at(someSetting().key.toStdString()), numberOf(someSetting().value));
    }
}

TEST_P(SerialLine, AMasterThatAppearsWhileNothingIsAskedGetsSilence)
{
    connectBench();
    must(weigh());
    fault("master");
    clock.sleepFor(1s);
    const int before = messages();
    for (int turn = 0; turn < 10; ++turn) {
        EXPECT_TRUE(failsWith(weigh(), ErrorKind::OtherMaster, "indicator"));
        clock.sleepFor(2s);
    }
    disconnect();
    EXPECT_EQ(messages(), before);
}

TEST_P(SerialLine, AMasterThatAppearsDuringAWatchGetsSilenceUntilItHasGone)
{
    for (const Pace pace : {Pace{Pace::Way::Poll}, Pace::streamed()}) {
        connectBench();
        LiveFeed feed(*session, session->family().parameters().at("weight"), pace);
        clock.sleepFor(2s);
        fault("master");
        clock.sleepFor(feed.streaming() ? 15s : 2s); // a stream asks for nothing until it is to be renewed
        const int before = messages();
        clock.sleepFor(20s);
        EXPECT_EQ(messages(), before);
        fault("master", false);
        clock.sleepFor(2s);
        EXPECT_EQ(messages(), before);
        clock.sleepFor(8s);
        EXPECT_TRUE(feed.take().back().valid());
    }
}

INSTANTIATE_TEST_SUITE_P(Every, SerialLine, testing::Values("utilcell", "scmbus", "scaime-modbus", "em100"), testName);

TEST(SerialReplies, EachKindOfTroubleHasItsOwnMessage)
{
    ScriptedLine cell("utilcell", {1, 19'200});
    EXPECT_TRUE(failsWith(cell.read("FIL"), ErrorKind::NoReply, "wiring"));
    cell.replies["FIL01?\r"] = "\xFF"; // an adapter's glitch is no device
    EXPECT_TRUE(failsWith(cell.read("FIL"), ErrorKind::NoReply, "wiring"));
    cell.replies["FIL01?\r"] = "\xF3\x9C\xE0";
    EXPECT_TRUE(failsWith(cell.read("FIL"), ErrorKind::Garbled, "“F3 9C E0”. Check the baud rate"));
    cell.replies["FIL01?\r"] = "4:01\r";
    EXPECT_TRUE(failsWith(cell.read("FIL"), ErrorKind::OddReply, "“FIL01?” with “4:01”"));

    cell.replies["NOM01?\r"] = "00200000:01\r";
    cell.replies["FIL01?\r"] = "\xF3\x9C\xE0";
    EXPECT_TRUE(failsWith(cell.read("FIL"), ErrorKind::Garbled, "although others are not"));
    cell.replies.erase("FIL01?\r");
    EXPECT_TRUE(failsWith(cell.read("FIL"), ErrorKind::OddReply, "answers other questions"));
}

TEST(SerialReplies, ADigitOrSignIsNeverTakenForAStrayByte)
{
    ScriptedLine cell("utilcell", {1, 19'200});
    for (const char* reply : {"12.500000:01\r", "-000000452:01\r", "100200000:01\r"}) {
        cell.replies["GAI01?\r"] = reply;
        EXPECT_TRUE(failsWith(cell.read("GAI"), ErrorKind::OddReply)) << reply;
    }
    for (const char stray : {'\0', '\r', '\xFF', 'x'}) {
        cell.replies["GAI01?\r"] = stray + QByteArray("-2.500000:01\r");
        EXPECT_EQ(cell.number("GAI"), -2.5);
    }
}

} // namespace steelyard
