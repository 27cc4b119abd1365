#include "core/base/files.h"
#include "core/recording/recording_writer.h"
#include "tests/support/lab.h"
#include "tests/support/processes.h"
#include "tests/ui/window.h"
#include "ui/chart/trace_colours.h"
#include "ui/chart/trace_plot.h"
#include "ui/docks/live_chart.h"
#include "ui/recordings/pairs_dialog.h"
#include "ui/recordings/recording_dialog.h"
#include "ui/style/theme.h"

#include <QDockWidget>
#include <QMenu>
#include <QTest>

#include <numeric>
#include <thread>

namespace steelyard {
namespace {

class ManyChannels : public WindowTest {
protected:
    ManyChannels() { window.findChild<QDockWidget*>("chartDock")->toggleViewAction()->trigger(); }

    ui::LiveChart& chart() { return *window.findChild<ui::LiveChart*>(); }
    QTreeWidget* legend() { return shown<QTreeWidget>("legend"); }
    QString valueInRow(int row)
    {
        return row < legend()->topLevelItemCount() ? legend()->topLevelItem(row)->text(2) : QString();
    }

    void awaitLabel(const QString& label, const QString& words)
    {
        await(qPrintable(words), [&] { return shown<QLabel>(label)->text().contains(words); });
    }

    // Pushes a hundred samples of the last second, from another thread.
    std::shared_ptr<PushedChannel> addChannel(const QString& name, const QString& unit, double first, double step = 0)
    {
        std::shared_ptr<PushedChannel> channel = workspace.addChannel({name, unit}, &window);
        std::thread([&] {
            for (int sample = 0; sample < 100; ++sample) {
                channel->push(Reading{.time = start + sample * 10ms, .value = first + step * sample});
            }
        }).join();
        return channel;
    }

    // The rows of the plot that hold that trace's colour, in the middle of its width.
    static std::vector<int> rowsOfTrace(ui::TracePlot& plot, std::size_t place)
    {
        plot.redraw();
        const QImage image = plot.grab().toImage();
        const QRgb colour = ui::traceColour(place, QApplication::palette().color(QPalette::Text)).rgb();
        std::vector<int> rows;
        for (int y = 0; y < image.height(); ++y) {
            if (image.pixel(image.width() / 2, y) == colour) {
                rows.push_back(y);
            }
        }
        return rows;
    }

    // Steady channels, each with a spike of one sample at 7 s.
    std::shared_ptr<RecordingReader> recordingOf(const std::vector<std::pair<QString, double>>& levels)
    {
        const std::unique_ptr<RecordingWriter> writer = must(RecordingWriter::create(path));
        RecordingNotes notes;
        for (const auto& [unit, level] : levels) {
            notes.channels.push_back({QString("Cell %1").arg(notes.channels.size() + 1), unit});
            writer->describe(notes);
            std::vector<Sample> samples(4000);
            std::ranges::generate(samples, [value = level, index = 0]() mutable {
                return Sample{index++ * 2ms, value};
            });
            samples[3500].value += 1;
            writer->add(notes.channels.size() - 1, samples, {std::ssize(samples)});
        }
        must(writer->close());
        return must(RecordingReader::open(path));
    }

    Instant start = clock.now() - 1s;
    QString path = folder.filePath("many.syrec");
};

TEST_F(ManyChannels, TheLegendShowsValuesAndChoosesAndHidesByKeyboardAndMouse)
{
    start -= 5s;
    addChannel("Old", "kg", 7);
    start += 5s;
    const auto reference = addChannel("<b>Reference", "N", 100, 1);
    const auto broken = addChannel("Broken", "kg", 3);
    broken->push(Reading{.time = clock.now(), .status = ReadingStatus::OverRange});
    await("the values", [this] { return valueInRow(2) == "over range"; });
    EXPECT_THAT(valueInRow(0).toStdString(), testing::MatchesRegex("7 kg, .+ s old"));
    EXPECT_TRUE(valueInRow(1).startsWith("199 N"));
    const auto inWindow = [this](const QWidget* widget) {
        return QRect(widget->mapTo(&window, QPoint()), widget->size());
    };
    EXPECT_FALSE(inWindow(legend()).intersects(inWindow(shown<ui::TracePlot>())));

    QTest::keyClick(legend(), Qt::Key_Down);
    awaitLabel("statistics", "<b>Reference, in N: mean 149.5");
    QTest::keyClick(legend(), Qt::Key_Space);
    EXPECT_EQ(legend()->topLevelItem(1)->checkState(0), Qt::Unchecked);
    const int firstRow = legend()->visualItemRect(legend()->topLevelItem(0)).center().y();
    QTest::mouseClick(legend()->viewport(), Qt::LeftButton, {}, {8, firstRow});
    EXPECT_EQ(chart().channelChoices().hidden.size(), 2);
    EXPECT_EQ(legend()->currentItem(), legend()->topLevelItem(1));
    trigger("showEveryTrace");
    EXPECT_TRUE(chart().channelChoices().hidden.isEmpty());
    trigger("spectrum");
    EXPECT_EQ(shown<QLabel>("peaks")->window()->windowTitle(), "Spectrum of <b>Reference");
    click("close");
    QTest::mouseClick(legend()->viewport(), Qt::LeftButton, {}, {100, firstRow});
    awaitLabel("statistics", "Old, in kg: mean 7");
    QTest::keyClick(shown<ui::TracePlot>(), Qt::Key_Down);
    EXPECT_EQ(legend()->currentItem(), legend()->topLevelItem(1));
    const int height = chart().height();
    trigger("largeChart");
    await("the room", [&] { return chart().height() > 2 * height; });
}

TEST_F(ManyChannels, AChannelJoinsARunningRecordingAndLeavesWithItsOwner)
{
    const auto first = addChannel("First", "kg", 1);
    must(chart().data().startRecording(path));
    {
        QObject owner;
        workspace.addChannel({"Chamber", "°C"}, &owner)->push(Reading{.time = clock.now(), .value = 40});
        await("its value", [this] { return valueInRow(1).startsWith("40 °C"); });
    }
    await("its leaving", [this] { return legend()->topLevelItemCount() == 1; });
    workspace.removeChannel(first);
    await("the recording's end", [this] { return notices()->news().contains("many.syrec"); });
    const RecordingIndex index = must(RecordingReader::open(path))->index();
    EXPECT_EQ(index.notes.channels.at(1).title(), "Chamber (°C)");
    EXPECT_EQ(index.whole(1).mean, 40);
}

TEST_F(ManyChannels, FilesThatCannotBeWrittenAreReported)
{
    addChannel("First", "kg", 1);
    must(chart().data().startRecording(folder.filePath("absent/r.syrec")));
    await("the refusal", [this] { return notices()->text().contains("absent/r.syrec"); });
    EXPECT_FALSE(chart().data().recording());

    recordingOf({{"kg", 1}});
    trigger("recording");
    chooseFile(path);
    type("notes", "wet");
    GrowingFile otherProgram(path);
    must(otherProgram.lock());
    Q_EMIT shown<QLineEdit>("notes")->editingFinished();
    shown<ui::RecordingDialog>()->reject();
    await("the failure, though the dialog has gone", [this] { return notices()->text().contains("were not saved"); });
}

TEST_F(ManyChannels, EveryDeviceIsChartedAtOnceAndAWorkspaceKeepsTheChoices)
{
    connectTo("mantracan");
    connectTo("utilcell");
    connectTo("em100");
    await("all three", [this] { return workspace.devices().size() == 3; });
    const auto pick = [this](const QString& action, int channels) {
        Q_EMIT shown<QPushButton>("channels")->menu()->aboutToShow();
        trigger(action);
        await(qPrintable(action), [&] { return legend()->topLevelItemCount() == channels; });
    };
    workspace.select(workspace.devices().front());
    pick("chartPort-sim:bench/utilcell", 2);
    pick("chartSelected", 1);
    pick("chartAll", 3);
    click("lanes");
    legend()->topLevelItem(0)->setCheckState(0, Qt::Unchecked);
    QTest::keyClick(legend(), Qt::Key_End);
    const QString chosen = legend()->currentItem()->text(1);
    trigger("saveWorkspace");
    chooseFile(folder.filePath("w.syws"));
    await("the file", [this] { return QFile::exists(folder.filePath("w.syws")); });
    chart().chooseChannels({});
    pick("chartSelected", 1);

    window.openFile(folder.filePath("w.syws"));
    await("the channels", [this] { return legend()->topLevelItemCount() == 3; });
    EXPECT_TRUE(shown<QCheckBox>("lanes")->isChecked());
    EXPECT_EQ(legend()->topLevelItem(0)->checkState(0), Qt::Unchecked);
    awaitLabel("statistics", chosen);
}

TEST_F(ManyChannels, OutputIsPlottedAgainstTemperatureLiveAndExported)
{
    const auto cell = addChannel("Cell", "kg", 500, 0.125);
    await("the channel", [this] { return legend()->topLevelItemCount() == 1; });
    trigger("pairs");
    EXPECT_TRUE(notices()->text().contains("two channels"));
    addChannel("Reference", "N", 0, 1);
    const auto air = addChannel("Air", "°C", 20, 0.5);
    await("the channels", [this] { return !valueInRow(2).isEmpty(); });
    trigger("pairs");
    awaitLabel("pairFit", "Slope: 0.25 kg per °C. At 0 °C: 495 kg.");
    cell->push(Reading{.time = start + 1s, .value = 512.5});
    air->push(Reading{.time = start + 1s, .value = 70});
    awaitLabel("pairFit", "Pairs: 101.");
    click("exportPairs");
    chooseFile(folder.filePath("pairs.csv"));
    QFile file(folder.filePath("pairs.csv"));
    await("the file", [&] { return file.open(QIODevice::ReadOnly); });
    EXPECT_TRUE(file.readAll().startsWith("time_s,Air (°C),Cell (kg)\n0.000000,20,500\n0.010000,20.5,500.125\n"));
    shown<QComboBox>("pairX")->setCurrentIndex(0);
    awaitLabel("pairFit", "two different channels");
    shown<QComboBox>("pairX")->setCurrentIndex(1);
    awaitLabel("pairFit", "0.125 kg per N");
    workspace.removeChannel(cell);
    awaitLabel("pairFit", "no longer on the chart");
}

TEST_F(ManyChannels, TheStatisticsSayWhatTheyLeaveOut)
{
    addChannel("Cell", "kg", 3)->push(Reading{.time = clock.now(), .status = ReadingStatus::OverRange, .value = 9});
    awaitLabel("statistics", "peak 3, valley 3, of 100 samples  ·  ⚠ left out, as missing or not valid: 1");
}

TEST_F(ManyChannels, ANewViewIsReadByTheWorkerAndNotByTheWindow)
{
    ui::TracePlot::Work work;
    std::function<void()> then;
    ui::TracePlot plot([&](ui::TracePlot::Work given, std::function<void()> after) {
        work = std::move(given);
        then = std::move(after);
        return std::stop_source();
    });
    plot.resize(800, 400);
    plot.setSource(recordingOf({{"kg", 5}}), {0});
    plot.setView({0s, 8s});
    plot.show();
    EXPECT_TRUE(rowsOfTrace(plot, 0).empty());
    std::thread(work, std::stop_token()).join();
    std::exchange(then, nullptr)();
    EXPECT_FALSE(rowsOfTrace(plot, 0).empty());
    EXPECT_FALSE(then);
}

TEST_F(ManyChannels, EachUnitHasItsAxisAndTheChosenTraceIsBold)
{
    ui::TracePlot plot;
    plot.resize(800, 400);
    plot.show();
    plot.setSource(recordingOf({{"kg", 0}, {"kg", 1000}, {"N", 1e6}, {"N", 2e6}}), {0, 1, 2, 3});
    plot.setView({0s, 8s});
    plot.setEmphasis(0, {3});
    // On one axis with the newtons, the two weights would lie together.
    await("the traces", [&] { return !rowsOfTrace(plot, 1).empty(); });
    EXPECT_GT(rowsOfTrace(plot, 0).at(0) - rowsOfTrace(plot, 1).at(0), 200);
    EXPECT_EQ(rowsOfTrace(plot, 0).size(), 3U);
    EXPECT_EQ(rowsOfTrace(plot, 1).size(), 1U);
    EXPECT_TRUE(rowsOfTrace(plot, 3).empty());
}

TEST_F(ManyChannels, LanesAreStackedFollowTheChosenOneAndAreAllInAPicture)
{
    ui::TracePlot plot;
    plot.resize(800, 12 * plot.fontMetrics().height());
    plot.show();
    std::vector<std::size_t> channels(32);
    std::iota(channels.begin(), channels.end(), 0);
    plot.setSource(recordingOf(std::vector<std::pair<QString, double>>(32, {"kg", 500})), channels);
    plot.setView({0s, 8s});
    plot.setLanes(true);
    await("the lanes", [&] { return !rowsOfTrace(plot, 8).empty(); });
    for (std::size_t place = 0; place < 8; ++place) {
        EXPECT_LT(rowsOfTrace(plot, place).at(0), rowsOfTrace(plot, place + 1).at(0));
    }
    plot.setEmphasis(31, {});
    EXPECT_GT(rowsOfTrace(plot, 31).at(0), plot.height() * 3 / 4);
    EXPECT_EQ(plot.summary().highest, 501);
    must(saveFile(folder.filePath("lanes.pdf"), plot.picture(true)));
    const QString text = runProgram("pdftotext", {folder.filePath("lanes.pdf"), "-"}).output;
    EXPECT_TRUE(text.contains("Cell 1 (kg)") && text.contains("Cell 32 (kg)"));
}

// WCAG 2.1 asks 3:1 of graphics against their ground, and 4.5:1 of text.
TEST_F(ManyChannels, TheColoursStandOutAndDifferInEveryTheme)
{
    const auto luminance = [](const QColor& colour) {
        const auto linear = [](double part) {
            return part <= 0.04045 ? part / 12.92 : std::pow((part + 0.055) / 1.055, 2.4);
        };
        return 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF()) + 0.0722 * linear(colour.blueF()) +
               0.05;
    };
    for (const auto& [dark, highContrast] : {std::pair{true, true}, {true, false}, {false, true}, {false, false}}) {
        ui::applyTheme(dark, highContrast);
        const QColor ink = QApplication::palette().color(QPalette::Text);
        EXPECT_EQ(ui::isHighContrastInk(ink), highContrast);
        for (std::size_t index = 0; index < ui::traceColourCount; ++index) {
            const QColor own = ui::traceColour(index, ink);
            const double ratio = luminance(own) / luminance(QApplication::palette().color(QPalette::Base));
            EXPECT_GE(std::max(ratio, 1 / ratio), highContrast ? 4.5 : 3) << index;
            for (std::size_t earlier = 0; earlier < index; ++earlier) {
                const QColor other = ui::traceColour(earlier, ink);
                EXPECT_GT(std::hypot(own.red() - other.red(), own.green() - other.green(), own.blue() - other.blue()),
                          30);
            }
        }
    }
}

} // namespace
} // namespace steelyard
