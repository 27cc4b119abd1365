#include "core/traffic/traffic_export.h"

#include "core/base/files.h"
#include "core/base/tr.h"

#include <QDateTime>
#include <QFile>
#include <QRegularExpression>

namespace steelyard {

namespace {

Result<void> saveMessageLines(const QString& path, const TrafficHistory& history,
                              const std::function<QString(const TrafficMessage&)>& lineOf)
{
    return replaceFile(path, [&](const QString& draft) -> Result<void> {
        QFile file(draft);
        bool good = file.open(QIODevice::WriteOnly);
        for (const TrafficMessage& message : history.held()) {
            good = good && file.write(lineOf(message).toUtf8()) >= 0;
        }
        return good && file.flush() ? Result<void>() : cannotWrite(path, file.errorString());
    });
}

// Whole seconds, and the microseconds in six digits.
std::pair<qint64, QString> splitExportedTime(Duration time)
{
    const qint64 microseconds = std::max<qint64>(time / 1us, 0);
    return {microseconds / 1'000'000, QString::number(microseconds % 1'000'000).rightJustified(6, '0')};
}

QString candumpFrameText(const TrafficMessage& message)
{
    if (message.kind == MessageKind::BusError) {
        return "20000080#0000000000000000";
    }
    const QString id = hexText(message.canId, message.extended ? 8 : 3).mid(2);
    if (message.remote) {
        return id + "#R" + (message.data.empty() ? QString() : QString::number(message.data.size()));
    }
    return id + (message.data.size() > 8 ? "##0" : "#") + QString::fromLatin1(message.bytes().toHex().toUpper());
}

} // namespace

Result<void> saveCandumpLog(const QString& path, const TrafficHistory& history, Duration origin)
{
    if (std::ranges::none_of(history.buses(), &HeardBus::can)) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("A candump log holds only CAN frames, and this traffic has none. Save it "
                           "as a trace, under a name that ends in .trace."));
    }
    static const QRegularExpression interfaceName(R"(\A[A-Za-z]\w{0,14}\z)");
    const auto isInterface = [](const HeardBus& bus) { return interfaceName.match(bus.name).hasMatch(); };
    const bool keepNames = std::ranges::all_of(history.buses(), isInterface);
    return saveMessageLines(path, history, [&](const TrafficMessage& message) {
        const auto [seconds, fraction] = splitExportedTime(origin + message.time);
        const QString name = keepNames ? history.buses()[message.bus].name : QString("can%1").arg(message.bus);
        return message.can ? QString("(%1.%2) %3 %4\n")
                                 .arg(seconds, 10, 10, QChar('0'))
                                 .arg(fraction, name, candumpFrameText(message))
                           : QString();
    });
}

Result<void> saveTrace(const QString& path, const TrafficHistory& history, Duration origin)
{
    return saveMessageLines(path, history, [&](const TrafficMessage& message) {
        const auto [seconds, fraction] = splitExportedTime(origin + message.time);
        const QString time = QDateTime::fromSecsSinceEpoch(seconds, Qt::UTC).toString(Qt::ISODate).chopped(1);
        const QString& name = history.buses()[message.bus].name;
        return QString("%1.%2Z %3 %4 %5  %6\n")
            .arg(time, fraction, name.isEmpty() ? QString("bus") : name, message.sender == Sender::Master ? ">" : "<",
                 message.kind == MessageKind::BusError ? QString("000: ERROR") : message.rawText(),
                 message.text().simplified());
    });
}

Result<void> saveTraffic(const QString& path, const TrafficHistory& history, Duration origin)
{
    const bool candump = path.endsWith(".log", Qt::CaseInsensitive) || path.endsWith(".candump", Qt::CaseInsensitive);
    return candump ? saveCandumpLog(path, history, origin) : saveTrace(path, history, origin);
}

} // namespace steelyard
