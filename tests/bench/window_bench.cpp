// How long the window's thread is kept from its events, by a timer that should fire every millisecond.

#include "core/jobs/scale/scale_records.h"
#include "tests/ui/window.h"
#include "ui/devices/device_tree.h"
#include "ui/docks/live_chart.h"
#include "ui/traffic/capture_dialog.h"

#include <QElapsedTimer>
#include <QProcess>
#include <QScrollBar>
#include <QTableView>
#include <QTest>

#include <ctime>

namespace steelyard {
namespace {

double threadMilliseconds()
{
    timespec now{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return 1e3 * static_cast<double>(now.tv_sec) + static_cast<double>(now.tv_nsec) / 1e6;
}

class Heartbeat : public WindowTest {
protected:
    // The time on the processor tells the window's own work from that of a busy computer.
    void measure(const char* what, const std::function<void()>& act)
    {
        QElapsedTimer sinceBeat;
        sinceBeat.start();
        double lastBeat = threadMilliseconds();
        qint64 longestGap = 0;
        double longestWork = 0;
        QTimer beat;
        QObject::connect(&beat, &QTimer::timeout, [&] {
            const double now = threadMilliseconds();
            longestGap = std::max(longestGap, sinceBeat.restart());
            longestWork = std::max(longestWork, now - std::exchange(lastBeat, now));
        });
        beat.start(1);
        act();
        QTest::qWait(500);
        std::printf("%-36s longest gap %4lld ms, longest work %4.0f ms\n", what, longestGap, longestWork);
    }

    void recordScales(int count)
    {
        for (int number = 0; number < count; ++number) {
            Scale scale{.id = QString::number(number), .name = QString("Scale %1").arg(number)};
            scale.site.name = QString("Site %1").arg(number / 4);
            scale.tolerances.ranges = {{60'000, 20}};
            for (int address = 1; address <= 8; ++address) {
                scale.cells.push_back({"/dev/ttyUSB0", "utilcell", {address, 19'200}});
            }
            must(saveScale(store, scale));
        }
    }
};

} // namespace

TEST_F(Heartbeat, OfEverydayWork)
{
    ui::LiveData& live = window.findChild<ui::LiveChart*>()->data();
    measure("start the bench", [this] { click("simulateButton"); });
    measure("search six ports", [this] {
        pressOk();
        await("the devices", [this] { return workspace.devices().size() == 6 && !workspace.scanning(); });
    });
    measure("choose each device", [this] {
        for (ui::DeviceItem* device : workspace.devices()) {
            workspace.select(device);
            QTest::qWait(300);
        }
    });
    measure("start a recording", [&] { must(live.startRecording(folder.filePath("bench.syrec"))); });
    QTest::qWait(2000);
    measure("stop it", [&] { live.stopRecording(); });
    measure("open the history", [this] { trigger("history"); });
    click("close");
    measure("open a calibration", [this] { trigger("calibrate"); });
    measure("close it", [this] { closeJob(); });
    measure("change the theme", [this] { trigger("highContrast"); });
    recordScales(1000);
    for (const char* what : {"list 1,000 scales of 8 cells", "list them again"}) {
        measure(what, [this] {
            Q_EMIT workspace.savedJobsChanged();
            await("the sites", [this] { return shown<ui::DeviceTree>()->contents().rowCount({}) > 250; });
            QTest::qWait(3000);
        });
    }
    measure("disconnect a device", [this] { workspace.disconnectDevice(workspace.selected()); });
}

TEST_F(Heartbeat, OfAMillionFrames)
{
    const QString path = folder.filePath("million.log");
    ASSERT_EQ(
        QProcess::execute("/usr/bin/python3", {STEELYARD_SOURCE_DIR "/tests/bench/decode_bench.py", "write", path}), 0);
    trigger("capture");
    auto* dialog = shown<ui::CaptureDialog>();
    auto* list = dialog->findChild<QTableView*>();
    const auto timed = [this](const char* what, const std::function<void()>& begin, const std::function<bool()>& done) {
        measure(what, [&] {
            QElapsedTimer timer;
            timer.start();
            const std::clock_t start = std::clock();
            begin();
            await(what, done);
            std::printf("%5lld ms, with %5ld ms on the processors: ", timer.elapsed(),
                        (std::clock() - start) * 1000 / CLOCKS_PER_SEC);
        });
    };
    const auto rows = [list](int count) { return [=] { return list->model()->rowCount() == count; }; };
    timed(
        "open the file", [&] { chooseFile(path); }, rows(1'000'000));
    std::vector<double> repaints;
    for (int step = 1; step <= 200; ++step) {
        const double start = threadMilliseconds();
        list->verticalScrollBar()->setValue(step * 4999);
        QCoreApplication::processEvents();
        repaints.push_back(threadMilliseconds() - start);
    }
    std::ranges::sort(repaints);
    std::printf("a jump of the scroll bar, repainting %d rows: median %.1f ms, longest %.1f ms\n",
                list->viewport()->height() / list->rowHeight(0), repaints[repaints.size() / 2], repaints.back());
    measure("select all", [list] { list->selectAll(); });
    list->clearSelection();
    auto* device = shown<QComboBox>("trafficDevice");
    timed(
        "filter by device", [=] { device->setCurrentText("mantracan 100"); }, rows(200'000));
    timed(
        "lift the filter", [=] { device->setCurrentIndex(0); }, rows(1'000'000));
    timed(
        "filter by text", [this] { shown<QLineEdit>("trafficText")->setText("321:"); }, rows(99'999));
    timed(
        "lift the filter", [this] { shown<QLineEdit>("trafficText")->clear(); }, rows(1'000'000));
    shown<QLineEdit>("trafficSearch")->setText("321: 9E 86 01");
    timed(
        "search to the end", [=] { dialog->findChild<QAction*>("trafficNext")->trigger(); },
        [list] { return list->currentIndex().row() > 999'000; });
    for (const QString action : {"trafficSaveCandump", "trafficSaveTrace"}) {
        const QString saved = folder.filePath(action + ".txt");
        timed(
            qPrintable(action),
            [&] {
                dialog->findChild<QAction*>(action)->trigger();
                chooseFile(saved);
            },
            [&] { return QFile::exists(saved); });
    }
    measure("close it", [dialog] { dialog->reject(); });
}

} // namespace steelyard
