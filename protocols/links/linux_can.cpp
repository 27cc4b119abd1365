#include "protocols/links/linux_can.h"

#include <QJsonDocument>
#include <QJsonValue>
#include <QProcess>

#include <cerrno>

namespace steelyard::links {

// Qt cannot read the rate, and libsocketcan writes to standard error where there is none.
std::optional<int> socketCanBitRate(const QString& interface)
{
    QProcess ip;
    ip.start("ip", {"-details", "-json", "link", "show", "dev", interface});
    ip.waitForFinished(3000);
    const QJsonDocument links = QJsonDocument::fromJson(ip.readAllStandardOutput());
    const QJsonValue controller = links[0]["linkinfo"]["info_data"];
    // A controller with a fixed list of rates has no bit timing to show.
    const int rate = controller["bittiming"]["bitrate"].toInt(controller["bittiming_bitrate"].toInt());
    return rate > 0 ? std::optional(rate) : std::nullopt;
}

bool meansFullQueue(int errorNumber)
{
    return errorNumber == ENOBUFS || errorNumber == EAGAIN;
}

} // namespace steelyard::links
