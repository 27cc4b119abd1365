#pragma once

#include "core/bus/links.h"
#include "protocols/simulator/wire/inbox.h"
#include "protocols/simulator/wire/wire.h"

namespace steelyard::sim {

// One frame at a time, the lowest identifier first. Only the host repeats a frame that nobody acknowledged.
class CanWire : public Wire {
public:
    using Wire::Wire;

    void attach(Station& station);
    void queue(const Station& station, const std::vector<CanOutput>& outputs, Instant now, bool prompt);
    void silence(const Station& station);

    void setMasterRequest(const CanFrame& request) { masterRequest_ = request; }
    void setStaleReply(const CanFrame& reply) { lastReply_ = reply; }

    // The adapter is off the bus until it is configured.
    void openAdapter(Instant at) override;
    void closeAdapter() override;
    void configure(int bitRate, CanMode mode, Instant at);
    void send(const CanFrame& frame, ReplyFate fate, Instant at);
    std::optional<CanFrame> receive(Instant now) { return inbox_.take(now); }
    // A damaged frame is told once.
    CanState state();
    [[nodiscard]] bool hostHasJoined() const { return hostHasJoined_; }

    [[nodiscard]] Instant nextEvent() const override;
    void step(Instant at) override;

private:
    struct Pending {
        Instant at;
        CanFrame frame;
        ReplyFate fate; // of the reply to it
    };

    struct Sender {
        std::deque<Pending> waiting; // in order of time, but for a frame being repeated
        int bitRate = 0;             // the last at which it was on the bus
    };

    struct Transfer {
        std::size_t sender;
        Pending pending;
        int bitRate;
        Instant end;
    };

    [[nodiscard]] Instant nextArrival() const override { return inbox_.nextArrival(); }
    void poll(Instant at);
    void arbitrate(Instant at);
    void finish(const Transfer& transfer);
    bool deliverToDevices(const Transfer& transfer);
    void stopSending(std::size_t sender);
    void leaveStaleReply(Instant at);

    std::vector<Sender> senders_ = std::vector<Sender>(firstStation);
    std::optional<Transfer> transfer_;
    CanMode mode_ = CanMode::ListenOnly;
    bool errorPassive_ = false;
    bool sawDamage_ = false;
    bool hostHasJoined_ = false;
    Inbox<CanFrame> inbox_;
    std::optional<CanFrame> masterRequest_;
    std::optional<CanFrame> lastReply_;
};

} // namespace steelyard::sim
