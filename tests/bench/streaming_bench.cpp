// A full CAN bus and a fast serial module, recorded together by the window while that is blocked now and then.
#include "app/wiring/all_ports.h"
#include "app/wiring/environment.h"
#include "protocols/registry/families.h"
#include "tests/bench/counting_devices.h"
#include "tests/support/expect.h"
#include "ui/docks/live_chart.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QLoggingCategory>
#include <QTemporaryDir>
#include <QTest>

#include <QSignalSpy>
#include <cstdio>
#include <ctime>

namespace steelyard {
namespace {

int residentMegabytes()
{
    QFile status("/proc/self/status");
    status.open(QIODevice::ReadOnly);
    return QString(status.readAll()).section("VmRSS:", 1).simplified().section(' ', 0, 0).toInt() / 1024;
}

double busyPercent(int seconds)
{
    const std::clock_t before = std::clock();
    QEventLoop loop;
    QTimer::singleShot(1000 * seconds, &loop, &QEventLoop::quit);
    loop.exec();
    return 100.0 * static_cast<double>(std::clock() - before) / CLOCKS_PER_SEC / seconds;
}

int measureStreaming(int seconds)
{
    const QTemporaryDir folder;
    const Store store = Store::open(folder.path()).value();
    const CountingDevices devices;
    Clock clock;
    TrafficLog traffic;
    app::AllPorts ports(clock);
    ui::Workspace workspace({clock, allFamilies(), ports, traffic, store, app::instrumentProfiles()});
    ui::MainWindow window(workspace, {});
    window.show();
    busyPercent(1);
    std::printf("idle: %.2f %% of a core, %d MB\n", busyPercent(10), residentMegabytes());

    for (int node = 1; node <= 8; ++node) {
        workspace.connectDevice(devices.can, *findFamily(allFamilies(), "em100-canopen").value(), {node, 1'000'000});
    }
    workspace.connectDevice(devices.serial, *findFamily(allFamilies(), "em100").value(), {0, 460'800});
    if (!QTest::qWaitFor([&] { return workspace.devices().size() == 9 && !workspace.selected()->refreshing(); },
                         30'000)) {
        std::puts("The devices did not answer.");
        return 1;
    }
    ui::LiveData& data = window.findChild<ui::LiveChart*>()->data();
    for (ui::DeviceItem* device : workspace.devices()) {
        data.setPinned(*device, device->family().parameters().at("weight"), true);
    }
    data.setPace(Pace::best());
    busyPercent(25);
    const QString path = folder.filePath("streams.syrec");
    must(data.startRecording(path));
    for (int elapsed = 15; elapsed <= seconds; elapsed += 15) {
        QThread::sleep(3);
        const double busy = busyPercent(12);
        if (elapsed % 60 == 0) {
            std::printf("after %3d s: %d MB, %.0f %% of a core\n", elapsed, residentMegabytes(), busy);
        }
    }
    QSignalSpy closed(&workspace, &ui::Workspace::notice);
    data.stopRecording();
    closed.wait(60'000);
    const std::unique_ptr<RecordingReader> reader = RecordingReader::open(path).value();
    qint64 missing = 0;
    for (std::size_t channel = 0; channel < reader->index().channels.size(); ++channel) {
        missing += numbersMissing(*reader, channel);
    }
    std::printf("sent about %d; recorded %s; missing by their numbers: %lld\n", 9200 * seconds,
                qPrintable(reader->index().counts().describe()), missing);
    return missing == 0 ? 0 : 1;
}

} // namespace
} // namespace steelyard

int main(int argc, char** argv)
try {
    if (qEnvironmentVariableIsEmpty("DISPLAY")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    const QApplication application(argc, argv);
    QLoggingCategory::setFilterRules("default.info=false");
    std::setvbuf(stdout, nullptr, _IOLBF, 0);
    return steelyard::measureStreaming(QApplication::arguments().value(1, "3600").toInt());
} catch (const std::exception& error) {
    std::puts(error.what());
    return 1;
}
