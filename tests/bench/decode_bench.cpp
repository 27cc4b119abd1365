// The CPU time to read, decode and diagnose a million CAN frames, beside python-can merely reading the same file.
// Its arguments are the endings of the formats to try: log, asc and trc, if there are none. Like python-can, each
// decoding has a new process, so that it pays for its memory and its tables.
#include "core/traffic/capture_file.h"
#include "protocols/registry/families.h"

#include <QCoreApplication>
#include <QProcess>
#include <QTemporaryDir>

#include <cstdio>
#include <ctime>

namespace steelyard {

namespace {

// Gives the seconds that the program prints, or 0 if it has failed.
double secondsPrintedBy(const QString& program, const QStringList& arguments)
{
    QProcess process;
    process.start(program, arguments);
    process.waitForFinished(-1);
    return process.readAllStandardOutput().trimmed().toDouble();
}

double runPythonCan(const QString& verb, const QString& path)
{
    return secondsPrintedBy("/usr/bin/python3", {STEELYARD_SOURCE_DIR "/tests/bench/decode_bench.py", verb, path});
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

double decodeOnce(const QString& path)
{
    const std::clock_t start = std::clock();
    const Result<CaptureFile> file = readCapture(path, allFamilies());
    const bool healthy = file && file->findings().empty();
    const double seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
    return healthy && hasEveryWeight(file->traffic.history()) ? seconds : 0;
}

bool measureFormat(const QString& path)
{
    runPythonCan("write", path);
    std::array<double, 3> python{};
    std::array<double, 3> ours{};
    for (std::size_t round = 0; round < ours.size(); ++round) {
        python.at(round) = runPythonCan("read", path);
        ours.at(round) = secondsPrintedBy(QCoreApplication::applicationFilePath(), {"--once", path});
    }
    std::ranges::sort(python);
    std::ranges::sort(ours);
    if (python[0] == 0 || ours[0] == 0) {
        std::printf("%s was not read as it was written\n", qPrintable(path));
        return false;
    }
    std::printf("%s: decoded in %.3f s; python-can reads it in %.2f s (medians of 3); %.1f times as fast\n",
                qPrintable(path.right(3)), ours[1], python[1], python[1] / ours[1]);
    return true;
}

} // namespace

} // namespace steelyard

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments().mid(1);
    if (arguments.value(0) == "--once") {
        std::printf("%.4f\n", steelyard::decodeOnce(arguments.value(1)));
        return 0;
    }
    const QTemporaryDir folder;
    std::printf("a message takes %zu bytes\n", sizeof(steelyard::TrafficMessage));
    for (const QString& ending : arguments.isEmpty() ? QStringList{"log", "asc", "trc"} : arguments) {
        if (!steelyard::measureFormat(folder.filePath("million." + ending))) {
            return 1;
        }
    }
}
