#pragma once

#include "protocols/simulator/firmware/em100/outbox.h"
#include "protocols/simulator/firmware/em100/sdo_server.h"
#include "protocols/simulator/firmware/firmware.h"

namespace steelyard::sim::em100 {

// The numbers are those that the heartbeat sends (6.4.3).
enum class NmtState : std::uint8_t { BootUp = 0, Stopped = 4, Operational = 5, PreOperational = 127 };

// Network management and the timing of PDOs (6.1, 6.4). Node ID and bit rate are those it was started with.
class CanNode {
public:
    CanNode(Module& module, Outbox<CanOutput>& outbox);

    void receive(const CanFrame& frame, Instant at);
    void readingMade(Instant at);
    [[nodiscard]] std::optional<Instant> nextTimer() const;
    void runTimers(Instant at);

    [[nodiscard]] int bitRate() const { return bitRate_; }
    [[nodiscard]] NmtState state() const { return state_; }
    [[nodiscard]] bool streaming() const { return state_ == NmtState::Operational; }
    [[nodiscard]] NamedValues writtenObjects() const { return node_.communication.written(); }

private:
    struct TransmitPdo {
        bool due = false;
        std::uint32_t syncs = 0;
        Instant inhibitedUntil;
    };

    void manage(std::uint8_t command);
    void enter(NmtState state);
    void resetCommunication();
    void wake();
    void scheduleHeartbeat();
    void answerGuard();
    void answerSdo(const CanFrame& frame);
    void receivePdo(std::size_t pdo, const CanFrame& frame);
    void synchronise();
    void noteEvents();
    void sendEventPdos();
    void sendPdo(std::size_t pdo);
    void sendEmergency(std::uint16_t code);
    void sendState(std::uint8_t state);
    void send(std::uint32_t id, const FrameData& data, std::uint8_t size = 8);
    [[nodiscard]] std::uint32_t ownId(std::uint32_t base) const
    {
        return base + static_cast<std::uint32_t>(node_.nodeId);
    }
    [[nodiscard]] Duration timeOnBus(int dataBytes) const;

    NodeState node_;
    Outbox<CanOutput>& outbox_;
    int bitRate_;
    NmtState state_ = NmtState::PreOperational;
    bool awake_ = false; // it sends nothing until it is started or asked by SDO (6.1)

    std::optional<Instant> nextHeartbeat_;
    std::optional<Instant> lifeEnds_;
    bool guardToggle_ = false;

    std::array<TransmitPdo, pdoCount> transmitPdos_;
    std::array<std::optional<std::uint8_t>, pdoCount> commandsAwaitingSync_;
    unsigned resultsSeen_ = 0;
    unsigned taresSeen_ = 0;
    Instant backlogEnds_;
    bool overrunReported_ = false;
};

} // namespace steelyard::sim::em100
