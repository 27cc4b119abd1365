#include "core/acquisition/pushed_channel.h"
#include "core/acquisition/recorder.h"
#include "core/recording/channel_pairs.h"
#include "core/recording/recording_writer.h"
#include "core/recording/stroke_cache.h"
#include "tests/support/expect.h"

#include <QTemporaryDir>

#include <future>
#include <random>

namespace steelyard {
namespace {

class Charting : public testing::Test {
protected:
    static std::vector<Sample> samplesOf(TimeRange span, Duration step, const std::function<double(double)>& signal)
    {
        std::vector<Sample> samples;
        for (Duration time = span.from; time <= span.to; time += step) {
            samples.push_back({time, signal(toSeconds(time))});
        }
        return samples;
    }

    // Channel 0 is a temperature, and channel 1 an output.
    std::unique_ptr<RecordingReader> recordingOf(const std::vector<Sample>& temperature,
                                                 const std::vector<Sample>& output)
    {
        const std::unique_ptr<RecordingWriter> writer = must(RecordingWriter::create(path));
        writer->describe({.channels = {{"Air", "°C"}, {"=Cell", "kg"}}});
        writer->add(0, temperature, {std::ssize(temperature)});
        writer->add(1, output, {std::ssize(output)});
        must(writer->close());
        return must(RecordingReader::open(path));
    }

    QByteArray exported(RecordingReader& reader, bool decimalComma = false)
    {
        must(exportPairs(reader, {0, 1}, folder.filePath("pairs.csv"), decimalComma));
        QFile file(folder.filePath("pairs.csv"));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    QTemporaryDir folder;
    QString path = folder.filePath("r.syrec");
};

TEST_F(Charting, ASlowThermometerAndAFastCellGiveTheirSlopeEitherWayRound)
{
    const auto air = [](double seconds) { return 20 + seconds / 10; };
    const auto cell = [&](double seconds) { return 50'000 + 0.25 * air(seconds); };
    const auto reader = recordingOf(samplesOf({333ms, 100s}, 2s, air), samplesOf({0s, 100s}, 833us, cell));
    const PairedChannels paired = must(pairChannels(*reader, {0, 1}));
    EXPECT_EQ(paired.pairs, 50);
    EXPECT_EQ(paired.leftOut, 0);
    EXPECT_NEAR(paired.line.value().gain, 0.25, 1e-9);
    EXPECT_TRUE(paired.describe().startsWith("Slope: 0.25 kg per °C. At 0 °C: 50000 kg."));
    const PairedChannels turned = must(pairChannels(*reader, {1, 0, {10s, 20s}}));
    EXPECT_EQ(turned.pairs, 5);
    EXPECT_NEAR(turned.line.value().gain, 4, 1e-6);
}

// The first of Anscombe's four sets (1973): y = 3 + 0.5 x, with a residual sum of squares of 13.75.
TEST_F(Charting, APublishedSetHasItsLine)
{
    std::vector<Sample> x;
    std::vector<Sample> y;
    const QList<QPointF> points{{10, 8.04}, {8, 6.95}, {13, 7.58},  {9, 8.81}, {11, 8.33}, {14, 9.96},
                                {6, 7.24},  {4, 4.26}, {12, 10.84}, {7, 4.82}, {5, 5.68}};
    for (const QPointF& point : points) {
        const Duration time = std::ssize(x) / 3 * 1s; // as in a table whose clock is coarser than its rows
        x.push_back({time, point.x()});
        y.push_back({time, point.y()});
    }
    const auto reader = recordingOf(x, y);
    const PairedChannels paired = must(pairChannels(*reader, {0, 1}));
    EXPECT_EQ(paired.points, points);
    EXPECT_NEAR(paired.line.value().gain, 0.5, 0.001);
    EXPECT_NEAR(paired.line->at(0), 3, 0.001);
    EXPECT_NEAR(paired.scatter, std::sqrt(13.75 / 9), 0.001);
    EXPECT_THAT(exported(*reader).toStdString(),
                testing::StartsWith("time_s,Air (°C),'=Cell (kg)\n0.000000,10,8.04\n0.000000,8,6.95\n"));
}

TEST_F(Charting, NoPairBridgesAPauseOrUsesASampleThatIsNotValid)
{
    std::vector<Sample> air = samplesOf({1050ms, 7050ms}, 1s, [](double seconds) { return std::floor(seconds); });
    air[1].status = ReadingStatus::Fault;
    std::vector<Sample> cell = samplesOf({0s, 9s}, 100ms, [](double seconds) { return std::round(20 * seconds); });
    cell[31].status = ReadingStatus::OverRange; // just after the third temperature
    std::erase_if(cell, [](const Sample& sample) { return sample.time > 4500ms && sample.time < 5500ms; });
    std::erase_if(cell, [](const Sample& sample) { return sample.time == 6100ms; }); // a short gap
    const auto reader = recordingOf(air, cell);
    EXPECT_EQ(must(pairChannels(*reader, {0, 1})).leftOut, 3);
    EXPECT_EQ(
        exported(*reader, true).toStdString(),
        "\xEF\xBB\xBFtime_s;Air (°C);'=Cell (kg)\n1,050000;1;21\n4,050000;4;81\n6,050000;6;121\n7,050000;7;141\n");
    EXPECT_FALSE(exportPairs(*reader, {0, 1}, path, false));
}

TEST_F(Charting, NoLineAndNoCursorBridgesAPauseOrASampleThatIsNotValid)
{
    const auto rising = [](double seconds) { return std::round(100 * seconds); };
    std::vector<Sample> cell = samplesOf({0s, 60s}, 10ms, rising);
    cell[500].status = ReadingStatus::OverRange;
    std::erase_if(cell, [](const Sample& sample) { return sample.time > 20s && sample.time < 30s; });
    // After 50 s it is only polled more slowly.
    std::erase_if(cell, [](const Sample& sample) { return sample.time > 50s && sample.time % 1s != 0s; });
    const auto reader = recordingOf({}, cell);
    for (const TimeRange view : {TimeRange{0s, 60s}, {19s, 31s}, {24s, 25s}, {10s, 600s}}) {
        const std::vector<Stroke> strokes = reader->strokes(1, view, 1000);
        for (std::size_t index = 1; index < strokes.size(); ++index) {
            const Duration time = strokes[index].from;
            if (time > 6s) {
                EXPECT_EQ(joinsPrevious(strokes, index), time != 30s) << toSeconds(time);
            }
        }
    }
    EXPECT_EQ(measuredValueAt(*reader, 1, 1004ms), 100);
    EXPECT_EQ(measuredValueAt(*reader, 1, 20s), 2000);
    EXPECT_EQ(measuredValueAt(*reader, 1, 55'600ms), 5600);
    for (const Duration time : {-1ms, 4992ms, 5000ms, 20'500ms, 29'999ms, 60'001ms}) {
        EXPECT_EQ(measuredValueAt(*reader, 1, time), std::nullopt) << toSeconds(time);
    }
    EXPECT_EQ(measuredValueAt(*reader, 0, 1s), std::nullopt);
}

TEST_F(Charting, AWorkerReadsTheSameFileAfterAnotherHasTakenItsName)
{
    const auto reader = recordingOf({{1s, 20}}, {});
    ASSERT_TRUE(QFile::rename(path, folder.filePath("r.1.syrec")));
    recordingOf({{1s, 99}}, {});
    EXPECT_EQ(reader->copyForWorker()->latest(0).value().value, 20);
}

TEST_F(Charting, ManyPairsAreThinnedButKeepAnOutlierAndAllCountInTheLine)
{
    std::vector<Sample> cell = samplesOf({0s, 5h}, 200ms, [](double seconds) { return 2 * seconds; });
    cell[45'000].value += 90'001; // in the middle, where it lifts the line by 1 and does not tilt it
    const auto reader = recordingOf(samplesOf({0s, 5h}, 200ms, [](double seconds) { return seconds; }), cell);
    const PairedChannels paired = must(pairChannels(*reader, {0, 1}));
    EXPECT_EQ(paired.pairs, 90'001);
    EXPECT_LT(paired.points.size(), 1000);
    EXPECT_TRUE(paired.points.contains(QPointF(9000, 108'001)));
    EXPECT_NEAR(paired.line.value().at(0), 1, 1e-6);
    std::stop_source stopped;
    stopped.request_stop();
    EXPECT_FALSE(pairChannels(*reader, {0, 1}, stopped.get_token()));
}

TEST_F(Charting, ASteadyChannelOrOneOfAnotherTimeGivesNoLine)
{
    const auto steady = [](double) { return 20.1; };
    const auto rising = [](double seconds) { return seconds; };
    const auto reader = recordingOf(samplesOf({0s, 9s}, 300ms, steady), samplesOf({5s, 20s}, 700ms, rising));
    EXPECT_TRUE(must(pairChannels(*reader, {0, 1})).describe().contains("“Air” does not vary"));
    EXPECT_TRUE(must(pairChannels(*reader, {0, 1, {0s, 4s}})).describe().contains("no valid samples at the same time"));
}

TEST_F(Charting, KeptStrokesShowEverySampleWhileTheViewMovesAndTheRecordingGrows)
{
    const std::unique_ptr<RecordingWriter> writer = must(RecordingWriter::create(path));
    writer->describe({.channels = {{"weight"}}});
    RecordingReader reader(path, {});
    std::minstd_rand chance(1);
    std::vector<Sample> all;
    StrokeCache cache;
    Duration start = -1s;
    for (int frame = 0; frame < 150; ++frame) {
        const Duration end = std::ssize(all) * 1ms;
        const std::vector<Sample> more =
            samplesOf({end, end + 99ms}, 1ms, [&](double) { return static_cast<double>(chance() % 1000); });
        all.insert(all.end(), more.begin(), more.end());
        writer->add(0, more, {std::ssize(all)});
        must(writer->spill());
        reader.setIndex(*writer->index());
        start += frame % 10 == 9 ? -700ms : 170ms;
        const TimeRange view{start, start + (frame < 100 ? 4s : 2s)};
        if (frame > 0 && frame % 10 < 9 && frame <= 100) {
            EXPECT_EQ(cache.isNearlyCurrent(reader, 0, view, 200), frame < 100) << frame;
        }
        cache.update(reader, 0, view, 200);
        for (const Stroke& stroke : cache.strokes()) {
            if (view.holds(stroke.from)) {
                const Summary own =
                    Summary::of(std::span(all).subspan(stroke.from / 1ms, (stroke.to - stroke.from) / 1ms + 1));
                ASSERT_EQ(std::pair(stroke.lowest, stroke.highest), std::pair(own.lowest, own.highest));
                ASSERT_LE(stroke.to - stroke.from, 20ms);
            }
        }
        const auto apart = [](const Stroke& first, const Stroke& second) { return second.from != first.to + 1ms; };
        ASSERT_EQ(std::ranges::adjacent_find(cache.strokes(), apart), cache.strokes().end()) << frame;
        ASSERT_LE(cache.strokes().front().from, std::max<Duration>(view.from, 0s));
        ASSERT_GE(cache.strokes().back().to, std::min(view.to, all.back().time));
    }
}

TEST_F(Charting, SamplesThatArePushedWhileTheFileIsBeingMadeAreRecorded)
{
    Clock clock;
    std::promise<void> diskReady;
    const auto slowDisk = [&]() -> Result<std::unique_ptr<SampleSink>> {
        diskReady.get_future().wait();
        return RecordingWriter::create(path);
    };
    Recorder recorder(slowDisk, clock, {});
    PushedChannel channel({"Reference", "kg"});
    const auto tap = std::make_shared<SampleTap>();
    channel.addTap(tap);
    recorder.addChannel(channel.info(), tap);
    channel.push(Reading{.time = Instant(1s), .value = 5});
    channel.push(Reading{.time = Instant(2s), .status = ReadingStatus::Missing});
    channel.push(Reading{.time = Instant(3s), .value = 49}, Unit("N"));
    diskReady.set_value();
    const SampleCounts counts = recorder.finish().total();
    EXPECT_EQ(counts.samples, 2);
    EXPECT_EQ(counts.lost, 1);
    const auto reader = must(RecordingReader::open(path));
    EXPECT_EQ(reader->index().whole(0).mean, 5);
    EXPECT_EQ(reader->index().notes.channels.at(1).unit, "N");
    EXPECT_EQ(reader->latest(1).value().value, 49);
}

} // namespace
} // namespace steelyard
