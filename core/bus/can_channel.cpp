#include "core/bus/can_channel.h"

#include "core/base/tr.h"
#include "core/bus/line.h"

#include <utility>

namespace steelyard {

namespace {

constexpr Duration listenBeforeSending = 250ms;
constexpr std::size_t mostExtendedIdsKept = 4096;
constexpr int mostFramesInBacklog = 20'000;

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
    return port->state();
}

Result<void> CanChannel::send(const CanFrame& frame, const QString& meaning)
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
    QString meaning;
    for (const Instant now = line_.now(); const auto& [owner, listener] : listeners_) {
        if (std::optional<QString> said = listener(frame, now)) {
            meaning = std::move(*said);
        }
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

// Two senders on one identifier wreck each other's frames, and would take each other's replies.
Result<void> CanChannel::checkNoOtherMaster(const CanFrame& request)
{
    std::set<std::uint32_t>& ids = request.extended ? overheardExtended_ : overheard_;
    if (ids.erase(request.id) == 0) {
        return {};
    }
    SY_TRY(listenUntil(line_.now() + 1200ms));
    if (!ids.contains(request.id)) {
        return {};
    }
    return fail(ErrorKind::OtherMaster,
                Tr::tr("Something else is sending on identifier 0x%1 of %2, most likely the site's indicator, so "
                       "nothing was sent. Disconnect it and try again.")
                    .arg(QString::number(request.id, 16).toUpper(), line_.port().name));
}

Error CanChannel::silence(const CanRequest& request)
{
    ++line_.counters().timeouts;
    const CanState adapter = state().value_or(CanState::Healthy);
    QString advice = Tr::tr("Check power, wiring, address and bit rate, or scan for the device.");
    if (adapter == CanState::ErrorPassive) {
        advice = Tr::tr("The adapter is error-passive: no device acknowledges its frames. Check the bit rate, power "
                        "and both terminators.");
    } else if (adapter == CanState::BusOff) {
        advice = Tr::tr("The adapter is bus-off. Check the bit rate, and that CAN H and CAN L are neither swapped nor "
                        "shorted.");
    }
    return {ErrorKind::NoReply, Tr::tr("No reply to “%1”. %2").arg(request.meaning, advice)};
}

Result<CanFrame> CanChannel::command(const CanRequest& request)
{
    SY_TRY(listenUntil(line_.now()));
    SY_TRY(checkNoOtherMaster(request.frame));
    SY_TRY(send(request.frame, request.meaning));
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
