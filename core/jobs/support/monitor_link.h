#pragma once

#include "core/bus/clock.h"
#include "core/bus/port.h"
#include "core/traffic/traffic_decoder.h"

namespace steelyard {

// What the adapters delivered at one moment. Without bytes or a frame, it says that nothing had come until then.
struct HeardPiece {
    Duration time{}; // on the program's clock
    std::optional<CanFrame> frame;
    QByteArray bytes;
    std::optional<QByteArray> requests; // only with an adapter on the master's pair

    [[nodiscard]] qsizetype size() const { return bytes.size() + (requests ? requests->size() : 0); }
    [[nodiscard]] bool empty() const { return !frame && size() == 0; }
    void feed(TrafficDecoder& decoder) const;
};

// A port, or the two ports of a four-wire line, with no way to send. It is all that the monitor has of a bus.
class ListeningLink {
public:
    // A CAN adapter stays off the bus until it is tuned.
    static Result<ListeningLink> open(const Port& port, const Port* masterPair, Clock& clock);

    // False for a CAN adapter that acknowledges frames.
    [[nodiscard]] bool canListen() const { return !can_ || can_->canListen(); }
    [[nodiscard]] bool hasFixedRate() const { return link().hasFixedRate(); }
    [[nodiscard]] std::optional<int> toldRate() const { return link().toldRate(); }

    // Unsupported for a rate that the adapter lacks.
    Result<void> tune(int rate);
    // Drops what was heard at another rate.
    Result<void> discardWaiting();
    // Returns as soon as something has come, and with nothing at the deadline.
    Result<HeardPiece> hear(Instant deadline, const std::stop_token& stop);
    // Whether a CAN adapter has seen damaged frames since it was last asked.
    bool reportsErrors() { return can_ && can_->state() != CanState::Healthy; }

private:
    explicit ListeningLink(Clock& clock) : clock_(&clock) {}

    [[nodiscard]] const Link& link() const { return can_ ? static_cast<const Link&>(*can_) : *serial_; }

    Clock* clock_;
    std::unique_ptr<CanLink> can_;
    std::unique_ptr<SerialLink> serial_;
    std::unique_ptr<SerialLink> masterPair_;
};

} // namespace steelyard
