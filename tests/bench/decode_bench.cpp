// The CPU time to read, decode and diagnose a million CAN frames, beside python-can merely reading the same file.
// Its arguments are the endings of the formats to try: log, asc and trc, if there are none.
#include "core/traffic/capture_file.h"
#include "protocols/registry/families.h"

#include <QCoreApplication>
#include <QProcess>
#include <QTemporaryDir>

#include <cstdio>
#include <ctime>

namespace steelyard {

namespace {

double runPythonCan(const QString& verb, const QString& path)
{
    QProcess python;
    python.start("/usr/bin/python3", {STEELYARD_SOURCE_DIR "/tests/bench/decode_bench.py", verb, path});
    python.waitForFinished(-1);
    return python.readAllStandardOutput().trimmed().toDouble();
}

double cpuSeconds()
{
    return static_cast<double>(std::clock()) / CLOCKS_PER_SEC;
}

// Five of each round's ten frames carry an eighth of its number.
bool hasEveryWeight(const TrafficHistory& history)
{
    int weights = 0;
    for (const TrafficMessage& message : history.held()) {
        const int round = weights / 5;
        weights += message.hasWeight() && static_cast<float>(message.number) == static_cast<float>(round) / 8 ? 1 : 0;
    }
    return history.end() == 1'000'000 && weights == 499'999;
}

bool measureFormat(const QString& path)
{
    runPythonCan("write", path);
    const double python = runPythonCan("read", path);
    std::array<double, 3> seconds{};
    for (double& taken : seconds) {
        const double start = cpuSeconds();
        const Result<CaptureFile> file = readCapture(path, allFamilies());
        const bool healthy = file && file->findings().empty();
        taken = cpuSeconds() - start;
        if (python == 0 || !healthy || !hasEveryWeight(file->traffic.history())) {
            std::printf("%s was not read as it was written\n", qPrintable(path));
            return false;
        }
    }
    std::ranges::sort(seconds);
    std::printf("%s: decoded in %.3f s (median of 3); python-can reads it in %.2f s; %.1f times as fast\n",
                qPrintable(path.right(3)), seconds[1], python, python / seconds[1]);
    return true;
}

} // namespace

} // namespace steelyard

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    const QTemporaryDir folder;
    std::printf("a message takes %zu bytes\n", sizeof(steelyard::TrafficMessage));
    for (const QString& ending : argc > 1 ? QCoreApplication::arguments().mid(1) : QStringList{"log", "asc", "trc"}) {
        if (!steelyard::measureFormat(folder.filePath("million." + ending))) {
            return 1;
        }
    }
}
