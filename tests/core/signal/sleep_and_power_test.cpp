#include "core/acquisition/live_feed.h"
#include "core/acquisition/recorder.h"
#include "core/recording/recording_reader.h"
#include "core/recording/recording_writer.h"
#include "tests/support/lab.h"

#include <QRegularExpression>

#include <atomic>

namespace steelyard {
namespace {

TEST(ComputerSleep, LeavesOneGapInAStreamAndTrueTimesAfterIt)
{
    for (const std::optional<Duration> period : {std::optional<Duration>(10ms), std::optional<Duration>()}) {
        // The last reading before the sleep may be late, and so still held back.
        for (const Duration delay : {0ms, 100ms}) {
            StreamTimer timer(period);
            std::vector<Reading> timed;
            for (int number = 0; number < 600; ++number) {
                const Instant sent(1h + number * 10ms + (number >= 300 ? 1h : 0h));
                const Instant now = sent + (number == 299 ? delay : 0ms);
                const Reading reading{.time = now, .value = toSeconds(sent.time_since_epoch())};
                std::ranges::copy(timer.take({&reading, 1}, 0, now).readings, std::back_inserter(timed));
            }
            ASSERT_EQ(timed.size(), 601U);
            EXPECT_EQ(timed[300].status, ReadingStatus::Missing);
            timed.erase(timed.begin() + 300);
            for (const Reading& reading : timed) {
                ASSERT_NEAR(toSeconds(reading.time.time_since_epoch()), reading.value, 0.15);
            }
        }
    }
}

struct RecordingOverTime : testing::Test, Lab {
    RecordingOverTime() : Lab("bench") { connect("mantracan", {}, "mantracan"); }

    Recorder::Progress record(std::unique_ptr<SampleSink> sink, const std::function<void()>& meanwhile)
    {
        Recorder recorder(std::move(sink), clock, {});
        const auto tap = std::make_shared<SampleTap>();
        recorder.addChannel({"weight"}, tap);
        const LiveFeed feed(*session, session->family().parameters().at("weight"), {Pace::Way::Poll, 100ms}, {tap});
        meanwhile();
        return recorder.finish();
    }
};

TEST_F(RecordingOverTime, ABusThreadThatStoodStillLeavesAGap)
{
    const QString path = folder.filePath("r.syrec");
    record(must(RecordingWriter::create(path)), [this] {
        clock.sleepFor(2s);
        bus("mantracan").post([this](Line&) { clock.sleepFor(20s); });
        clock.sleepFor(24s);
    });
    const std::unique_ptr<RecordingReader> reader = must(RecordingReader::open(path));
    const Summary all = reader->summary(0, {});
    EXPECT_EQ(all.count - all.valid, 1);
    EXPECT_EQ(reader->summary(0, {3s, 21s}).valid, 0);
    EXPECT_NEAR(reader->summary(0, {23s, 25s}).valid, 20, 1);
    EXPECT_NEAR(reader->index().counts().lost, 200, 3);
}

// Takes a second for each sync, and has room for so many samples.
struct SlowDisk final : SampleSink {
    SlowDisk(Clock& time, std::vector<Instant>& log, qint64 room) : clock(time), syncs(log), left(room) {}
    void describe(const RecordingNotes& /*notes*/) override {}
    void add(std::size_t /*channel*/, std::span<const Sample> samples, const SampleCounts& /*counts*/) override
    {
        left -= std::ssize(samples);
    }
    Result<void> flush() override { return left < 0 ? fail(ErrorKind::Storage, "Full.") : Result<void>(); }
    Result<void> close() override { return {}; }
    Result<void> sync() override
    {
        clock.sleepFor(1s);
        syncs.push_back(clock.now());
        return {};
    }

    Clock& clock;
    std::vector<Instant>& syncs;
    qint64 left;
};

TEST_F(RecordingOverTime, ItReachesASlowDiskEveryFiveSecondsAndLosesNothing)
{
    std::vector<Instant> syncs{clock.now()};
    const Recorder::Progress done =
        record(std::make_unique<SlowDisk>(clock, syncs, 1000), [&] { clock.sleepFor(30s); });
    EXPECT_EQ(syncs.back(), clock.now());
    for (std::size_t index = 1; index < syncs.size(); ++index) {
        EXPECT_LE(syncs[index] - syncs[index - 1], 5s);
    }
    EXPECT_GE(done.total().samples, 299);
    EXPECT_EQ(done.total().lost, 0);
}

TEST_F(RecordingOverTime, AFullDiskSaysWhatWasKept)
{
    std::vector<Instant> syncs;
    const Recorder::Progress done = record(std::make_unique<SlowDisk>(clock, syncs, 50), [&] { clock.sleepFor(10s); });
    EXPECT_TRUE(done.failure.value().message.contains(QRegularExpression(R"(first (4\d|50) samples, of [34]\.\d s)")))
        << done.failure->message.toStdString();
}

} // namespace
} // namespace steelyard
