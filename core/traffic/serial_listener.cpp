#include "core/traffic/bus_listeners.h"

namespace steelyard {

namespace {

// Longer than the batches of a USB adapter.
constexpr Duration pauseThatEndsAFrame = 80ms;
constexpr Duration serialReadPatience = 1s;
constexpr Duration serialCommandPatience = 7s; // a cell may wait five seconds for the load to rest
constexpr qsizetype mostBytesInUnknownMessage = 32;
constexpr std::size_t mostMessagesHeld = 16;

// Line ends that a protocol does not need, and what a driver makes as it turns on or off.
bool isLineFiller(const QByteArray& bytes)
{
    const auto fills = [](char byte) { return byte == '\r' || byte == '\n' || byte == '\0' || byte == '\xFF'; };
    return bytes.size() <= 3 && std::ranges::all_of(bytes, fills);
}

} // namespace

SerialListener::SerialListener(TrafficHistory& history, int bus, std::vector<FollowedProtocol>& protocols, bool named)
    : history_(history), bus_(static_cast<std::uint8_t>(bus)), protocols_(protocols),
      leader_(named && !protocols.empty() ? &protocols.front() : nullptr)
{}

void SerialListener::add(Duration time, const QByteArray& bytes, Sender sender)
{
    // The time is that of the last byte, so the line was not quiet for all of the time since the chunk before.
    const std::optional<int> baud = history_.buses_[bus_].baud;
    if (!live) {
        advanceTo(time - Duration(11'000'000'000LL / baud.value_or(4800)) * bytes.size());
    }
    takeBytes({time}, bytes, sender);
}

// They are taken in turns, as on a sound bus. That is a guess, so a reply that names nobody then gives no weight.
void SerialListener::addTogether(Duration time, const QByteArray& requests, const QByteArray& replies)
{
    constexpr Duration batchOfAnAdapter = 16ms;
    const Duration patience = history_.buses_[bus_].replyTimes.mean() + batchOfAnAdapter;
    const Wire& devicesPair = wires_.at(static_cast<std::size_t>(Sender::Device));
    for (qsizetype asked = 0, replied = 0; asked < requests.size() || replied < replies.size();) {
        const bool allAsked = asked == requests.size();
        const bool due = !devicesPair.bytes.isEmpty() || (awaitsReply() && time - exchange_->asked.time < patience);
        if (replied < replies.size() && (due || allAsked)) {
            // It is no guess where only the end of one request came with it.
            const bool known =
                allAsked && exchange_ && exchange_->began < time && exchange_->asked.time == time && !missed_;
            takeBytes({time, !known}, replies.mid(replied++, 1), Sender::Device);
        } else {
            takeBytes({time}, requests.mid(asked++, 1), Sender::Master);
        }
    }
}

bool SerialListener::awaitsReply() const
{
    return exchange_ && exchange_->request.expectsReply && !exchange_->answered &&
           std::ranges::none_of(held_, [this](const TrafficMessage& held) { return belongsToRequest(held); });
}

void SerialListener::takeBytes(Arrival arrival, const QByteArray& bytes, Sender sender)
{
    // A CR that clears the line, with the text request after it, can pass for the start of a frame to address 13. Once
    // a device replies, it is not.
    const QByteArray& asked = wires_.at(static_cast<std::size_t>(Sender::Master)).bytes;
    if (sender == Sender::Device && asked.startsWith('\r') && asked.endsWith('\r')) {
        cutFrames(Sender::Master, true);
    }
    // Whoever speaks on the other pair has finished what stands here, unless it is the start of a frame.
    for (const Sender other : {Sender::Master, Sender::Device}) {
        const QByteArray& waiting = wires_.at(static_cast<std::size_t>(other)).bytes;
        if (other != sender &&
            (waiting.isEmpty() ||
             (leader_ != nullptr && leader_->conversation->matchBytes(waiting, false).fit == Fit::No))) {
            cutFrames(other, true);
            takeSkipped(other);
        }
    }
    lastByte_ = arrival.time;
    Wire& wire = wires_.at(static_cast<std::size_t>(sender));
    constexpr qsizetype slice = 64;
    for (qsizetype start = 0; start < bytes.size(); start += slice) {
        const QByteArray part = bytes.mid(start, slice);
        wire.bytes += part;
        wire.arrivals.insert(wire.arrivals.end(), static_cast<std::size_t>(part.size()), arrival);
        cutFrames(sender, false);
    }
}

SerialListener::Choice SerialListener::choose(const Wire& wire, bool ended)
{
    const bool afterText = !wire.skipped.isEmpty() && wire.skipped.back() > ' ' && wire.skipped.back() <= '~';
    Choice own;
    if (leader_ != nullptr) {
        own = {leader_, leader_->conversation->matchBytes(wire.bytes, afterText)};
        if (own.match.fit == Fit::Strong || (own.match.fit == Fit::NotYet && !ended)) {
            return own;
        }
    }
    Choice best;
    FollowedProtocol* weak = nullptr;
    SerialMatch weakMatch;
    bool unfinished = false;
    for (FollowedProtocol& protocol : protocols_) {
        const SerialMatch match =
            &protocol == leader_ ? SerialMatch() : protocol.conversation->matchBytes(wire.bytes, afterText);
        unfinished |= match.fit == Fit::NotYet;
        if (match.fit == Fit::Strong && best.protocol != nullptr) {
            ++best.protocol->evidence->ambiguous;
            ++protocol.evidence->ambiguous;
            best.ambiguous = true;
        } else if (match.fit == Fit::Strong) {
            best = {&protocol, match};
        } else if (match.fit == Fit::Weak && leader_ == nullptr) {
            weak = &protocol;
            weakMatch = match;
        }
    }
    if (best.protocol != nullptr) {
        return best;
    }
    if (own.match.fit == Fit::Weak) {
        return own;
    }
    if (unfinished && !ended) {
        return {.match = {Fit::NotYet}};
    }
    // Before any protocol has shown itself, a shape alone counts only at the very start of the traffic.
    const bool atStart = wire.skipped.isEmpty() && history_.buses_[bus_].unknownBytes == 0;
    return atStart ? Choice{weak, weakMatch} : Choice();
}

void SerialListener::cutFrames(Sender sender, bool ended)
{
    Wire& wire = wires_.at(static_cast<std::size_t>(sender));
    while (!wire.bytes.isEmpty()) {
        const Choice choice = choose(wire, ended);
        if (choice.match.fit == Fit::NotYet) {
            return;
        }
        const qsizetype length = choice.protocol != nullptr ? choice.match.length : 1;
        const Duration time = wire.arrivals[static_cast<std::size_t>(length - 1)].time;
        if (choice.protocol == nullptr) {
            wire.skipped += wire.bytes.front();
            wire.skippedAt = time;
            if (wire.skipped.size() >= mostBytesInUnknownMessage) {
                takeSkipped(sender);
            }
        } else {
            takeSkipped(sender);
            TrafficMessage message{
                .time = time, .data = MessageBytes(wire.bytes.left(length)), .sender = sender, .bus = bus_};
            if (choice.ambiguous) {
                message.kind = MessageKind::Ambiguous;
                held_.push_back(std::move(message));
            } else {
                const bool strong = choice.match.fit == Fit::Strong;
                ++(strong ? choice.protocol->evidence->strong : choice.protocol->evidence->weak);
                choice.protocol->evidence->bytes += length;
                leader_ = strong ? choice.protocol : leader_;
                takeFrame(std::move(message), *choice.protocol, wire.arrivals.front());
            }
        }
        wire.bytes.remove(0, length);
        wire.arrivals.erase(wire.arrivals.begin(), wire.arrivals.begin() + length);
        if (held_.size() >= mostMessagesHeld) {
            settle(time);
        }
    }
}

void SerialListener::takeSkipped(Sender sender)
{
    Wire& wire = wires_.at(static_cast<std::size_t>(sender));
    if (wire.skipped.isEmpty()) {
        return;
    }
    const QByteArray bytes = std::exchange(wire.skipped, {});
    TrafficMessage message{.time = wire.skippedAt, .data = MessageBytes(bytes), .sender = sender, .bus = bus_};
    if (!isLineFiller(bytes) && leader_ != nullptr) {
        const bool awaited = sender != Sender::Master && awaitsReply();
        if (awaited) {
            message.family = exchange_->request.family;
            message.address = exchange_->request.address;
            message.subject = exchange_->request.subject;
            message.kind = MessageKind::Damaged;
        } else if (lastStreamer_ != nullptr && sender != Sender::Master) {
            message.family = lastStreamer_->family;
            message.address = std::exchange(lastStreamer_, nullptr)->address;
            message.subject = noSubject;
            message.kind = MessageKind::Damaged;
        }
        // These bytes may hold a request, and then the next reply is not for the last one that was understood.
        if (sender != Sender::Device || sender == requestWire_) {
            held_.push_back(std::move(message));
            endExchange(wire.skippedAt);
            leader_->conversation->noteDamage(awaited);
            order_.noteDamage();
            return;
        }
    }
    held_.push_back(std::move(message));
}

void SerialListener::takeFrame(TrafficMessage message, FollowedProtocol& protocol, Arrival began)
{
    message.family = protocol.family;
    const bool open = exchange_ && exchange_->request.family == protocol.family;
    const TrafficMessage* const request = open ? &exchange_->request : nullptr;
    const bool repeats = open && message.data == request->data;
    const bool acknowledged = open && (exchange_->answered || std::ranges::any_of(held_, &TrafficMessage::isReply));
    // Where a request is its own acknowledgement, its third appearance is a new request.
    const bool anew = repeats && acknowledged && request->sender == message.sender;
    protocol.conversation->readBytes(message, anew ? nullptr : request);
    if (repeats && request->sender == Sender::Master && message.sender == Sender::Device &&
        (message.isRequest() || acknowledged)) {
        held_.push_back(TrafficMessage{.time = message.time,
                                       .family = message.family,
                                       .data = message.data,
                                       .address = request->address,
                                       .kind = MessageKind::Echo,
                                       .sender = message.sender,
                                       .bus = bus_});
    } else if (message.isRequest()) {
        takeRequest(std::move(message), began.time);
    } else if (message.kind == MessageKind::Stream) {
        if (exchange_ && exchange_->request.expectsReply) {
            held_.push_back(std::move(message)); // a frame that was on its way as the request went out
            return;
        }
        endExchange(message.time);
        lastStreamer_ = &history_.deviceOf(message);
        append(std::move(message));
    } else if (message.expectsReply) {
        // A request with a wrong checksum ends the exchange before it, and begins none.
        endExchange(message.time);
        append(std::move(message));
    } else {
        // A reply that began before its request had ended is the reply to an earlier one.
        const bool early = open && request->sender != message.sender && began.time < request->time;
        if ((early || began.unordered || order_.isOutOfTurn()) && !message.namesSender) {
            message.doubt = WeightDoubt::SenderUnknown;
        }
        held_.push_back(std::move(message));
    }
}

void SerialListener::takeRequest(TrafficMessage request, Duration began)
{
    endExchange(request.time);
    lastStreamer_ = nullptr;
    requestWire_ = request.sender;
    order_.add(request);
    exchange_ =
        Exchange{request, {history_.end(), request.time, request.subject, request.kind == MessageKind::Read}, began};
    append(std::move(request));
}

bool SerialListener::belongsToRequest(const TrafficMessage& message) const
{
    return exchange_ && (message.isReply() || message.kind == MessageKind::Damaged) &&
           message.family == exchange_->request.family && message.subject == exchange_->request.subject &&
           (message.address == exchange_->request.address || !exchange_->request.address);
}

// A reply that comes much sooner than replies do, and is followed at once by the next request, may be the one before.
bool SerialListener::mayBeLate(const TrafficMessage& reply, Duration now) const
{
    const Duration usual = history_.buses_[bus_].replyTimes.mean();
    return overdue_ != nullptr && !reply.namesSender && 4 * (reply.time - exchange_->asked.time) < 3 * usual &&
           now - reply.time < usual;
}

// On a line where replies have come late, none that follows a missed reply is known to be its request's.
bool SerialListener::mayBeShifted(Duration now) const
{
    constexpr Duration remembered = 60s;
    return shiftSeenAt_ && now - *shiftSeenAt_ < remembered && missed_;
}

// A reply too many has come, so those since the missed one may each have been credited to the next address.
void SerialListener::noteShift(Duration now)
{
    shiftSeenAt_ = now;
    missedDevice_->noteLateReply();
    for (std::int64_t number = missed_.value().number; number < history_.end(); ++number) {
        TrafficMessage* const earlier = history_.edit(number);
        if (earlier != nullptr && earlier->bus == bus_ && earlier->hasWeight() && !earlier->namesSender) {
            earlier->doubt = WeightDoubt::SenderUnknown;
            history_.deviceOf(*earlier).lastWeight.reset();
        }
    }
    missed_.reset();
}

void SerialListener::settle(Duration now)
{
    const auto whole = [this](const TrafficMessage& held) { return held.isReply() && belongsToRequest(held); };
    const auto replies = std::ranges::count_if(held_, whole) + (exchange_ && exchange_->answered ? 1 : 0);
    const bool twice = replies > 1 && std::ranges::any_of(held_, whole);
    bool stillInDoubt = false;
    if (missed_ && now - missed_->time > serialReadPatience) {
        missed_.reset();
    }
    const auto nameless = [&](const TrafficMessage& held) { return whole(held) && !held.namesSender; };
    if (twice && overdue_ != nullptr) {
        overdue_->noteLateReply();
        missed_.reset();
    } else if (twice && missed_ && std::ranges::any_of(held_, nameless)) {
        noteShift(now);
    } else if (twice && exchange_->request.address) {
        HeardDevice& device = history_.deviceOf(exchange_->request);
        ++device.doubled;
        device.requestsAtDoubling = device.requests;
    }
    for (TrafficMessage& message : std::exchange(held_, {})) {
        if (belongsToRequest(message)) {
            const bool late = !twice && mayBeLate(message, now);
            stillInDoubt |= late;
            if (late || ((twice || mayBeShifted(now)) && !message.namesSender)) {
                message.doubt = WeightDoubt::SenderUnknown;
            }
            if (!std::exchange(exchange_->answered, true)) {
                history_.pair(exchange_->asked, message, history_.deviceOf(message));
                history_.deviceOf(exchange_->request).unansweredInARow = 0;
            }
        } else if (message.isReply() && overdue_ != nullptr && message.address == overdue_->address) {
            overdue_->noteLateReply();
        }
        append(std::move(message));
    }
    if (exchange_ && exchange_->answered && !stillInDoubt) {
        overdue_ = nullptr;
    }
}

void SerialListener::append(TrafficMessage message)
{
    const bool damagedRequest = message.kind == MessageKind::Damaged && message.expectsReply;
    history_.buses_[bus_].damagedRequests += damagedRequest ? 1 : 0;
    // A frame that names nobody is a device's own only where no other device can have sent it.
    const bool owned = message.address || message.expectsReply || message.kind == MessageKind::Stream ||
                       message.partner != 0 || message.kind == MessageKind::Damaged;
    const bool counts = message.family != nullptr && owned && !damagedRequest && message.kind != MessageKind::Echo;
    HeardDevice* const device = counts ? &history_.deviceOf(message) : nullptr;
    history_.append(std::move(message), device);
}

void SerialListener::endExchange(Duration now)
{
    settle(now);
    if (exchange_ && exchange_->request.expectsReply && !exchange_->answered) {
        HeardDevice& device = history_.deviceOf(exchange_->request);
        history_.giveUp(exchange_->asked, device);
        const Duration waited = now - exchange_->asked.time;
        device.noteRetry(waited);
        overdue_ = waited < serialReadPatience ? &device : nullptr;
        if (overdue_ != nullptr) {
            missed_ = exchange_->asked;
            missedDevice_ = overdue_;
        }
    }
    exchange_.reset();
}

void SerialListener::advanceTo(Duration time)
{
    if (time - lastByte_ < pauseThatEndsAFrame) {
        return;
    }
    for (const Sender sender : {Sender::Master, Sender::Unknown, Sender::Device}) {
        cutFrames(sender, true);
        takeSkipped(sender);
    }
    settle(time);
    if (exchange_ &&
        time - exchange_->asked.time > (exchange_->asked.isRead ? serialReadPatience : serialCommandPatience)) {
        endExchange(time);
    }
}

void SerialListener::finish()
{
    for (const Sender sender : {Sender::Master, Sender::Unknown, Sender::Device}) {
        cutFrames(sender, true);
    }
    // What the end of the capture has cut off is neither damaged nor unanswered.
    settle(lastByte_ + pauseThatEndsAFrame);
    exchange_.reset();
    lastStreamer_ = nullptr;
    for (const Sender sender : {Sender::Master, Sender::Unknown, Sender::Device}) {
        takeSkipped(sender);
    }
    settle(lastByte_);
}

} // namespace steelyard
