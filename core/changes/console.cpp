#include "core/changes/console.h"

#include "core/base/tr.h"
#include "core/changes/backup.h"
#include "core/changes/journal.h"

namespace steelyard {

namespace {

constexpr Duration rawPatience = 600ms;
constexpr qsizetype mostRawReplies = 50;

QStringList replyLines(const QByteArray& heard)
{
    if (heard.isEmpty()) {
        return {};
    }
    return {QString("%1    %2").arg(printable(heard.left(200)), heard.left(200).toHex(' ').toUpper())};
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

Result<QStringList> exchangeRaw(Line& line, const QByteArray& bytes, const QString& meaning)
{
    SerialChannel& channel = line.serial();
    SY_TRY(channel.send(channel.withChecksum(bytes), meaning));
    SY_ASSIGN(const QByteArray heard, channel.listen(rawPatience));
    // It may have chosen another device, or started a stream.
    channel.selection.reset();
    channel.listenAgain();
    return replyLines(heard);
}

Result<QStringList> exchangeRaw(Line& line, const CanFrame& frame, const QString& meaning)
{
    QStringList replies;
    SY_TRY(line.can().send(frame, meaning));
    line.can().addListener(&replies, [&](const CanFrame& heard, Instant /*at*/) -> std::optional<QString> {
        if (replies.size() < mostRawReplies) {
            replies << TrafficEntry{.payload = heard}.rawText();
        }
        return std::nullopt;
    });
    const Result<bool> listened = line.can().listenUntil(line.now() + rawPatience);
    line.can().removeListener(&replies);
    return listened.map([&](bool /*heard*/) { return replies; });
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

Result<QStringList> sendRaw(Session& session, const Store& store, const RawCommand& command, const Consent& consent)
{
    SY_TRY(session.checkNotHeld());
    SY_TRY(command.consequences.check(consent));
    return session.run([&](Connection& connection) -> Result<QStringList> {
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
                return replyLines(*heard);
            }
        }
        return std::visit(
            [&](const auto& payload) { return exchangeRaw(connection.device().line(), payload, command.text); },
            command.message.payload);
    });
}

} // namespace steelyard
