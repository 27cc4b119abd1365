#pragma once

#include "core/bus/clock.h"
#include "core/traffic/capture_file.h"

namespace steelyard {

// The file that a port named replay:FILE or replay:FILE#BUS stands for. It is empty for any other port.
QString replayedFile(const QString& port);

// A port that answers each request as the device in that file did, and is silent where the file has no reply. It is
// marked as simulated. The clock must outlive it.
Result<Port> replayPort(const QString& name, const Families& families, Clock& clock);
// Does the same for one bus of traffic that has been decoded already.
Port replayPort(const QString& name, const TrafficDecoder& traffic, int bus, Clock& clock);

// Unlike readCapture, this refuses a file that is damaged anywhere, since a lost line could pair a request with
// another's reply.
Result<CaptureFile> readReplay(const QString& path, const Families& families);

struct ReplayedDevice {
    QString port;
    int bus = 0;
    const Family* family = nullptr;
    LinkSettings link;
};

// Lists the devices that answer in a file which was read from that path.
std::vector<ReplayedDevice> replayedDevices(const QString& path, const CaptureFile& file);

} // namespace steelyard
