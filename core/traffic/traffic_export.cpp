#include "core/traffic/traffic_export.h"

#include "core/base/files.h"
#include "core/base/tr.h"
#include "core/traffic/capture_lines.h"

#include <QBuffer>
#include <QDateTime>
#include <QFile>
#include <QRegularExpression>

#include <numeric>

namespace steelyard {

namespace {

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

QStringList candumpInterfaces(QStringList buses)
{
    static const QRegularExpression interfaceName(R"(\A[A-Za-z]\w{0,14}\z)");
    if (buses.filter(interfaceName) != buses) {
        for (int bus = 0; bus < buses.size(); ++bus) {
            buses[bus] = QString("can%1").arg(bus);
        }
    }
    return buses;
}

QString candumpLineOf(const TrafficMessage& message, Duration origin, const QString& name)
{
    const auto [seconds, fraction] = splitExportedTime(origin + message.time);
    return QString("(%1.%2) %3 %4")
        .arg(QString::number(seconds).rightJustified(10, '0'), fraction, name, candumpFrameText(message));
}

QString traceLineOf(const TrafficMessage& message, const TrafficSnapshot& traffic)
{
    const auto [seconds, fraction] = splitExportedTime(traffic.origin + message.time);
    const QString time = QDateTime::fromSecsSinceEpoch(seconds, Qt::UTC).toString(Qt::ISODate).chopped(1);
    const QString& name = traffic.buses[message.bus];
    return QString("%1.%2Z %3 %4 %5  %6")
        .arg(time, fraction, name.isEmpty() ? QString("bus") : name, message.sender == Sender::Master ? ">" : "<",
             message.kind == MessageKind::BusError ? QString("000: ERROR") : message.rawText(),
             message.text().simplified());
}

// It ends at the first write that fails, whose error the device then holds.
Result<void> writeTrafficLines(QIODevice& device, TrafficFormat format, const TrafficSnapshot& traffic,
                               const MessageNumbers& numbers, const TrafficWatch& watch)
{
    const QStringList interfaces = candumpInterfaces(traffic.buses);
    bool good = true;
    for (qsizetype row = 0; row < numbers.size() && good; ++row) {
        if (row % TrafficWatch::stride == 0 && !watch.goesOn(row, numbers.size())) {
            return cancelled();
        }
        const TrafficMessage& message = traffic.messages.numbered(numbers[row]);
        if (format == TrafficFormat::Trace) {
            // Without the mark, a reply that names nobody would be credited to whatever request now stands before it.
            const std::int64_t step = row > 0 ? numbers[row] - numbers[row - 1] : 1;
            const bool afterGap = !message.can && step != 1 && step != -message.partner;
            const QByteArray mark = afterGap ? QByteArray(traceGapLine.data(), std::ssize(traceGapLine)) + '\n' : "";
            good = device.write(mark + traceLineOf(message, traffic).toUtf8() + '\n') > 0;
        } else if (message.can) {
            good = device.write(candumpLineOf(message, traffic.origin, interfaces[message.bus]).toUtf8() + '\n') > 0;
        }
    }
    return {};
}

} // namespace

Result<QString> traceOf(const TrafficSnapshot& traffic, const MessageNumbers& chosen, const TrafficWatch& watch)
{
    QBuffer text;
    text.open(QIODevice::WriteOnly);
    SY_TRY(writeTrafficLines(text, TrafficFormat::Trace, traffic, chosen, watch));
    return QString::fromUtf8(text.data());
}

Result<void> saveTraffic(const QString& path, TrafficFormat format, const TrafficSnapshot& traffic,
                         const std::optional<MessageNumbers>& chosen, const TrafficWatch& watch)
{
    if (!traffic.file.isEmpty()) {
        SY_TRY(checkDistinct(path, traffic.file));
    }
    MessageNumbers numbers = chosen.value_or(MessageNumbers());
    if (!chosen) {
        numbers.resize(std::ssize(traffic.messages));
        std::iota(numbers.begin(), numbers.end(), traffic.messages.firstNumber());
    }
    const auto isFrame = [&traffic](std::int64_t number) { return traffic.messages.numbered(number).can; };
    if (format == TrafficFormat::Candump && std::ranges::none_of(std::as_const(numbers), isFrame)) {
        return fail(ErrorKind::BadInput,
                    Tr::tr("A candump log holds only CAN frames, and this traffic has none. Save it "
                           "as a trace, under a name that ends in .trace."));
    }
    return replaceFile(path, [&](const QString& draft) -> Result<void> {
        QFile file(draft);
        if (file.open(QIODevice::WriteOnly)) {
            SY_TRY(writeTrafficLines(file, format, traffic, numbers, watch));
        }
        return file.error() == QFile::NoError && file.flush() ? Result<void>() : cannotWrite(path, file.errorString());
    });
}

Result<void> saveTraffic(const QString& path, const TrafficHistory& history, Duration origin)
{
    const bool candump = path.endsWith(".log", Qt::CaseInsensitive) || path.endsWith(".candump", Qt::CaseInsensitive);
    return saveTraffic(path, candump ? TrafficFormat::Candump : TrafficFormat::Trace, snapshotOf(history, origin));
}

} // namespace steelyard
