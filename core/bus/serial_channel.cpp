#include "core/bus/serial_channel.h"

#include "core/base/tr.h"
#include "core/bus/line.h"

namespace steelyard {

namespace {

constexpr Duration firstListen = 250ms;
constexpr Duration slowestPoll = 1200ms;
constexpr Duration quietAfterMaster = 3s;
constexpr Duration usbBatch = 20ms;      // adapters hold bytes back for 16 ms
constexpr Duration lateReplyWindow = 2s; // how long after a time-out its reply is still feared
constexpr Duration linger = 50ms;
constexpr qsizetype longestReply = 40;
constexpr qsizetype mostBytesKept = 4096;

bool onlyPadding(const QByteArray& bytes)
{
    return std::ranges::all_of(bytes, [](char byte) { return byte == '\n' || byte == '\0'; });
}

bool arrivedIntact(const SerialRequest& request, const QByteArray& heard)
{
    return request.isIntact ? request.isIntact(heard) : isLineOfText(heard);
}

} // namespace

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
    if (format_) {
        SY_TRY(deselect());
    }
    SY_TRY(line_.watch(port->configure(format)));
    format_ = format;
    selection.reset();
    lineSettings_ = {};
    // Whatever waits now was received earlier, or at another rate.
    SY_TRY(listen(usbBatch));
    return {};
}

Result<void> SerialChannel::deselect()
{
    constexpr Duration slowestReply = 300ms;
    if (deselectCommand.isEmpty()) {
        return {};
    }
    selection.reset();
    const QByteArray bytes = std::exchange(deselectCommand, {});
    const auto anyLine = [](const QByteArray& reply) { return std::optional(printable(reply)); };
    const Result<QByteArray> reply = command({.bytes = bytes,
                                              .meaning = printable(bytes),
                                              .timeout = slowestReply,
                                              .frameLength = lengthToCarriageReturn,
                                              .explain = anyLine});
    return reply || outcomeUnknown(reply) ? Result<void>() : fail(reply.error());
}

Result<void> SerialChannel::use(const LineSettings& lineSettings)
{
    SY_TRY(tune(lineSettings.format));
    if (!lineSettings.selects) {
        SY_TRY(deselect());
    }
    const bool newcomer = !lineSettings_.sameAs(lineSettings);
    lineSettings_ = lineSettings;
    if (!listened_) {
        SY_TRY(checkFree(firstListen));
    }
    if (newcomer && !lineSettings.clearBuffer.isEmpty()) {
        selection.reset();
        SY_TRY(discardStray());
        SY_TRY(send(lineSettings.clearBuffer, Tr::tr("clear the line")));
        SY_TRY(listen(lineSettings.format.timeOf(lineSettings.clearBuffer.size() + 8) + linger));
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

Error SerialChannel::yieldToMaster()
{
    masterHeard_ = true;
    return otherMaster(line_.port().name);
}

// All that is heard until two more bursts have come, or nothing if the line falls quiet before.
Result<std::optional<QByteArray>> SerialChannel::furtherTraffic()
{
    SY_ASSIGN(QByteArray heard, listen(linger));
    for (int burst = 0; burst < 2; ++burst) {
        SY_ASSIGN(const QByteArray start, receive(line_.now() + slowestPoll));
        if (start.isEmpty()) {
            return std::nullopt;
        }
        SY_ASSIGN(const QByteArray rest, listen(linger));
        heard += start + rest;
    }
    return heard;
}

Result<bool> SerialChannel::trafficGoesOn()
{
    return furtherTraffic().map([](const std::optional<QByteArray>& heard) { return heard.has_value(); });
}

// On two wires the request can collide with the stream that it is to end, so it is repeated at shifting moments.
Result<bool> SerialChannel::silence(const LineSettings& lineSettings)
{
    selection.reset();
    for (int attempt = 0; attempt < 20; ++attempt) {
        SY_TRY(send(lineSettings.endStream, Tr::tr("stop streaming")));
        SY_TRY(listen(linger + attempt * 700us));
        SY_ASSIGN(const QByteArray still, listen(2 * linger));
        bool silent = still.isEmpty();
        if (!silent && lineSettings.isStream && !lineSettings.isStream(still)) {
            SY_ASSIGN(const std::optional<QByteArray> more, furtherTraffic());
            if (more && !lineSettings.isStream(still + *more)) {
                return fail(yieldToMaster());
            }
            silent = !more;
        }
        if (silent) {
            expectLateReply(); // to that request
            return true;
        }
    }
    return false;
}

// The line is free if it stays quiet for that long, or if what is heard soon ends or is a stream that can be ended.
Result<void> SerialChannel::checkFree(Duration quiet)
{
    const Instant quietAt = line_.now() + (masterHeard_ ? quietAfterMaster : quiet);
    SY_ASSIGN(QByteArray heard, listen(firstListen));
    if (heard.isEmpty() && line_.now() < quietAt) {
        SY_ASSIGN(heard, receive(quietAt));
    }
    const auto isStream = [&] { return lineSettings_.isStream && lineSettings_.isStream(heard); };
    if (!heard.isEmpty() && !isStream()) {
        if (masterHeard_) {
            return fail(yieldToMaster());
        }
        SY_ASSIGN(const std::optional<QByteArray> more, furtherTraffic());
        heard += more.value_or(QByteArray());
        if (more && !isStream()) {
            return fail(yieldToMaster());
        }
    }
    masterHeard_ = false;
    if (isStream()) {
        LineSettings lineSettings = lineSettings_;
        lineSettings.endStream =
            lineSettings.endFoundStream ? lineSettings.endFoundStream(heard) : lineSettings.endStream;
        listened_ = false;
        SY_ASSIGN(endedStream_, silence(lineSettings));
        if (!endedStream_) {
            return fail(ErrorKind::OtherMaster, Tr::tr("A device on %1 is streaming, and does not hear the request to "
                                                       "stop. Switch its power off and on.")
                                                    .arg(line_.port().name));
        }
    }
    listened_ = true;
    return {};
}

QByteArray SerialChannel::withChecksum(const QByteArray& frame) const
{
    return lineSettings_.withChecksum ? lineSettings_.withChecksum(frame) : frame;
}

Result<void> SerialChannel::send(const QByteArray& bytes, const QString& meaning)
{
    if (masterHeard_) {
        SY_TRY(checkFree(quietAfterMaster));
    }
    SY_ASSIGN(SerialLink* const port, link());
    line_.log(TrafficEntry::Direction::Sent, bytes, meaning);
    return line_.watch(port->write(bytes));
}

Result<QByteArray> SerialChannel::receive(Instant deadline)
{
    SY_ASSIGN(SerialLink* const port, link());
    SY_ASSIGN(QByteArray bytes, line_.watch(port->read(deadline, line_.stop())));
    if (line_.stop().stop_requested()) {
        expectLateReply();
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

bool SerialChannel::awaitsLateReply() const
{
    return line_.now() < lateReplyUntil_;
}

void SerialChannel::expectLateReply()
{
    doubt();
    lateReplyUntil_ = doubtUntil_;
}

Result<void> SerialChannel::discardStray()
{
    constexpr qsizetype shortestPoll = 3;
    SY_ASSIGN(const QByteArray stray, listen(lineSettings_.gap));
    if (masterHeard_) {
        return checkFree(quietAfterMaster);
    }
    if (onlyPadding(stray) && !crowded_) {
        return {};
    }
    line_.counters().stray += onlyPadding(stray) ? 0 : 1;
    SY_ASSIGN(const QByteArray rest, listen(linger));
    if (std::exchange(crowded_, false) || stray.size() + rest.size() >= shortestPoll) {
        SY_TRY(checkFree(awaitsLateReply() ? firstListen : slowestPoll));
    }
    doubt();
    return {};
}

Result<QByteArray> SerialChannel::awaitReply(const SerialRequest& request, ReplyFinder& finder)
{
    const Instant deadline = line_.now() + format().timeOf(request.bytes.size() + longestReply) + request.timeout;
    int others = 0; // frames that are no answer
    const auto countFrames = [&](int more) {
        const int damagedEcho = echoes_ && !finder.echoed() ? 1 : 0;
        crowded_ = others + more > 1 + damagedEcho;
    };
    do {
        SY_ASSIGN(const QByteArray bytes, receive(deadline));
        finder.add(bytes);
        while (const std::optional<ReplyFinder::Frame> frame = finder.next()) {
            line_.log(TrafficEntry::Direction::Received, frame->bytes,
                      frame->meaning.value_or(Tr::tr("not understood")));
            if (!frame->meaning) {
                ++others;
                continue;
            }
            if (!request.replyNamesRequest && (others > 0 || inDoubt() || !onlyPadding(finder.rest()))) {
                SY_ASSIGN(const QByteArray more, listen(linger));
                finder.add(more);
                if (!onlyPadding(finder.rest())) {
                    crowded_ = finder.rest().size() > 1;
                    return fail(ErrorKind::Garbled, {}); // two replies: which is ours?
                }
            }
            countFrames(1);
            if (others == 0 && !request.replyMirrorsRequest) {
                echoes_ = finder.echoed();
            }
            return frame->bytes;
        }
    } while (line_.now() < deadline && finder.heard().size() < mostBytesKept);
    if (!onlyPadding(finder.rest())) {
        line_.log(TrafficEntry::Direction::Received, finder.rest(), Tr::tr("not understood"));
    }
    countFrames(finder.rest().size() > longestReply ? 2 : 0);
    // A lone byte is the adapter's doing, and no device's.
    return fail(finder.heard().size() > 1 && !onlyPadding(finder.heard()) ? ErrorKind::Garbled : ErrorKind::NoReply,
                {});
}

Result<QByteArray> SerialChannel::command(const SerialRequest& request)
{
    SY_TRY(discardStray());
    SY_TRY(send(request.bytes, request.meaning));
    ++line_.counters().exchanges;
    ReplyFinder finder(request, !request.replyMirrorsRequest || echoes_);
    Result<QByteArray> reply = awaitReply(request, finder);
    heard_ = finder.heard();
    if (!outcomeUnknown(reply)) {
        return reply;
    }
    if (request.unanswered) {
        request.unanswered(heard_);
    }
    if (failedWith(reply, ErrorKind::NoReply)) {
        expectLateReply();
        ++line_.counters().timeouts;
        return fail(ErrorKind::NoReply,
                    Tr::tr("No reply to “%1”. Check power, wiring, address and baud rate, or scan for the device.")
                        .arg(request.meaning));
    }
    doubt();
    ++line_.counters().garbled;
    if (arrivedIntact(request, heard_)) {
        return fail(ErrorKind::Garbled, oddReply(request.meaning, shownBytes(heard_)).message);
    }
    return fail(ErrorKind::Garbled, Tr::tr("The reply to “%1” was garbled: “%2”. Check the baud rate, the termination, "
                                           "and that no two devices share the address.")
                                        .arg(request.meaning, shownBytes(heard_)));
}

Result<QByteArray> SerialChannel::askUntilRepeated(const SerialRequest& request)
{
    SY_ASSIGN(QByteArray previous, ask(request));
    for (int round = 0; round < 8; ++round) {
        SY_ASSIGN(QByteArray reply, ask(request));
        if (std::exchange(previous, reply).trimmed() == reply.trimmed()) {
            return reply;
        }
        ++line_.counters().garbled;
    }
    return fail(ErrorKind::Garbled,
                Tr::tr("The replies to “%1” keep differing; the last was “%2”. The line is noisy, or two devices "
                       "share the address.")
                    .arg(request.meaning, shownBytes(previous)));
}

// After a time-out, a reply that does not name its request may be the late one. Then only the second of two answers
// in a row is believed.
Result<QByteArray> SerialChannel::askUntilAnswered(const SerialRequest& request, int attempts)
{
    // Noise can do the same damage twice, as by losing any one of seven zeros. A reading that moves is never the same.
    constexpr int alikeToBeOdd = 3;
    constexpr int intactToBeOdd = 6;
    bool answeredOnce = false;
    int silences = 0;
    QByteArrayList intact;
    for (int failures = 0;;) {
        Result<QByteArray> reply = command(request);
        if (reply && (request.replyNamesRequest || !inDoubt() || answeredOnce)) {
            return reply;
        }
        answeredOnce = reply.has_value();
        if (reply) {
            silences = 0;
            intact.clear();
            continue;
        }
        if (failedWith(reply, ErrorKind::Garbled) && arrivedIntact(request, heard_)) {
            intact << heard_;
            if (intact.count(heard_) == alikeToBeOdd || intact.size() == intactToBeOdd) {
                return fail(oddReply(request.meaning, shownBytes(heard_)));
            }
        }
        // A device that is heard, however badly, is worth more attempts than a silent one.
        silences += failedWith(reply, ErrorKind::NoReply) ? 1 : 0;
        if (!outcomeUnknown(reply) || silences >= attempts || ++failures >= 3 * attempts) {
            return reply;
        }
    }
}

Result<QByteArray> SerialChannel::ask(const SerialRequest& request, int attempts)
{
    const LineCounters before = line_.counters();
    const auto othersAnswered = [&] { return request.answersOthers && request.answersOthers(); };
    Result<QByteArray> reply = askUntilAnswered(request, attempts);
    if (failedWith(reply, ErrorKind::NoReply) && othersAnswered()) {
        reply = askUntilAnswered(request, attempts); // the device may have come back just now
        if (failedWith(reply, ErrorKind::NoReply) && othersAnswered()) {
            reply = fail(ErrorKind::OddReply,
                         Tr::tr("The device answers other questions, but not “%1”.").arg(request.meaning));
        }
    }
    if (const QByteArray heard = heard_; failedWith(reply, ErrorKind::Garbled) && othersAnswered()) {
        reply.error().message = Tr::tr("The replies to “%1” are garbled (“%2”), although others are not. Two devices "
                                       "may share the address.")
                                    .arg(request.meaning, shownBytes(heard));
    }
    if (failedWith(reply, ErrorKind::OddReply)) {
        // The line is not to blame for these.
        line_.counters().garbled = before.garbled;
        line_.counters().timeouts = before.timeouts;
    }
    return reply;
}

} // namespace steelyard
