#include "protocols/links/socket_can.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonValue>
#include <QProcess>

#include <cerrno>

namespace steelyard::links {

namespace {

// Qt cannot read these, and libsocketcan writes to standard error where there are none.
QJsonValue socketCanDetails(const QString& interface)
{
    QProcess ip;
    ip.start("ip", {"-details", "-json", "link", "show", "dev", interface});
    ip.waitForFinished(3000);
    const QJsonDocument links = QJsonDocument::fromJson(ip.readAllStandardOutput());
    return links[0]["linkinfo"];
}

} // namespace

bool socketCanIsSilent(const QString& interface)
{
    const QJsonValue details = socketCanDetails(interface);
    return details["info_kind"] == "vcan" || details["info_data"]["ctrlmode"].toArray().contains("LISTEN-ONLY");
}

std::optional<int> socketCanBitRate(const QString& interface)
{
    const QJsonValue controller = socketCanDetails(interface)["info_data"];
    // A controller with a fixed list of rates has no bit timing to show.
    const int rate = controller["bittiming"]["bitrate"].toInt(controller["bittiming_bitrate"].toInt());
    return rate > 0 ? std::optional(rate) : std::nullopt;
}

bool meansFullQueue(int errorNumber)
{
    return errorNumber == ENOBUFS || errorNumber == EAGAIN;
}

} // namespace steelyard::links
