#include "core/changes/console.h"

#include "core/base/tr.h"
#include "core/changes/backup.h"
#include "core/changes/journal.h"
#include "core/traffic/traffic_decoder.h"

namespace steelyard {

namespace {

constexpr Duration rawPatience = 600ms;
constexpr qsizetype mostRawReplies = 50;

// Decodes all that has followed the request.
QStringList decodedReplies(TrafficDecoder& decoder)
{
    decoder.finish();
    QStringList lines;
    for (const TrafficMessage& message : decoder.history().held()) {
        if (message.sender != Sender::Master && lines.size() < mostRawReplies) {
            const QString text = message.text().simplified();
            const QString meaning = text.isEmpty() ? Tr::tr("not understood") : text;
            lines << QString("%1    %2").arg(meaning, message.can ? message.rawText() : shownBytes(message.bytes()));
        }
    }
    return lines;
}

RawReplies serialReplies(const Family& family, const QByteArray& request, const QByteArray& heard)
{
    if (heard.isEmpty()) {
        return {};
    }
    TrafficDecoder decoder({}, {.family = &family});
    decoder.addBytes({}, request, Sender::Master);
    decoder.addBytes({}, heard, Sender::Device);
    return {{QString("%1    %2").arg(printable(heard.left(200)), heard.left(200).toHex(' ').toUpper())},
            decodedReplies(decoder)};
}

// Lets the driver read the key, and gives what came back when it last sent that request. Nothing if it never did.
Result<std::optional<QByteArray>> askThroughDriver(Device& device, const QString& key, const QByteArray& request)
{
    Line& line = device.line();
    std::uint64_t cursor = 0;
    line.traffic().takeNew(cursor);
    const Result<Value> value = device.read(device.parameters().at(key));
    if (!value && !concernsOneKey(device, value.error())) {
        return fail(value.error());
    }
    std::optional<QByteArray> heard;
    bool answering = false;
    for (const TrafficEntry& entry : line.traffic().takeNew(cursor)) {
        if (entry.port != line.port().name) {
            continue;
        }
        const auto& bytes = std::get<QByteArray>(entry.payload);
        if (entry.direction == TrafficEntry::Direction::Sent) {
            answering = bytes == line.serial().withChecksum(request);
            heard = answering ? QByteArray() : heard;
        } else if (answering) {
            *heard += bytes;
        }
    }
    return heard;
}

Result<RawReplies> exchangeRaw(Line& line, const Family& family, const QByteArray& bytes, const QString& meaning)
{
    SerialChannel& channel = line.serial();
    SY_TRY(channel.send(channel.withChecksum(bytes), meaning));
    SY_ASSIGN(const QByteArray heard, channel.listen(rawPatience));
    // It may have chosen another device, or started a stream.
    channel.selection.reset();
    channel.listenAgain();
    return serialReplies(family, channel.withChecksum(bytes), heard);
}

Result<RawReplies> exchangeRaw(Line& line, const Family& family, const CanFrame& frame, const QString& meaning)
{
    QStringList replies;
    TrafficDecoder decoder({}, {.family = &family});
    decoder.addFrame({}, frame, Sender::Master);
    SY_TRY(line.can().send(frame, meaning));
    line.can().addListener(&replies, [&](const CanFrame& heard, Instant /*at*/) -> std::optional<QString> {
        if (replies.size() < mostRawReplies) {
            replies << TrafficEntry{.payload = heard}.rawText();
            decoder.addFrame({}, heard);
        }
        return std::nullopt;
    });
    const Result<bool> listened = line.can().listenUntil(line.now() + rawPatience);
    line.can().removeListener(&replies);
    return listened.map([&](bool /*heard*/) { return RawReplies{replies, decodedReplies(decoder)}; });
}

} // namespace

Result<RawCommand> prepareRaw(Session& session, const Store& store, const QString& text)
{
    SY_ASSIGN(const RawMessage message, session.family().rawMessage(text.trimmed(), session.link()));
    RawCommand command{.text = text.trimmed(), .message = message};
    if (message.onlyAsks) {
        return command;
    }
    return session.run([&](Connection& connection) -> Result<RawCommand> {
        SY_ASSIGN(const Seal seal, connection.device().seal());
        SY_ASSIGN(const DeviceRecord device, recordOf(store, connection));
        command.consequences = sealConsequences(seal, device.sealed, Trait::Metrological, false);
        command.consequences.unchecked = true;
        command.consequences.notes << Tr::tr("This is sent unchecked. It may change the weighing, move a seal counter "
                                             "or put the device out of reach, and only a backup can take it back.");
        return command;
    });
}

Result<RawReplies> sendRaw(Session& session, const Store& store, const RawCommand& command, const Consent& consent)
{
    SY_TRY(session.checkNotHeld());
    SY_TRY(command.consequences.check(consent));
    return session.run([&](Connection& connection) -> Result<RawReplies> {
        if (!command.message.onlyAsks) {
            SY_ASSIGN(const DeviceRecord device, recordOf(store, connection));
            SY_TRY(backUpBeforeChange(connection, store, device, BackupNeed::OnceADay));
            connection.noteChange();
            SY_TRY(Journal(store).note(device, Tr::tr("console: %1").arg(command.text)));
            if (command.consequences.breaksSeal) {
                SY_TRY(markSealed(store, device.key, false));
            }
        }
        connection.device().release(); // so that the answer is the one that any other program would get
        SY_TRY(connection.verify());   // which also leaves the line tuned to this device
        if (const RawMessage& message = command.message; !message.guardedKey.isEmpty()) {
            SY_ASSIGN(const std::optional<QByteArray> heard,
                      askThroughDriver(connection.device(), message.guardedKey, std::get<QByteArray>(message.payload)));
            if (heard) {
                const QByteArray request =
                    connection.device().line().serial().withChecksum(std::get<QByteArray>(message.payload));
                return serialReplies(session.family(), request, *heard);
            }
        }
        return std::visit(
            [&](const auto& payload) {
                return exchangeRaw(connection.device().line(), session.family(), payload, command.text);
            },
            command.message.payload);
    });
}

} // namespace steelyard
