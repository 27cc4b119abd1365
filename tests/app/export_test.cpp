#include "core/recording/recording_reader.h"
#include "core/recording/recording_writer.h"
#include "tests/support/processes.h"

#include <QScopeGuard>

namespace steelyard {
namespace {

class ExportCommand : public testing::Test {
protected:
    Finished exportWith(const QString& options)
    {
        return cli.run(QString("export %1 --output %2 %3").arg(recording, table, options));
    }

    [[nodiscard]] QStringList lines() const
    {
        QFile file(table);
        return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()).trimmed().split('\n') : QStringList();
    }

    // Two samples, a second apart, as a clock in that zone shows them.
    QStringList clockLines(const char* zone, const char* started, const QString& options)
    {
        QFile::remove(recording);
        const std::unique_ptr<RecordingWriter> writer = must(RecordingWriter::create(recording));
        writer->describe({.started = QDateTime::fromString(started, Qt::ISODate), .channels = {{"w", "kg"}}});
        writer->add(0, std::vector<Sample>{{0s, 1.5}, {1s, 2.5}}, {2});
        must(writer->close());
        const auto restore =
            qScopeGuard([old = qgetenv("TZ")] { old.isNull() ? qunsetenv("TZ") : qputenv("TZ", old); });
        qputenv("TZ", zone);
        EXPECT_EQ(exportWith("--clock-time " + options).status, 0);
        return lines();
    }

    CommandLine cli;
    QString recording = cli.folder.filePath("a.syrec");
    QString table = cli.folder.filePath("a.csv");
};

TEST_F(ExportCommand, PolledChannelsGiveCompleteRowsOnceResampled)
{
    ASSERT_EQ(
        cli.run("record --port sim:mixed/can --protocol mantracan --address 10,100 --channel weight,FLAG --rate 20 "
                "--seconds 3 --output " +
                recording)
            .status,
        0);
    const RecordingNotes notes = must(RecordingReader::open(recording))->index().notes;
    EXPECT_FALSE(notes.channels[0].coded);
    EXPECT_TRUE(notes.channels[1].coded);
    EXPECT_TRUE(exportWith("--wide").errors.contains("--resample"));

    const Finished resampled = exportWith("--wide --resample 5 --from 1 --to 2");
    EXPECT_EQ(resampled.errors, "");
    EXPECT_EQ(resampled.json["samples"], 6 * 4);
    EXPECT_EQ(lines().filter(QRegularExpression(R"(^[12]\.[02468]00000(,[-.e\d]+){4}$)")).size(), 6);
    for (const char* rate : {"0", "-5", "nan", "inf", "1e9"}) {
        EXPECT_EQ(exportWith(QString("--resample=") + rate).status, 2) << rate;
    }
}

TEST_F(ExportCommand, ClockTimeFollowsSummerTime)
{
    // Central Europe changes at 01:00 UTC on the last Sundays of March and October.
    const char* const europe = "CET-1CEST,M3.5.0,M10.5.0/3";
    EXPECT_EQ(clockLines(europe, "2026-03-29T00:59:59.025Z", "--wide"),
              (QStringList{"time_s,clock_time,utc_offset_h,w (kg)", "0.000000,2026-03-29 01:59:59.025,1,1.5",
                           "1.000000,2026-03-29 03:00:00.025,2,2.5"}));
    EXPECT_EQ(clockLines(europe, "2026-10-25T00:59:59.500Z", "--decimal-comma").mid(1),
              (QStringList{"0,000000;2026-10-25 02:59:59,500;2;w;1,5;kg;ok",
                           "1,000000;2026-10-25 02:00:00,500;1;w;2,5;kg;ok"}));
    EXPECT_EQ(clockLines("NST3:30", "2026-01-01T03:29:59Z", "--wide --resample 2").mid(2),
              (QStringList{"0.500000,2025-12-31 23:59:59.500,-3.5,2", "1.000000,2026-01-01 00:00:00.000,-3.5,2.5"}));
}

} // namespace
} // namespace steelyard
