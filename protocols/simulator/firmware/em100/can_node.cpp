#include "protocols/simulator/firmware/em100/can_node.h"

namespace steelyard::sim::em100 {
namespace {

constexpr std::size_t weightPdo = 0;
constexpr std::size_t averagePdo = 1;
constexpr std::size_t tarePdo = 2;
constexpr std::size_t signalPdo = 3;

// 6.4.4
constexpr std::uint16_t overrunEmergency = 0x8110;
constexpr std::uint16_t guardingEmergency = 0x8130;
constexpr std::uint16_t shortPdoEmergency = 0x8210;
constexpr std::uint16_t longPdoEmergency = 0x8220;

} // namespace

CanNode::CanNode(Module& module, Outbox<CanOutput>& outbox)
    : node_{.module = module,
            .nodeId = module.settings()[Key::NodeId],
            .communication = Communication(module.settings()[Key::NodeId], module.memory().communication,
                                           module.options().noRemoteBitInCobIds)},
      outbox_(outbox), bitRate_(module.settings()[Key::BitRate] * 1000)
{}

void CanNode::receive(const CanFrame& frame, Instant at)
{
    node_.now = at;
    if (frame.extended) {
        return;
    }
    if (frame.remote) {
        if (frame.id == ownId(0x700)) {
            answerGuard();
        }
    } else if (frame.id == 0) {
        if (frame.size == 2 && (frame.data[1] == 0 || frame.data[1] == node_.nodeId)) {
            manage(frame.data[0]);
        }
    } else if (frame.id == ownId(0x600)) {
        answerSdo(frame);
    } else if (streaming() && frame.id == (node_.communication.syncId() & CanFrame::largestStandardId)) {
        synchronise();
    } else if (streaming()) {
        for (std::size_t pdo = 0; pdo < signalPdo; ++pdo) { // the fourth is not used (6.1.1)
            if (frame.id == node_.communication.receiveId(pdo)) {
                receivePdo(pdo, frame);
            }
        }
    }
    sendEventPdos();
}

void CanNode::readingMade(Instant at)
{
    node_.now = at;
    if (streaming() && node_.module.scale().warm()) { // 2100:24
        transmitPdos_[node_.stream == CanStream::Signal ? signalPdo : weightPdo].due = true;
    }
    sendEventPdos();
}

// The two timers never run together, since a heartbeat switches guarding off (6.1).
std::optional<Instant> CanNode::nextTimer() const
{
    return nextHeartbeat_ ? nextHeartbeat_ : lifeEnds_;
}

void CanNode::runTimers(Instant at)
{
    node_.now = at;
    if (nextHeartbeat_ && *nextHeartbeat_ <= at) {
        sendState(static_cast<std::uint8_t>(state_));
        scheduleHeartbeat();
    }
    if (lifeEnds_ && *lifeEnds_ <= at) {
        lifeEnds_.reset();
        node_.masterLost = true;
        sendEmergency(guardingEmergency);
        if (state_ == NmtState::Operational) {
            enter(NmtState::PreOperational);
        }
    }
}

// 6.4.2
void CanNode::manage(std::uint8_t command)
{
    switch (command) {
    case 0x01:
        wake();
        enter(NmtState::Operational);
        break;
    case 0x02: enter(NmtState::Stopped); break;
    case 0x80: enter(NmtState::PreOperational); break;
    case 0x81: node_.module.requestReset(); break;
    case 0x82: resetCommunication(); break;
    default: break;
    }
}

void CanNode::enter(NmtState state)
{
    if (std::exchange(state_, state) == state) {
        return;
    }
    noteEvents(); // what happened in another state is not sent late
    transmitPdos_ = {};
    commandsAwaitingSync_ = {};
    overrunReported_ = false;
    // TPDO2 also tells that the module waits for a trigger (6.1.1).
    const Checkweigher& checkweigher = node_.module.checkweigher();
    transmitPdos_[averagePdo].due = checkweigher.enabled() && !checkweigher.busy();
}

void CanNode::resetCommunication()
{
    node_.communication =
        Communication(node_.nodeId, node_.module.memory().communication, node_.module.options().noRemoteBitInCobIds);
    node_.masterLost = false;
    lifeEnds_.reset();
    guardToggle_ = false;
    enter(NmtState::PreOperational);
    if (awake_) {
        sendState(static_cast<std::uint8_t>(NmtState::BootUp));
        scheduleHeartbeat();
    }
}

void CanNode::wake()
{
    if (!std::exchange(awake_, true)) {
        scheduleHeartbeat();
    }
}

void CanNode::scheduleHeartbeat()
{
    const std::chrono::milliseconds period(node_.communication.heartbeatMs());
    nextHeartbeat_ = period == 0ms ? std::nullopt : std::optional<Instant>(node_.now + period);
}

// The node watches its master from the first request on.
void CanNode::answerGuard()
{
    if (!awake_ || nextHeartbeat_) {
        return;
    }
    sendState(static_cast<std::uint8_t>(static_cast<int>(state_) | (guardToggle_ ? 0x80 : 0)));
    guardToggle_ = !guardToggle_;
    node_.masterLost = false;
    const std::chrono::milliseconds lifeTime(node_.communication.lifeTimeMs());
    lifeEnds_ = lifeTime == 0ms ? std::nullopt : std::optional<Instant>(node_.now + lifeTime);
}

void CanNode::answerSdo(const CanFrame& frame)
{
    if (frame.size != frame.data.size() || state_ == NmtState::Stopped) {
        return;
    }
    wake();
    const std::uint32_t heartbeatBefore = node_.communication.heartbeatMs();
    if (const auto reply = serveSdo(frame.data, node_)) {
        send(ownId(0x580), reply->data, reply->size);
    }
    if (node_.communication.heartbeatMs() != heartbeatBefore) {
        scheduleHeartbeat();
    }
    if (nextHeartbeat_ || node_.communication.lifeTimeMs() == 0) {
        lifeEnds_.reset();
    }
}

// One byte is mapped (1600, 1601). As CiA 301 has it, a longer frame is reported but still obeyed.
void CanNode::receivePdo(std::size_t pdo, const CanFrame& frame)
{
    if (frame.size != 1) {
        sendEmergency(frame.size == 0 ? shortPdoEmergency : longPdoEmergency);
    }
    if (frame.size == 0) {
        return;
    }
    if (node_.communication.receiveType(pdo) <= lastSynchronousType) {
        commandsAwaitingSync_[pdo] = frame.data[0];
    } else {
        runPdoCommand(pdo, frame.data[0], node_.module, node_.stream, node_.now);
    }
}

// Transmission type 0 sends on the SYNC after an event, and type n on every nth.
void CanNode::synchronise()
{
    const std::size_t unselected = node_.stream == CanStream::Signal ? weightPdo : signalPdo;
    for (std::size_t pdo = 0; pdo < pdoCount; ++pdo) {
        if (const auto bits = std::exchange(commandsAwaitingSync_[pdo], std::nullopt)) {
            runPdoCommand(pdo, *bits, node_.module, node_.stream, node_.now);
        }
        const std::uint32_t type = node_.communication.transmitType(pdo);
        TransmitPdo& transmit = transmitPdos_[pdo];
        if (type <= lastSynchronousType && pdo != unselected && (type == 0 ? transmit.due : ++transmit.syncs >= type)) {
            sendPdo(pdo);
        }
    }
}

void CanNode::noteEvents()
{
    const unsigned results = node_.module.checkweigher().cyclesFinished();
    const unsigned tares = node_.module.scale().tareChanges();
    transmitPdos_[averagePdo].due |= std::exchange(resultsSeen_, results) != results;
    transmitPdos_[tarePdo].due |= std::exchange(taresSeen_, tares) != tares;
}

void CanNode::sendEventPdos()
{
    if (!streaming()) {
        return;
    }
    noteEvents();
    for (std::size_t pdo = 0; pdo < pdoCount; ++pdo) {
        const TransmitPdo& transmit = transmitPdos_[pdo];
        if (transmit.due && node_.now >= transmit.inhibitedUntil &&
            node_.communication.transmitType(pdo) > lastSynchronousType) {
            sendPdo(pdo);
        }
    }
}

void CanNode::sendPdo(std::size_t pdo)
{
    constexpr int mailboxes = 3;
    transmitPdos_[pdo] = {.inhibitedUntil = node_.now + std::chrono::microseconds(node_.communication.inhibitUs(pdo))};
    const std::uint32_t id = node_.communication.transmitId(pdo);
    if (id > CanFrame::largestStandardId) {
        return;
    }
    // Readings that come faster than the bit rate carries them are lost (6.1.1).
    const bool isReading = pdo == weightPdo || pdo == signalPdo;
    if (isReading && backlogEnds_ > node_.now + mailboxes * timeOnBus(8)) {
        if (!std::exchange(overrunReported_, true)) {
            sendEmergency(overrunEmergency);
        }
        return;
    }
    const ProcessValue content = transmitPdoContent(pdo, node_.stream, node_.module);
    send(id, packWords(content.value, content.status));
}

void CanNode::sendEmergency(std::uint16_t code)
{
    if (state_ != NmtState::Stopped) {
        send(ownId(0x80), packWords(code | std::uint32_t{node_.errorRegister()} << 16, 0));
    }
}

void CanNode::sendState(std::uint8_t state)
{
    send(ownId(0x700), {state}, 1);
}

void CanNode::send(std::uint32_t id, const FrameData& data, std::uint8_t size)
{
    outbox_.post({node_.now, {.id = id, .size = size, .data = data}});
    backlogEnds_ = std::max(backlogEnds_, node_.now) + timeOnBus(size);
}

// With as many stuff bits as a frame can have, so that the node never offers more than the bus takes.
Duration CanNode::timeOnBus(int dataBytes) const
{
    return Duration(1s) * (55 + 10 * dataBytes) / bitRate_;
}

} // namespace steelyard::sim::em100
