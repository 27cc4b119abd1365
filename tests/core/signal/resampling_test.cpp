#include "core/base/files.h"
#include "core/recording/csv_export.h"
#include "core/recording/recording_writer.h"
#include "tests/support/expect.h"

#include <QTemporaryDir>

#include <numbers>
#include <random>

namespace steelyard {
namespace {

class Resampling : public testing::Test {
protected:
    using Rows = QList<QByteArrayList>;

    static std::vector<Sample> sampled(TimeRange span, Duration step, const std::function<double(double)>& signal)
    {
        std::vector<Sample> samples;
        for (Duration time = span.from; time <= span.to; time += step) {
            samples.push_back({time, signal(toSeconds(time))});
        }
        return samples;
    }

    static double ramp(double seconds) { return 3 * seconds + 1; }

    void add(const ChannelInfo& info, const std::vector<Sample>& samples)
    {
        notes.channels.push_back(info);
        channels.push_back(samples);
    }

    Result<ExportedCsv> write(const ExportTimes& times, CsvStyle style = {true}, const std::stop_token& stop = {})
    {
        const QString path = folder.filePath(QString("%1.syrec").arg(++written));
        const std::unique_ptr<RecordingWriter> writer = must(RecordingWriter::create(path));
        writer->describe(notes);
        for (std::size_t channel = 0; channel < channels.size(); ++channel) {
            writer->add(channel, channels[channel], {std::ssize(channels[channel])});
        }
        must(writer->close());
        return exportCsv(*must(RecordingReader::open(path)), output, style, times, stop);
    }

    [[nodiscard]] QByteArray text() const
    {
        QFile file(output);
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    // Of the wide form, without the header.
    Rows rowsAt(double hertz, TimeRange range = {})
    {
        must(write({range, hertz}));
        Rows rows;
        for (const QByteArray& line : text().trimmed().split('\n').mid(1)) {
            rows << line.split(',');
        }
        return rows;
    }

    // The times of the rows whose first channel says that.
    static std::vector<double> timesOf(const Rows& rows, const QByteArray& word)
    {
        std::vector<double> times;
        for (const QByteArrayList& row : rows) {
            if (row[1] == word) {
                times.push_back(row[0].toDouble());
            }
        }
        return times;
    }

    QTemporaryDir folder;
    QString output = folder.filePath("out.csv");
    RecordingNotes notes;
    std::vector<std::vector<Sample>> channels;
    int written = 0;
};

TEST_F(Resampling, RampsPolledInTurnFillEveryRowAtAnyRate)
{
    std::minstd_rand random(5);
    for (const Duration start : {0ms, 4ms}) {
        std::vector<Sample> samples;
        for (Duration time = start; time < 30s; time += 7ms + random() % 6000 * 1us) {
            samples.push_back({time, ramp(toSeconds(time))});
        }
        add({QString::number(start.count())}, samples);
    }
    EXPECT_TRUE(must(write({})).staggered);
    for (const double hertz : {0.25, 3.0, 64.0, 95.0, 100.0, 1000.0}) {
        const Rows rows = rowsAt(hertz);
        EXPECT_NEAR(rows.size(), 30 * hertz, 2 + 0.02 * hertz) << hertz;
        double number = std::round(rows.front()[0].toDouble() * hertz);
        for (const QByteArrayList& row : rows) {
            const double time = number++ / hertz;
            ASSERT_NEAR(row[0].toDouble(), time, 1e-6);
            ASSERT_NEAR(row[1].toDouble(), ramp(time), 1e-7) << hertz;
            ASSERT_NEAR(row[2].toDouble(), ramp(time), 1e-7) << hertz;
        }
    }
    EXPECT_FALSE(must(write({.hertz = 10})).staggered);
}

TEST_F(Resampling, AVibrationIsAveragedAndNotAliased)
{
    // Picking ten values a second would show the whole amplitude as a wave of 0.2 Hz.
    constexpr double omega = 2 * std::numbers::pi * 50.2;
    add({"weight"}, sampled({0s, 10s}, 500us, [](double time) { return 100 + std::sin(omega * time); }));
    const Rows rows = rowsAt(10);
    ASSERT_EQ(rows.size(), 99); // the intervals about 0 s and 10 s are half empty
    const double gain = std::sin(omega * 0.05) / (omega * 0.05);
    for (const QByteArrayList& row : rows) {
        ASSERT_NEAR(row[1].toDouble(), 100 + gain * std::sin(omega * row[0].toDouble()), 2e-5);
    }
    EXPECT_EQ(rowsAt(10, {2s, 3s}), rows.mid(19, 11));
}

TEST_F(Resampling, AHigherRateInterpolatesAndTheSameRateChangesNothing)
{
    add({"w", "kg"}, {{0s, 0}, {1s, 8}, {2s, 4}});
    must(write({.hertz = 2}, {}));
    EXPECT_EQ(text().toStdString(), "time_s,channel,value,unit,status\n0.000000,w,0,kg,ok\n0.500000,w,4,kg,ok\n"
                                    "1.000000,w,8,kg,ok\n1.500000,w,6,kg,ok\n2.000000,w,4,kg,ok\n");
    EXPECT_EQ(rowsAt(1), (Rows{{"0.000000", "0"}, {"1.000000", "8"}, {"2.000000", "4"}}));
}

TEST_F(Resampling, NoValueIsMadeFromASampleThatIsNotValid)
{
    std::vector<Sample> samples = sampled({0s, 10s}, 100ms, ramp);
    samples[32] = {3200ms, 0, ReadingStatus::OverRange};
    samples[70] = {7s, 0, ReadingStatus::Missing};
    add({"weight"}, samples);
    EXPECT_THAT(timesOf(rowsAt(20), "over-range"), testing::ElementsAre(3.15, 3.2, 3.25));
    EXPECT_THAT(timesOf(rowsAt(20), "missing"), testing::ElementsAre(6.95, 7, 7.05));
    EXPECT_THAT(timesOf(rowsAt(1), "over-range"), testing::ElementsAre(3));
    EXPECT_THAT(timesOf(rowsAt(1), "missing"), testing::ElementsAre(7));
    for (const double hertz : {0.5, 1.0, 4.0, 7.0, 10.0, 33.0}) {
        for (const QByteArrayList& row : rowsAt(hertz)) {
            if (row[1] != "over-range" && row[1] != "missing") {
                ASSERT_NEAR(row[1].toDouble(), ramp(row[0].toDouble()), 1e-5) << hertz;
            }
        }
    }
}

TEST_F(Resampling, AnUnmarkedPauseIsAGapButAChangeOfPaceIsNot)
{
    std::vector<Sample> samples = sampled({0s, 2s}, 10ms, ramp);
    std::ranges::copy(sampled({4s, 6s}, 10ms, ramp), std::back_inserter(samples));
    std::ranges::copy(sampled({7s, 30s}, 1s, ramp), std::back_inserter(samples));
    add({"weight"}, samples);
    EXPECT_THAT(timesOf(rowsAt(2), "missing"), testing::ElementsAre(2, 2.5, 3, 3.5, 4));
}

TEST_F(Resampling, AChangeOfUnitIsNotBridgedAndCutsNothingOff)
{
    add({"weight", "kg"}, sampled({0s, 4s}, 1s, [](double) { return 2; }));
    add({"weight", "g"}, sampled({5s, 9s}, 1s, [](double) { return 2000; }));
    EXPECT_FALSE(must(write({})).staggered);
    const Rows rows = rowsAt(2);
    ASSERT_EQ(rows.size(), 19);
    EXPECT_EQ(
        rows.mid(8, 3),
        (Rows{{"4.000000", "2", "missing"}, {"4.500000", "missing", "missing"}, {"5.000000", "missing", "2000"}}));
}

TEST_F(Resampling, FlagsKeepTheirLastValue)
{
    add({.name = "flags", .coded = true}, sampled({0s, 4s}, 100ms, [](double time) { return time < 2.15 ? 1 : 64; }));
    for (const double hertz : {1.0, 40.0}) {
        for (const QByteArrayList& row : rowsAt(hertz)) {
            ASSERT_EQ(row[1], row[0].toDouble() < 2.2 ? "1" : "64");
        }
    }
}

TEST_F(Resampling, ThousandsOfSamplesMayShareATime)
{
    std::vector<Sample> samples = sampled({0s, 1s}, 10ms, ramp);
    samples.insert(samples.end(), 5000, samples.back());
    std::ranges::copy(sampled({1010ms, 2s}, 10ms, ramp), std::back_inserter(samples));
    add({"weight"}, samples);
    const Rows rows = rowsAt(4);
    ASSERT_EQ(rows.size(), 7);
    for (const QByteArrayList& row : rows) {
        ASSERT_NEAR(row[1].toDouble(), ramp(row[0].toDouble()), 1e-9);
    }
}

TEST_F(Resampling, ARefusalNamesItsCauseAndKeepsTheOldFile)
{
    add({"weight"}, sampled({0s, 1000s}, 1s, ramp));
    must(saveFile(output, "old"));
    for (const double hertz : {0.0, -1.0, 1e-300, 1e300, qInf(), qQNaN()}) {
        EXPECT_TRUE(failsWith(write({.hertz = hertz}), ErrorKind::BadInput, "above 0"));
    }
    EXPECT_TRUE(failsWith(write({.hertz = 1e6}), ErrorKind::BadInput, "limit is 100000000"));
    EXPECT_TRUE(failsWith(write({.hertz = 1e-4}), ErrorKind::BadInput, "no row"));
    EXPECT_TRUE(failsWith(write({{2000s, 3000s}, 1}), ErrorKind::BadInput, "no row"));
    EXPECT_TRUE(failsWith(write({.clockTime = true}), ErrorKind::BadInput, "no start time"));
    std::stop_source stopped;
    stopped.request_stop();
    EXPECT_TRUE(failsWith(write({.hertz = 10}, {}, stopped.get_token()), ErrorKind::Cancelled));
    EXPECT_EQ(text(), "old");
}

TEST_F(Resampling, MoreRowsThanASpreadsheetHoldsGiveAWarning)
{
    add({"weight"}, {{0s, 1}, {2000s, 1}});
    EXPECT_THAT(must(write({{0ms, 1'048'574ms}, 1000})).warnings(), testing::IsEmpty());
    EXPECT_TRUE(must(write({{0ms, 1'048'575ms}, 1000})).warnings().join(' ').contains("1048577 rows"));
}

} // namespace
} // namespace steelyard
