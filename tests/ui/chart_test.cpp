#include "core/recording/recording_reader.h"
#include "core/recording/recording_writer.h"
#include "tests/support/lab.h"
#include "tests/ui/window.h"
#include "ui/chart/trace_plot.h"
#include "ui/recordings/recording_dialog.h"

#include <QDialogButtonBox>
#include <QFile>
#include <QInputDialog>
#include <QLabel>
#include <QMenu>
#include <QSpinBox>
#include <QTest>

namespace steelyard {
namespace {

class Charts : public WindowTest {
protected:
    void awaitText(const QString& label, const QString& words)
    {
        await(qPrintable(words), [&] { return shown<QLabel>(label)->text().contains(words); });
    }
};

TEST_F(Charts, TwoChannelsAreRecordedWithATriggerAndOpenAgain)
{
    connectTo("mantracan");
    Q_EMIT shown<QPushButton>("channels")->menu()->aboutToShow();
    trigger("channel-TEMP");
    click("record");
    chooseFile(folder.filePath("r.syrec"));
    trigger("trigger");
    type("level", "1");
    type("after", "1");
    pressOk();
    awaitReadings(15); // of the empty cell, before the trigger
    loadRig(800);
    await("the trigger", [this] { return shown<QCheckBox>("pause")->isChecked(); });
    await("its capture", [this] {
        return shown<ui::TracePlot>()->summary().lowest < 0.03 && shown<ui::TracePlot>()->summary().highest > 1.6;
    });
    trigger("export-png");
    chooseFile(folder.filePath("c.png"));
    await("the picture", [this] { return QFile::exists(folder.filePath("c.png")); });
    EXPECT_FALSE(QImage(folder.filePath("c.png")).isNull());
    await("the thermometer", [this] {
        const auto growing = RecordingReader::open(folder.filePath("r.syrec"));
        return growing && (*growing)->index().whole(1).valid > 0;
    });
    click("record");

    trigger("recording");
    chooseFile(folder.filePath("r.syrec"));
    type("notes", "<b>wet");
    QTest::keyClick(shown<QLineEdit>("notes"), Qt::Key_Tab);
    shown<ui::RecordingDialog>()->findChild<QAction*>("addMarker")->trigger();
    shown<QInputDialog>()->setTextValue("mine");
    shown<QInputDialog>()->accept();
    RecordingIndex index;
    await("the notes", [&] {
        index = must(RecordingReader::open(folder.filePath("r.syrec")))->index();
        return index.notes.markers.size() > 1;
    });
    EXPECT_EQ(index.notes.text, "<b>wet");
    ASSERT_EQ(index.notes.markers.size(), 2U);
    EXPECT_EQ(index.whole(1).mean, 20);
}

TEST_F(Charts, ASteadyReadingIsAnUnbrokenLineAtAnyDensity)
{
    const QString path = folder.filePath("steady.syrec");
    std::vector<Sample> samples(2000);
    std::ranges::generate(samples, [index = 0]() mutable { return Sample{index++ * 50ms, 507}; });
    const std::unique_ptr<RecordingWriter> writer = must(RecordingWriter::create(path));
    writer->describe({.channels = {{"weight"}}});
    writer->add(0, samples, {std::ssize(samples)});
    must(writer->close());
    ui::TracePlot plot;
    plot.resize(800, 300);
    plot.show();
    plot.setSource(must(RecordingReader::open(path)), {0});
    for (Duration length = 10s; length < 100s; length += 3s) {
        plot.setView({0s, length});
        plot.redraw();
        const QImage image = plot.grab().toImage();
        for (int x = 200; x < 600; ++x) {
            bool coloured = false;
            for (int y = 100; y < 200; ++y) {
                coloured |= image.pixelColor(x, y).hsvSaturation() > 100;
            }
            ASSERT_TRUE(coloured) << "column " << x << " of " << toSeconds(length) << " s";
        }
    }
}

TEST_F(Charts, APublishedThrustCurveShowsItsPeak)
{
    const QString path = STEELYARD_SOURCE_DIR "/../shared/data/Group1_test1.txt";
    if (!QFile::exists(path)) {
        GTEST_SKIP() << "../shared/data is absent";
    }
    trigger("recording");
    chooseFile(path);
    click("import");
    auto* const legend = shown<ui::RecordingDialog>()->findChild<QTreeWidget*>("legend");
    await("its channels", [legend] { return legend->topLevelItemCount() == 3; });
    EXPECT_TRUE(shown<ui::RecordingDialog>()->findChild<QLabel*>("counts")->text().contains("73.907"));
    QTest::keyClick(legend, Qt::Key_End);
    EXPECT_TRUE(shown<ui::RecordingDialog>()->findChild<QLabel*>("statistics")->text().contains("peak 73.907"));
}

} // namespace
} // namespace steelyard
