#include "core/acquisition/live_feed.h"
#include "core/acquisition/recorder.h"
#include "core/recording/recording_reader.h"
#include "core/recording/recording_writer.h"
#include "tests/support/lab.h"

namespace steelyard {
namespace {

// 1200 a second, delivered in bursts of 16 ms and collected every 10 ms, for ten seconds.
StreamTimer::Timed timeBursts(const std::function<std::optional<Duration>(int)>& delayOf)
{
    constexpr Duration period = Duration(1s) / 1200;
    StreamTimer timer(period);
    StreamTimer::Timed all;
    int next = 0;
    for (Instant now(1h); now < Instant(1h + 10s); now += 10ms) {
        std::vector<Reading> arrived;
        for (; Instant(1h + ((next * period + delayOf(next).value_or(0s)) / 16ms + 1) * 16ms) <= now; ++next) {
            if (delayOf(next)) {
                arrived.push_back({.time = now, .value = static_cast<double>(next)});
            }
        }
        StreamTimer::Timed timed = timer.take(arrived, 0, now);
        all.readings.insert(all.readings.end(), timed.readings.begin(), timed.readings.end());
        all.lost += timed.lost;
    }
    return all;
}

TEST(StreamTiming, BurstsAreSpreadOutAndAStallIsNoLoss)
{
    const StreamTimer::Timed timed =
        timeBursts([](int number) { return number >= 6000 && number < 6300 ? (6300 - number) * 833us : 0us; });
    EXPECT_EQ(timed.lost, 0);
    for (std::size_t index = 200; index < timed.readings.size(); ++index) {
        ASSERT_NEAR(toSeconds(timed.readings[index].time - Instant(1h)), timed.readings[index].value / 1200, 0.003)
            << index;
    }
}

TEST(StreamTiming, ALossIsCountedAndLeavesAGap)
{
    const StreamTimer::Timed timed = timeBursts(
        [](int number) { return number >= 6000 && number < 6240 ? std::nullopt : std::optional<Duration>(0s); });
    EXPECT_NEAR(timed.lost, 240, 3);
    EXPECT_EQ(std::ranges::count(timed.readings, ReadingStatus::Missing, &Reading::status), 1);
}

struct Acquiring : BenchTest {};

TEST_P(Acquiring, AnUnpluggedAdapterLeavesAGapAndTheDeviceAsItWas)
{
    const sim::Truth before = truth();
    connectBench();
    const QString path = folder.filePath("r.syrec");
    {
        Recorder recorder(must(RecordingWriter::create(path)), clock, {});
        const auto tap = std::make_shared<SampleTap>();
        recorder.addChannel({"weight"}, tap);
        const LiveFeed feed(*session, session->family().parameters().at("weight"), Pace::best(), {tap});
        clock.sleepFor(6s);
        rig->changeState([](RigState& state) { state.plugged = false; });
        clock.sleepFor(5s);
        mend();
        load(100, 12s);
    }
    disconnect();
    const std::unique_ptr<RecordingReader> reader = must(RecordingReader::open(path));
    const Summary unplugged = reader->summary(0, {6s, 8s});
    EXPECT_GT(unplugged.count, 0);
    EXPECT_EQ(unplugged.valid, 0);
    const Summary after = reader->summary(0, {17s, 19s});
    EXPECT_NEAR(after.mean, factoryReading(100), factoryReading(100) / 500);
    EXPECT_GT(reader->index().counts().lost, 2 * after.valid); // five seconds, against those two
    EXPECT_EQ(truth().stored, before.stored);
    for (const char* state : {"nmt_state", "streaming", "CHK"}) {
        EXPECT_EQ(truth().working[state], sim::Truth(before).working[state]) << state;
    }
}

INSTANTIATE_TEST_SUITE_P(Every, Acquiring, testing::ValuesIn(allProtocols()), testName);

struct Pacing : testing::Test, Lab {
    QString watch(LiveFeed& feed, Duration length)
    {
        clock.sleepFor(length);
        return feed.takeNotices().join(' ');
    }
};

TEST_F(Pacing, RepeatsAreCountedAndATooHighRateIsNamed)
{
    add("mantracan");
    connect("mantracan");
    LiveFeed feed(*session, session->family().parameters().at("weight"), {.period = 20ms});
    EXPECT_EQ(watch(feed, 10s), "");
    EXPECT_NEAR(feed.counts().samples - feed.counts().repeated, 100, 3); // the factory's ten a second

    add("utilcell", {.address = 1}, {}, "serial");
    const std::shared_ptr<Session> slow = must(open("utilcell", {}, "serial"));
    LiveFeed hasty(*slow, slow->family().parameters().at("weight"), {.period = 1ms});
    EXPECT_TRUE(watch(hasty, 3s).contains("not 1000 times"));
}

TEST_F(Pacing, AStreamThatDoesNotFitIsNamedAndItsLossCounted)
{
    add("scmbus");
    connect("scmbus");
    LiveFeed feed(*session, session->family().parameters().at("weight"), Pace::streamed());
    EXPECT_TRUE(watch(feed, 20s).contains("14300 bit/s")); // 100 frames of 13 characters, on 9600 baud
    EXPECT_NEAR(feed.counts().samples + feed.counts().lost, 2000, 100);
    EXPECT_LE(feed.counts().samples, 20 * 9600 / 143);
}

TEST_F(Pacing, ASettingChangesWhileTwoChannelsRun)
{
    add("em100-canopen");
    connect("em100-canopen");
    LiveFeed weight(*session, session->family().parameters().at("weight"), Pace::best());
    LiveFeed signal(*session, session->family().parameters().at("GMV"), {.period = 100ms});
    clock.sleepFor(4s);
    must(set({{"UR", 2.0}}));
    clock.sleepFor(2s);
    const SampleCounts before = weight.counts();
    signal.take();
    clock.sleepFor(10s);
    EXPECT_TRUE(weight.streaming());
    EXPECT_NEAR(weight.counts().samples - before.samples, 1500, 3);
    EXPECT_EQ(weight.counts().lost, before.lost);
    EXPECT_NEAR(signal.take().size(), 100, 1);
}

} // namespace
} // namespace steelyard
