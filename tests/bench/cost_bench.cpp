// The processor time that `record` spends on a CAN frame, beside what python3-can and a bare read loop spend only to
// receive it.
#include "tests/bench/counting_devices.h"

#include <QCoreApplication>
#include <QTemporaryDir>
#include <QThread>

#include <algorithm>
#include <array>
#include <cstdio>
#include <ctime>
#include <fcntl.h>
#include <termios.h>
#include <unistd.h>

namespace steelyard {
namespace {

// In µs for each of 8000 frames a second, over ten seconds once it is under way.
double costOf(const QString& program, const QStringList& arguments, unsigned long secondsToStart)
{
    QProcess process;
    process.setProcessChannelMode(QProcess::ForwardedErrorChannel);
    process.start(program, arguments);
    process.waitForStarted();
    clockid_t clock{};
    clock_getcpuclockid(static_cast<pid_t>(process.processId()), &clock);
    const auto spent = [clock] {
        timespec time{};
        clock_gettime(clock, &time);
        return 1e6 * static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) / 1e3;
    };
    QThread::sleep(secondsToStart);
    const double before = spent();
    QThread::sleep(10);
    const double cost = (spent() - before) / 80'000;
    if (program != STEELYARD_CLI) {
        process.kill();
    }
    process.waitForFinished();
    std::printf("  %s", process.readAllStandardOutput().constData());
    return cost;
}

// The least that a program can do: it starts the nodes, reads, and counts the ends of lines. It runs until it is
// killed.
int readBarely(const char* path)
{
    const int port = open(path, O_RDWR | O_NOCTTY);
    termios settings{};
    tcgetattr(port, &settings);
    cfmakeraw(&settings);
    tcsetattr(port, TCSANOW, &settings);
    constexpr std::string_view start = "S8\rO\rt00020100\r";
    std::array<char, 4096> bytes{};
    std::ptrdiff_t frames = 0;
    for (ssize_t count = write(port, start.data(), start.size()); count > 0;) {
        count = read(port, bytes.data(), bytes.size());
        frames += std::count(bytes.begin(), bytes.begin() + std::max<ssize_t>(count, 0), '\r');
    }
    return frames > 0 ? 0 : 1;
}

} // namespace
} // namespace steelyard

int main(int argc, char** argv)
{
    using namespace steelyard;
    if (argc == 2) {
        return readBarely(argv[1]);
    }
    const QCoreApplication application(argc, argv);
    const QTemporaryDir folder;
    qputenv("STEELYARD_DATA_DIR", folder.path().toUtf8());
    const CountingDevices devices;
    const auto record = [&](const char* file) {
        return costOf(STEELYARD_CLI,
                      {"record", "--port", devices.can, "--protocol", "em100-canopen", "--baud", "1000000", "--address",
                       "1,2,3,4,5,6,7,8", "--seconds", "32", "--output", folder.filePath(file)},
                      20);
    };
    const double recording = record("cost.syrec");
    const double csv = record("cost.csv");
    const double bare = costOf(QCoreApplication::applicationFilePath(), {devices.can.mid(6)}, 2);
    // If it cannot keep up, a frame costs it even more than this shows.
    const double python = costOf(systemPython,
                                 {"-c", R"(
import can, sys
bus = can.Bus(interface="slcan", channel=sys.argv[1], bitrate=1000000, sleep_after_open=0)
bus.send(can.Message(arbitration_id=0, data=[1, 0], is_extended_id=False))
while True:
    bus.recv(1)
)",
                                  devices.can.mid(6)},
                                 2);
    std::printf("CPU a frame: record %.2f µs, to CSV %.2f µs, bare loop %.2f µs, python3-can %.1f µs\n", recording, csv,
                bare, python);
}
