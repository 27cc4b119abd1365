#include "core/bus/serial_channel.h"

#include "core/base/tr.h"
#include "core/bus/line.h"

#include <utility>

namespace steelyard {

namespace {

constexpr Duration firstListen = 250ms;
constexpr Duration usbBatch = 20ms;      // adapters hold bytes back for 16 ms
constexpr Duration lateReplyWindow = 2s; // how long after a time-out its reply is still feared
constexpr Duration linger = 50ms;
constexpr qsizetype longestReply = 40;
constexpr qsizetype mostBytesKept = 4096;

bool onlyPadding(const QByteArray& bytes)
{
    return std::ranges::all_of(bytes, [](char byte) { return byte == '\n' || byte == '\0'; });
}

} // namespace

QString printable(const QByteArray& bytes)
{
    return QString::fromLatin1(bytes).trimmed();
}

qsizetype lengthToCarriageReturn(const QByteArray& bytes)
{
    return bytes.indexOf('\r') + 1;
}

Result<SerialLink*> SerialChannel::link()
{
    SY_ASSIGN(Link* const opened, line_.link());
    if (std::exchange(generation_, line_.generation()) != line_.generation()) {
        format_.reset();
        selection.reset();
        listened_ = false;
    }
    return static_cast<SerialLink*>(opened);
}

Result<void> SerialChannel::tune(SerialFormat format)
{
    vacate();
    SY_ASSIGN(SerialLink* const port, link());
    if (format_ == format) {
        return {};
    }
    SY_TRY(format_ ? sayFarewell() : Result<void>());
    SY_TRY(line_.watch(port->configure(format)));
    format_ = format;
    selection.reset();
    manners_ = {};
    // Whatever waits now was received earlier, or at another rate.
    SY_TRY(listen(usbBatch));
    return {};
}

Result<void> SerialChannel::sayFarewell()
{
    constexpr Duration slowestReply = 300ms;
    if (farewell.isEmpty()) {
        return {};
    }
    selection.reset();
    const QByteArray bytes = std::exchange(farewell, {});
    const auto anyLine = [](const QByteArray& reply) { return std::optional(printable(reply)); };
    const Result<QByteArray> reply = command({.bytes = bytes,
                                              .meaning = printable(bytes),
                                              .timeout = slowestReply,
                                              .frameLength = lengthToCarriageReturn,
                                              .explain = anyLine});
    return reply || outcomeUnknown(reply) ? Result<void>() : fail(reply.error());
}

Result<void> SerialChannel::use(const SerialManners& manners)
{
    SY_TRY(tune(manners.format));
    SY_TRY(manners.selects ? Result<void>() : sayFarewell());
    const bool newcomer = !manners_.sameAs(manners);
    manners_ = manners;
    if (!listened_) {
        SY_TRY(checkFree());
    }
    if (newcomer && !manners.hush.isEmpty()) {
        selection.reset();
        SY_TRY(send(manners.hush, Tr::tr("clear the line")));
        SY_TRY(listen(manners.format.timeOf(manners.hush.size() + 8) + linger));
    }
    return {};
}

void SerialChannel::vacate()
{
    if (const auto yield = std::exchange(yield_, {})) {
        line_.uninterrupted(yield);
    }
}

Error SerialChannel::otherMaster(const QString& port)
{
    return {ErrorKind::OtherMaster,
            Tr::tr("Something else is talking on %1, most likely the site's indicator, so nothing was sent. "
                   "Disconnect it and try again. If there is none, a device is streaming at another baud rate: scan "
                   "for it.")
                .arg(port)};
}

Result<bool> SerialChannel::trafficGoesOn()
{
    for (int burst = 0; burst < 2; ++burst) {
        SY_TRY(listen(linger));
        SY_ASSIGN(const QByteArray more, receive(line_.now() + 1200ms));
        if (more.isEmpty()) {
            return false;
        }
    }
    return true;
}

// On two wires the request can collide with the stream that it is to end, so it is repeated at shifting moments.
Result<bool> SerialChannel::silence(const SerialManners& manners)
{
    selection.reset();
    for (int attempt = 0; attempt < 20; ++attempt) {
        SY_TRY(send(manners.endStream, Tr::tr("stop streaming")));
        SY_TRY(listen(linger + attempt * 700us));
        SY_ASSIGN(const QByteArray still, listen(2 * linger));
        if (still.isEmpty()) {
            doubt(); // the reply to that request may be slow
            return true;
        }
    }
    return false;
}

Result<void> SerialChannel::checkFree()
{
    SY_ASSIGN(const QByteArray heard, listen(firstListen));
    if (manners_.isStream && manners_.isStream(heard)) {
        SY_ASSIGN(const bool silent, silence(manners_));
        if (!silent) {
            return fail(ErrorKind::OtherMaster, Tr::tr("A device on %1 is streaming, and does not hear the request to "
                                                       "stop. Switch its power off and on.")
                                                    .arg(line_.port().name));
        }
    } else if (!heard.isEmpty()) {
        SY_ASSIGN(const bool busy, trafficGoesOn());
        if (busy) {
            return fail(otherMaster(line_.port().name));
        }
    }
    listened_ = true;
    return {};
}

Result<void> SerialChannel::send(const QByteArray& bytes, const QString& meaning)
{
    SY_ASSIGN(SerialLink* const port, link());
    line_.log(TrafficEntry::Direction::Sent, bytes, meaning);
    return line_.watch(port->write(bytes));
}

Result<QByteArray> SerialChannel::receive(Instant deadline)
{
    SY_ASSIGN(SerialLink* const port, link());
    SY_ASSIGN(QByteArray bytes, line_.watch(port->read(deadline, line_.stop())));
    if (line_.stop().stop_requested()) {
        doubt(); // the reply that was awaited is still to come
        return cancelled();
    }
    return bytes;
}

Result<QByteArray> SerialChannel::listen(Duration duration)
{
    const Instant deadline = line_.now() + duration;
    QByteArray heard;
    do {
        SY_ASSIGN(const QByteArray bytes, receive(deadline));
        heard += bytes.left(mostBytesKept - heard.size());
    } while (line_.now() < deadline);
    if (!heard.isEmpty()) {
        line_.log(TrafficEntry::Direction::Received, heard, Tr::tr("overheard"));
    }
    return heard;
}

bool SerialChannel::inDoubt() const
{
    return line_.now() < doubtUntil_;
}

void SerialChannel::doubt()
{
    doubtUntil_ = line_.now() + lateReplyWindow;
    selection.reset();
}

Result<void> SerialChannel::discardStray()
{
    SY_ASSIGN(const QByteArray stray, listen(manners_.gap));
    if (onlyPadding(stray)) {
        return {};
    }
    ++line_.counters().stray;
    if (!inDoubt()) {
        listened_ = false;
        SY_TRY(checkFree());
    }
    SY_TRY(listen(linger));
    doubt();
    return {};
}

Result<QByteArray> SerialChannel::awaitReply(const SerialRequest& request)
{
    const Instant deadline = line_.now() + format().timeOf(request.bytes.size() + longestReply) + request.timeout;
    QByteArray buffer;
    bool echoPossible = !request.replyMirrorsRequest || echoes_;
    bool echoed = false;
    bool garbled = false;
    do {
        SY_ASSIGN(const QByteArray bytes, receive(deadline));
        buffer += bytes;
        if (echoPossible && buffer.size() < request.bytes.size() && request.bytes.startsWith(buffer)) {
            continue;
        }
        if (std::exchange(echoPossible, false) && buffer.startsWith(request.bytes)) {
            buffer.remove(0, request.bytes.size());
            echoed = true;
        }
        while (const qsizetype length = request.frameLength(buffer)) {
            QByteArray frame = buffer.left(length);
            buffer.remove(0, length);
            const std::optional<QString> meaning = request.explain(frame);
            line_.log(TrafficEntry::Direction::Received, frame, meaning.value_or(Tr::tr("not understood")));
            if (!meaning) {
                garbled = true;
                continue;
            }
            if (!request.replyNamesRequest && (garbled || inDoubt() || !onlyPadding(buffer))) {
                SY_ASSIGN(const QByteArray more, listen(linger));
                if (!onlyPadding(buffer + more)) {
                    return fail(ErrorKind::Garbled, {}); // two replies: which is ours?
                }
            }
            if (!garbled && !request.replyMirrorsRequest) {
                echoes_ = echoed;
            }
            return frame;
        }
    } while (line_.now() < deadline && buffer.size() < mostBytesKept);
    if (!onlyPadding(buffer)) {
        line_.log(TrafficEntry::Direction::Received, buffer, Tr::tr("incomplete"));
        garbled = true;
    }
    return fail(garbled ? ErrorKind::Garbled : ErrorKind::NoReply, {});
}

Result<QByteArray> SerialChannel::command(const SerialRequest& request)
{
    SY_TRY(discardStray());
    SY_TRY(send(request.bytes, request.meaning));
    ++line_.counters().exchanges;
    Result<QByteArray> reply = awaitReply(request);
    if (!outcomeUnknown(reply)) {
        return reply;
    }
    doubt();
    if (failedWith(reply, ErrorKind::Garbled)) {
        ++line_.counters().garbled;
        return fail(ErrorKind::Garbled, Tr::tr("The reply to “%1” was garbled. Check the baud rate, the termination, "
                                               "and that no two devices share the address.")
                                            .arg(request.meaning));
    }
    ++line_.counters().timeouts;
    return fail(ErrorKind::NoReply,
                Tr::tr("No reply to “%1”. Check power, wiring, address and baud rate, or scan for the device.")
                    .arg(request.meaning));
}

Result<QByteArray> SerialChannel::askUntilRepeated(const SerialRequest& request)
{
    SY_ASSIGN(QByteArray previous, ask(request));
    for (int round = 0; round < 8; ++round) {
        SY_ASSIGN(const QByteArray reply, ask(request));
        if (std::exchange(previous, reply).trimmed() == reply.trimmed()) {
            return reply;
        }
        ++line_.counters().garbled;
    }
    return fail(ErrorKind::Garbled, Tr::tr("The replies to “%1” keep differing. The line is noisy, or two devices "
                                           "share the address.")
                                        .arg(request.meaning));
}

// After a time-out, a reply that does not name its request may be the late one. Then only the second of two answers
// in a row is believed.
Result<QByteArray> SerialChannel::ask(const SerialRequest& request, int attempts)
{
    bool answeredOnce = false;
    int silences = 0;
    for (int failures = 0;;) {
        Result<QByteArray> reply = command(request);
        if (reply && (request.replyNamesRequest || !inDoubt() || answeredOnce)) {
            return reply;
        }
        answeredOnce = reply.has_value();
        if (reply) {
            silences = 0;
            continue;
        }
        // A device that is heard, however badly, is worth more attempts than a silent one.
        silences += failedWith(reply, ErrorKind::NoReply) ? 1 : 0;
        if (!outcomeUnknown(reply) || silences >= attempts || ++failures >= 3 * attempts) {
            return reply;
        }
    }
}

} // namespace steelyard
