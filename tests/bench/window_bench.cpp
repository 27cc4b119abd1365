// How long the window's thread is kept from its events, by a timer that should fire every millisecond.

#include "core/jobs/scale/scale_records.h"
#include "tests/ui/window.h"
#include "ui/devices/device_tree.h"
#include "ui/docks/live_chart.h"

#include <QElapsedTimer>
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

} // namespace steelyard
