#pragma once

#include "core/bus/clock.h"
#include "core/bus/port.h"
#include "core/traffic/traffic_decoder.h"

#include <map>

namespace steelyard {

// The requests of one bus that were answered, each with all that followed it.
class RecordedExchanges {
public:
    struct Reply {
        Duration delay{};
        TrafficMessage message;
    };
    struct Exchange {
        std::optional<int> address;
        std::vector<Reply> replies;
    };
    // Each time that one request was answered, in order.
    struct Occurrences {
        std::vector<Exchange> exchanges;
        bool followsSelection = false; // it names no address, and goes to the device that was addressed last
    };

    RecordedExchanges(const TrafficDecoder& traffic, int bus);

    [[nodiscard]] Medium medium() const { return medium_; }
    // These give null for a request that was never answered.
    [[nodiscard]] const Occurrences* find(const QByteArray& bytes) const;
    [[nodiscard]] const Occurrences* find(const CanFrame& frame) const;

private:
    void add(const TrafficMessage& request, Exchange exchange, bool severalDevices);

    Medium medium_ = Medium::Serial;
    std::map<QString, Occurrences> requests_; // by their bytes, as a trace writes them
    // Serial reads without their last byte, which is a check that a device may accept in more than one form.
    std::map<QByteArray, const Occurrences*> uncheckedReads_;
};

// Gives a request its recorded replies in turn, after their recorded delays, and from then on the last one.
std::unique_ptr<Link> openReplayLink(std::shared_ptr<const RecordedExchanges> recorded, Clock& clock);

} // namespace steelyard
