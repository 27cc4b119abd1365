#include "core/bus/can_channel.h"

#include "core/base/tr.h"
#include "core/bus/line.h"

#include <utility>

namespace steelyard {

namespace {

constexpr Duration listenBeforeSending = 250ms;
constexpr std::size_t mostExtendedIdsKept = 4096;
constexpr int mostFramesInBacklog = 20'000;
constexpr Duration masterGoneAfter = 5s;
// A device that has moved leaves its identifier to others.
constexpr Duration requestIdLifetime = 1min;

QString adviceFor(CanState adapter)
{
    switch (adapter) {
    case CanState::BusError:
        return Tr::tr("The adapter has seen a bus error. Check the bit rate, the cable and both terminators.");
    case CanState::QueueFull:
        return Tr::tr("The adapter's send queue is full, as when no device acknowledges its frames. Check the bit "
                      "rate, power and both terminators.");
    case CanState::ErrorPassive:
        return Tr::tr("No device on the CAN bus confirms the adapter's messages (it is error-passive). Check the bit "
                      "rate, power and both terminators.");
    case CanState::BusOff:
        return Tr::tr("The adapter has left the CAN bus after too many errors (bus-off). Check the bit rate, and that "
                      "CAN H and CAN L are neither swapped nor shorted.");
    case CanState::Healthy: break;
    }
    return Tr::tr("Check power, wiring, address and bit rate, or scan for the device.");
}

} // namespace

Result<CanLink*> CanChannel::link()
{
    SY_ASSIGN(Link* const opened, line_.link());
    if (std::exchange(generation_, line_.generation()) != line_.generation()) {
        tuning_.reset();
        listened_ = false;
    }
    return static_cast<CanLink*>(opened);
}

Result<void> CanChannel::tune(int bitRate, CanMode mode)
{
    SY_ASSIGN(CanLink* const port, link());
    if (tuning_ != std::pair(bitRate, mode)) {
        SY_TRY(line_.watch(port->configure(bitRate, mode)));
        tuning_ = {bitRate, mode};
    }
    return {};
}

Result<void> CanChannel::use(int bitRate)
{
    SY_TRY(link());
    if (!listened_) {
        SY_TRY(tune(bitRate, CanMode::ListenOnly));
        SY_TRY(listenUntil(line_.now() + listenBeforeSending));
        listened_ = true;
    }
    return tune(bitRate, CanMode::Normal);
}

Result<CanState> CanChannel::state()
{
    SY_ASSIGN(CanLink* const port, link());
    const CanState found = port->state();
    return found == CanState::BusError ? CanState::Healthy : found;
}

Result<void> CanChannel::send(const CanFrame& frame, const QString& meaning)
{
    SY_TRY(checkNoOtherMaster());
    return transmit(frame, meaning);
}

Result<void> CanChannel::transmit(const CanFrame& frame, const QString& meaning)
{
    SY_ASSIGN(CanLink* const port, link());
    line_.log(TrafficEntry::Direction::Sent, frame, meaning);
    return line_.watch(port->send(frame));
}

Result<std::optional<CanFrame>> CanChannel::receive(Instant deadline)
{
    SY_ASSIGN(CanLink* const port, link());
    return line_.watch(port->receive(deadline, line_.stop()));
}

void CanChannel::route(const CanFrame& frame)
{
    if (!frame.extended) {
        overheard_.insert(frame.id);
    } else if (overheardExtended_.size() < mostExtendedIdsKept) {
        overheardExtended_.insert(frame.id);
    }
    const Instant now = line_.now();
    QString meaning;
    for (const auto& [owner, listener] : listeners_) {
        if (std::optional<QString> said = listener(frame, now)) {
            meaning = std::move(*said);
        }
    }
    const Identifier identifier{frame.id, frame.extended};
    const auto asked = requestIds_.find(identifier);
    const bool onRequestId = asked != requestIds_.end() && now < asked->second + requestIdLifetime;
    if ((onRequestId && meaning.isEmpty()) || (rival_ && rival_->identifier == identifier)) {
        rival_ = {identifier, now, rival_ ? rival_->frames + 1 : 1};
        meaning = Tr::tr("another master");
    }
    line_.log(TrafficEntry::Direction::Received, frame, meaning);
}

Result<bool> CanChannel::listenUntil(Instant deadline)
{
    bool heard = false;
    for (int backlog = 0; backlog < mostFramesInBacklog; backlog += line_.now() >= deadline ? 1 : 0) {
        SY_ASSIGN(const std::optional<CanFrame> frame, receive(deadline));
        if (!frame) {
            break;
        }
        route(*frame);
        heard = true;
    }
    if (line_.stop().stop_requested()) {
        return cancelled();
    }
    return heard;
}

Error CanChannel::otherMaster(std::uint32_t id) const
{
    return {ErrorKind::OtherMaster,
            Tr::tr("Something else is sending on identifier 0x%1 of %2, most likely the site's indicator, so "
                   "nothing was sent. Disconnect it and try again.")
                .arg(QString::number(id, 16).toUpper(), line_.port().name)};
}

// Once a master has been heard, nothing goes out on any identifier until it has been silent for a while.
Result<void> CanChannel::checkNoOtherMaster()
{
    SY_TRY(listenUntil(line_.now()));
    if (!rival_) {
        return {};
    }
    // What waited in the adapter may be old, so only a further frame shows that the master is still there.
    for (const int heard = rival_->frames; rival_->frames == heard;) {
        if (line_.now() >= rival_->lastHeard + masterGoneAfter) {
            const auto [id, extended] = rival_->identifier;
            (extended ? overheardExtended_ : overheard_).erase(id);
            rival_.reset();
            return {};
        }
        SY_TRY(listenUntil(line_.now() + 250ms));
    }
    return fail(otherMaster(rival_->identifier.first));
}

// Two senders on one identifier wreck each other's frames, and would take each other's replies.
Result<void> CanChannel::checkIdentifierIsFree(const CanFrame& request)
{
    std::set<std::uint32_t>& ids = request.extended ? overheardExtended_ : overheard_;
    // A remote request is answered on its own identifier, so what was heard there is the device.
    if (request.remote || ids.erase(request.id) == 0) {
        return {};
    }
    SY_TRY(listenUntil(line_.now() + 1200ms));
    if (!ids.contains(request.id)) {
        return checkNoOtherMaster();
    }
    // It may as well be a stream at an address that the user mistook, so other identifiers stay open.
    return fail(otherMaster(request.id));
}

Error CanChannel::silence(const CanRequest& request)
{
    ++line_.counters().timeouts;
    const CanState adapter = link().map(&CanLink::state).value_or(CanState::Healthy);
    return {ErrorKind::NoReply, Tr::tr("No reply to “%1”. %2").arg(request.meaning, adviceFor(adapter))};
}

Result<CanFrame> CanChannel::command(const CanRequest& request)
{
    SY_TRY(checkNoOtherMaster());
    SY_TRY(checkIdentifierIsFree(request.frame));
    SY_TRY(transmit(request.frame, request.meaning));
    ++line_.counters().exchanges;
    const Instant deadline = line_.now() + request.timeout;
    bool busAlive = false;
    while (line_.now() < deadline) {
        SY_ASSIGN(const std::optional<CanFrame> frame, receive(deadline));
        if (!frame) {
            continue;
        }
        if (const std::optional<QString> meaning = request.explain(*frame)) {
            line_.log(TrafficEntry::Direction::Received, *frame, *meaning);
            requestIds_[{request.frame.id, request.frame.extended}] = line_.now();
            requestIds_.erase({frame->id, frame->extended});
            return *frame;
        }
        busAlive = true;
        route(*frame);
    }
    Error error = silence(request);
    if (!busAlive && tuning_) {
        // An adapter repeats an unacknowledged frame for ever, and would deliver it when power returns.
        const auto [bitRate, mode] = *std::exchange(tuning_, std::nullopt);
        SY_TRY(tune(bitRate, mode));
    }
    return fail(std::move(error));
}

Result<CanFrame> CanChannel::askAlone(const CanRequest& request)
{
    SY_ASSIGN(const CanFrame first, ask(request));
    bool twin = false;
    addListener(&twin, [&](const CanFrame& frame, Instant /*at*/) {
        std::optional<QString> meaning = request.explain(frame);
        twin |= meaning && frame != first;
        return meaning;
    });
    const Result<bool> listened = listenUntil(line_.now() + 30ms);
    removeListener(&twin);
    SY_TRY(listened);
    if (twin) {
        return fail(ErrorKind::Garbled, Tr::tr("Two devices answer at this address. Connect one at a time, and give "
                                               "each its own."));
    }
    return first;
}

Result<CanFrame> CanChannel::ask(const CanRequest& request, int attempts)
{
    Result<CanFrame> reply = command(request);
    while (outcomeUnknown(reply) && --attempts > 0) {
        reply = command(request);
    }
    return reply;
}

} // namespace steelyard
