#pragma once

#include "core/recording/recording_reader.h"

#include <QProcess>

namespace steelyard {

// 8000 frames a second, which fill a CAN bus at 1 Mbit/s.
constexpr const char* fullBusRates = "1200,1200,1200,1200,1200,1200,600,200";
constexpr const char* systemPython = "/usr/bin/python3"; // Debian's, which has python3-can

// counting_devices.py, running.
struct CountingDevices {
    explicit CountingDevices(const QStringList& arguments = {fullBusRates})
    {
        process.start(systemPython, QStringList{STEELYARD_SOURCE_DIR "/tests/bench/counting_devices.py"} + arguments);
        while (!process.canReadLine() && process.waitForReadyRead()) {
        }
        const QStringList ports = QString(process.readLine()).split(' ');
        can = ports.value(0);
        serial = ports.value(1);
    }
    CountingDevices(const CountingDevices&) = delete;
    CountingDevices& operator=(const CountingDevices&) = delete;
    ~CountingDevices()
    {
        process.kill();
        process.waitForFinished();
    }

    QProcess process;
    QString can;
    QString serial;
};

// By the numbers that the samples carry, and not by Steelyard's own count. A 0 begins the count anew.
inline qint64 numbersMissing(RecordingReader& reader, std::size_t channel)
{
    qint64 missing = 0;
    std::optional<double> last;
    reader.forEach(channel, {}, [&](const Sample& sample) {
        if (sample.valid()) {
            missing += last && sample.value != 0 ? std::abs(qRound64(sample.value - *last - 1)) : 0;
            last = sample.value;
        }
        return true;
    });
    return missing;
}

} // namespace steelyard
