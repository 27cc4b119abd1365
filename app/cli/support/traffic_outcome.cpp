#include "app/cli/support/traffic_outcome.h"

#include "app/cli/output.h"
#include "core/base/tr.h"
#include "core/jobs/support/support_bundle.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace steelyard::cli {

namespace {

template <typename T>
QJsonValue heardOrNull(const std::optional<T>& value)
{
    return value ? QJsonValue(*value) : QJsonValue();
}

QJsonValue heardWeightJson(const std::optional<Reading>& weight)
{
    if (!weight) {
        return {};
    }
    return QJsonObject{{"value", weight->valid() ? QJsonValue(weight->value) : QJsonValue()},
                       {"net", weight->valid() ? heardOrNull(weight->net) : QJsonValue()},
                       {"status", statusName(weight->status)},
                       {"stable", heardOrNull(weight->stable)}};
}

QJsonObject heardDeviceJson(const HeardDevice& device, const HeardBus& bus, bool timed)
{
    const ReplyTimes& times = device.replyTimes;
    const QJsonObject replyTimes{{"shortest", toSeconds(times.shortest)},
                                 {"mean", toSeconds(times.mean())},
                                 {"longest", toSeconds(times.longest)}};
    return {{"protocol", device.family->info().protocol},
            {"address", heardOrNull(device.address)},
            {"extended", device.extended},
            {"baud", heardOrNull(bus.baud)},
            {"bus", bus.name},
            {"serial", heardOrNull(device.identity.serial)},
            {"model", device.identity.model},
            {"confirmed", device.identity.confirmed},
            {"requests", static_cast<qint64>(device.requests)},
            {"replies", static_cast<qint64>(device.replies)},
            {"unanswered", static_cast<qint64>(device.unanswered)},
            {"damaged", static_cast<qint64>(device.damaged)},
            {"checksum_errors", static_cast<qint64>(device.checksumErrors)},
            {"reply_time_s", timed && times.count > 0 ? QJsonValue(replyTimes) : QJsonValue()},
            {"weight", heardWeightJson(device.lastWeight ? device.lastWeight->weight() : std::nullopt)}};
}

// `first` and `end` count from the first message that is held.
QJsonArray heardMessagesJson(const TrafficHistory& history, bool timed, qint64 first, qint64 end)
{
    QJsonArray messages;
    for (qint64 index = first; index < end; ++index) {
        const TrafficMessage& message = history.held()[index];
        const std::optional<Value> value = message.value();
        const qint64 partner = index + message.partner;
        QJsonObject json{
            {"time_s", timed ? QJsonValue(toSeconds(message.time - history.held().front().time)) : QJsonValue()},
            {"protocol", heardOrNull(givenText(message.protocol()))},
            {"address", heardOrNull(message.address)},
            {"kind", messageKindName(message.kind)},
            {"key", heardOrNull(givenText(message.key()))},
            {"value", value ? std::visit([](const auto& held) { return QJsonValue(held); }, *value) : QJsonValue()},
            {"text", heardOrNull(givenText(message.text()))},
            {"bytes", message.rawText()},
            {"checksum", checksumName(message.checksum)},
            {"partner", message.partner != 0 && partner >= 0 ? QJsonValue(partner) : QJsonValue()},
            {"weight", heardWeightJson(message.weight())}};
        if (history.buses().size() > 1) {
            json.insert("bus", history.buses()[message.bus].name);
        }
        messages.append(json);
    }
    return messages;
}

QString heardMessagesText(const TrafficHistory& history, bool timed, qint64 first, qint64 end)
{
    QString lines;
    for (qint64 index = first; index < end; ++index) {
        const TrafficMessage& message = history.held()[index];
        QStringList cells;
        if (timed) {
            cells << localFixed(toSeconds(message.time - history.held().front().time), 4).rightJustified(9);
        }
        if (history.buses().size() > 1) {
            cells << history.buses()[message.bus].name;
        }
        const QString arrow = message.isRequest() ? "→" : "←";
        cells << message.protocol().leftJustified(13) << (message.family != nullptr ? arrow : "?")
              << (message.address ? QString::number(*message.address) : QString()).rightJustified(3)
              << message.text().simplified().leftJustified(44) << message.rawText();
        lines += cells.join("  ") + '\n';
    }
    return lines;
}

QString heardDevicesText(const std::vector<HeardDevice>& devices, const TrafficHistory& history, bool timed)
{
    std::vector<QStringList> rows{{Tr::tr("Protocol"), Tr::tr("Address"), Tr::tr("Model"), Tr::tr("Serial number"),
                                   Tr::tr("Replies"), Tr::tr("Unanswered"), Tr::tr("Damaged"), Tr::tr("Reply time"),
                                   Tr::tr("Last weight")}};
    for (const HeardDevice& device : devices) {
        const ReplyTimes& times = device.replyTimes;
        const QString replyTime =
            Tr::tr("%1 ms, at most %2")
                .arg(localFixed(1000 * toSeconds(times.mean()), 1), localFixed(1000 * toSeconds(times.longest), 1));
        const QString bus = history.buses().size() > 1 ? history.buses()[device.bus].name + ": " : QString();
        rows.push_back({bus + device.family->info().protocol, device.address ? QString::number(*device.address) : "-",
                        device.identity.model, device.identity.serial.value_or("-"), QString::number(device.replies),
                        QString::number(device.unanswered), QString::number(device.damaged),
                        timed && times.count > 0 ? replyTime : "-",
                        device.lastWeight ? valueText(*device.lastWeight) : "-"});
    }
    return devices.empty() ? Tr::tr("No device was heard.") : columns(rows);
}

QString heardSummaryText(const TrafficDecoder& traffic, const std::vector<Finding>& findings)
{
    const ProtocolVerdict verdict = traffic.verdict();
    QStringList lines;
    if (std::ranges::find(findings, verdict.text, &Finding::message) == findings.end()) {
        lines << verdict.text;
    }
    for (const HeardBus& bus : traffic.history().buses()) {
        if (const std::optional<double> load = bus.load()) {
            lines << (traffic.history().buses().size() > 1 ? bus.name + ": " : QString()) +
                         Tr::tr("Bus load: %1 %, at most %2 %.")
                             .arg(localFixed(100 * *load, 1), localFixed(100 * *bus.peakLoad(), 1));
        }
    }
    for (const Finding& finding : findings) {
        lines << severityText(finding.severity) + ": " + finding.message;
    }
    if (findings.empty() && !verdict.recognised.empty()) {
        lines << Tr::tr("No fault was seen in this traffic.");
    }
    return lines.join('\n');
}

} // namespace

Outcome trafficOutcome(const TrafficDecoder& traffic, const std::vector<Finding>& findings,
                       const TrafficListing& listing)
{
    const TrafficHistory& history = traffic.history();
    const std::vector<HeardDevice> heard = listing.devices ? *listing.devices : traffic.devices();
    const Families recognised = traffic.verdict().recognised;
    QJsonArray devices;
    QJsonArray conflicts;
    for (const HeardDevice& device : heard) {
        devices.append(heardDeviceJson(device, history.buses()[device.bus], listing.timed));
        if (device.answersTwice() || device.alwaysCollides()) {
            conflicts.append(devices.last());
        }
    }
    QJsonArray buses;
    for (const HeardBus& bus : history.buses()) {
        buses.append(QJsonObject{{"name", bus.name},
                                 {"baud", heardOrNull(bus.baud)},
                                 {"messages", static_cast<qint64>(bus.messages)},
                                 {"load", heardOrNull(bus.load())},
                                 {"peak_load", heardOrNull(bus.peakLoad())}});
    }
    QJsonArray protocols;
    for (const Family* family : recognised) {
        protocols.append(family->info().protocol);
    }
    Outcome outcome{{{"protocols", protocols},
                     {"buses", buses},
                     {"devices", devices},
                     {"conflicts", conflicts},
                     {"findings", toJson(findings)}},
                    heardDevicesText(heard, history, listing.timed) + "\n\n" + heardSummaryText(traffic, findings),
                    recognised.empty() ||
                        std::ranges::find(findings, Severity::Fault, &Finding::severity) != findings.end()};
    if (listing.messages && listing.json) {
        outcome.json.insert("messages", heardMessagesJson(history, listing.timed, 0, std::ssize(history.held())));
    } else if (listing.messages && !history.held().empty()) {
        outcome.text = heardMessagesText(history, listing.timed, 0, std::ssize(history.held())) + '\n' + outcome.text;
    }
    return outcome;
}

Result<Outcome> printWithMessages(const Outcome& summary, const TrafficHistory& history, const TrafficListing& listing,
                                  const std::stop_token& stop)
{
    constexpr qint64 atOnce = 1000;
    const auto compactText = [](const QJsonDocument& json) {
        return QString::fromUtf8(json.toJson(QJsonDocument::Compact));
    };
    const qint64 count = std::ssize(history.held());
    if (listing.json) {
        printPart(compactText(QJsonDocument(summary.json)).chopped(1) + R"(,"messages":[)");
    }
    for (qint64 first = 0; first < count && !outputHasEnded() && !stop.stop_requested(); first += atOnce) {
        const qint64 end = std::min(first + atOnce, count);
        if (listing.json) {
            const QJsonDocument some(heardMessagesJson(history, listing.timed, first, end));
            printPart((first > 0 ? "," : "") + compactText(some).sliced(1).chopped(1));
        } else {
            printPart(heardMessagesText(history, listing.timed, first, end));
        }
    }
    // A list that was stopped stays open, so that no script takes it for the whole.
    if (stop.stop_requested()) {
        printPart("\n");
        return cancelled();
    }
    print(listing.json ? QString("]}") : (count > 0 ? "\n" : "") + summary.text);
    return Outcome{.answerIsNo = summary.answerIsNo};
}

} // namespace steelyard::cli
