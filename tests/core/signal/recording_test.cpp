#include "core/base/files.h"
#include "core/recording/csv_export.h"
#include "core/recording/csv_import.h"
#include "core/recording/recording_writer.h"
#include "core/tables/text_decoding.h"
#include "tests/support/lab.h"

#include <random>

namespace steelyard {
namespace {

class Recordings : public testing::Test {
protected:
    // A sawtooth from 0 to 9, with one spike and one gap, flushed at uneven moments.
    void writeSawtooth(int count)
    {
        const std::unique_ptr<RecordingWriter> writer = must(RecordingWriter::create(path));
        writer->describe({.channels = {{"=weight", "kg"}}});
        std::minstd_rand random(7);
        for (int index = 0; index < count; ++index) {
            const Sample sample{index * 1ms, index == spike ? 1000.0 : index % 10,
                                index == gap ? ReadingStatus::OverRange : ReadingStatus::Valid};
            writer->add(0, {&sample, 1}, {index + 1});
            must(random() % 150 == 0 ? writer->flush() : writer->spill());
        }
        must(writer->close());
    }

    Result<OpenedRecording> openText(const QByteArray& text, const ReadOptions& options = {})
    {
        must(saveFile(folder.filePath("in.csv"), text));
        return OpenedRecording::open(folder.filePath("in.csv"), options);
    }

    QByteArray csvOf(RecordingReader& reader, CsvStyle style = {})
    {
        must(exportCsv(reader, folder.filePath("out.csv"), style));
        return must(readLimitedFile(folder.filePath("out.csv"), 100'000'000));
    }

    static constexpr int spike = 123'457;
    static constexpr int gap = 2345;
    QTemporaryDir folder;
    QString path = folder.filePath("r.syrec");
};

TEST_F(Recordings, ASpikeAndAGapShowAtEveryZoom)
{
    writeSawtooth(600'000);
    const std::unique_ptr<RecordingReader> reader = must(RecordingReader::open(path));
    for (Duration half = 3ms; half < 2h; half *= 3) {
        const std::vector<Stroke> strokes = reader->strokes(0, {spike * 1ms - half, spike * 1ms + half / 2}, 500);
        EXPECT_LE(strokes.size(), 504U);
        ASSERT_EQ(std::ranges::count(strokes, 1000, &Stroke::highest), 1);
        EXPECT_LE(std::chrono::abs(std::ranges::find(strokes, 1000, &Stroke::highest)->from - spike * 1ms), half / 150);
        EXPECT_EQ(
            std::ranges::count(reader->strokes(0, {gap * 1ms - half, gap * 1ms + half}, 500), true, &Stroke::broken),
            1);
    }
    const Summary part = reader->summary(0, {200'003ms, 500'002ms});
    EXPECT_EQ(part.valid, 300'000);
    EXPECT_NEAR(part.mean, 4.5, 1e-9);
    EXPECT_NEAR(part.deviation(), std::sqrt(8.25), 1e-4);
    EXPECT_EQ(reader->nearest(0, spike * 1ms + 400us)->value, 1000);
    EXPECT_EQ(reader->crossing(0, {}, 500, true), spike * 1ms);
}

TEST_F(Recordings, CutAnywhereItOpensWithAllBeforeTheCut)
{
    writeSawtooth(6000);
    const QByteArray whole = must(readLimitedFile(path, 1'000'000));
    for (qsizetype size = 400; size < whole.size(); size += 257) {
        must(saveFile(path, whole.left(size)));
        const std::unique_ptr<RecordingReader> reader = must(RecordingReader::open(path));
        int count = 0;
        reader->forEach(0, {}, [&count](const Sample& sample) { return sample.time == count++ * 1ms; });
        EXPECT_EQ(count, reader->index().counts().samples);
        EXPECT_GE(count, size / 19 - 400);
        must(reader->soundness());
    }
    must(RecordingWriter::annotate(path, "<b>note", {{2s, "here"}}));
    EXPECT_EQ(must(RecordingReader::open(path))->index().notes.markers.at(0).time, 2s);
}

TEST_F(Recordings, DamageIsNeverAValueAndANewerFormatIsRefused)
{
    writeSawtooth(6000);
    QByteArray bytes = must(readLimitedFile(path, 1'000'000));
    bytes[30'000] = static_cast<char>(bytes[30'000] ^ 0x10);
    must(saveFile(path, bytes));
    const std::unique_ptr<RecordingReader> reader = must(RecordingReader::open(path));
    reader->forEach(0, {}, [](const Sample& sample) {
        EXPECT_TRUE(!sample.valid() || sample.value == sample.time / 1ms % 10);
        return true;
    });
    EXPECT_TRUE(failsWith(reader->soundness(), ErrorKind::BadInput, "damaged"));
    bytes[16] = 2;
    must(saveFile(path, bytes));
    EXPECT_TRUE(failsWith(RecordingWriter::annotate(path, {}, {}), ErrorKind::BadInput, "newer"));
    EXPECT_EQ(must(readLimitedFile(path, 1'000'000)), bytes);
}

TEST_F(Recordings, Version1Opens)
{
    const std::unique_ptr<RecordingReader> reader = must(RecordingReader::open(samplePath("recording-v1.syrec")));
    EXPECT_EQ(reader->index().notes.text, "Größe");
    EXPECT_TRUE(reader->index().simulated());
    EXPECT_EQ(reader->summary(0, {}).valid, 40);
    EXPECT_NEAR(reader->summary(0, {100ms}).mean, 0.004 + 2.0012 * 8 / 1000, 1e-5); // the bench's dead load
}

TEST_F(Recordings, EveryCsvStyleComesBackTheSame)
{
    const QByteArray tall = "time_s,channel,value,unit,status\n0.000000,'=a,1.5,kg,ok\n0.000000,T,20.25,°C,ok\n0."
                            "500000,'=a,,kg,over-range\n1.000000,'=a,-2,kg,ok\n";
    const OpenedRecording opened = must(openText(tall));
    EXPECT_EQ(csvOf(*opened.reader), tall);
    EXPECT_EQ(csvOf(*opened.reader, {true, true}),
              "\xEF\xBB\xBFtime_s;'=a (kg);T (°C)\n0,000000;1,5;20,25\n0,500000;over-range;\n1,000000;-2;\n");
    for (const CsvStyle style : {CsvStyle{true, false}, {false, true}, {true, true}}) {
        EXPECT_EQ(csvOf(*must(openText(csvOf(*opened.reader, style))).reader), tall);
    }
    writeSawtooth(250'000);
    const QByteArray longOne = csvOf(*must(RecordingReader::open(path)));
    EXPECT_EQ(longOne.count('\n'), 250'001);
    EXPECT_TRUE(csvOf(*must(openText(longOne)).reader) == longOne);
}

TEST_F(Recordings, ARowOfUnitsBelongsToTheHeader)
{
    for (const QByteArray units : {"ms,kN,-", "[ms],[kN],"}) {
        const OpenedRecording opened = must(openText("time,force,count\n" + units + "\n0,1.5,7\n500,2.5,8\n"));
        EXPECT_EQ(csvOf(*opened.reader, {true, false}), "time_s,force (kN),count\n0.000000,1.5,7\n0.500000,2.5,8\n");
    }
}

TEST_F(Recordings, ALogKeepsItsStartAndCountsItsGaps)
{
    const OpenedRecording opened =
        must(openText("time;w\n2025-05-06T10:00:00Z;1\n2025-05-06T10:00:01Z;x1\n2025-05-06T10:00:02Z;3\n"));
    const RecordingIndex& index = opened.reader->index();
    EXPECT_EQ(index.notes.started, QDateTime(QDate(2025, 5, 6), QTime(10, 0), Qt::UTC));
    EXPECT_EQ(index.counts().lost, 1);
    EXPECT_EQ(index.whole(0).highestAt, 2s);
    EXPECT_EQ(opened.report.skipped.at(0).line, 3);
}

TEST_F(Recordings, PublishedMeasurementsOpen)
{
    const QString data = STEELYARD_SOURCE_DIR "/../shared/data/";
    if (!QFile::exists(data)) {
        GTEST_SKIP() << "../shared/data is absent";
    }
    const Summary thrust = must(OpenedRecording::open(data + "Group1_test1.txt")).reader->index().whole(2);
    EXPECT_EQ(thrust.valid, 12'000);
    EXPECT_EQ(thrust.highest, 73.907);
    EXPECT_NEAR(toSeconds(thrust.to), 11'999.0 / 1652, 1e-6);
    const RecordingIndex pressure = must(OpenedRecording::open(data + "KNSB_250220_pressure_raw.csv")).reader->index();
    EXPECT_EQ(pressure.counts().samples, 3 * 2062);
    EXPECT_TRUE(pressure.notes.channels.at(2).isTemperature());
}

} // namespace
} // namespace steelyard
