#pragma once

#include "core/traffic/traffic_message.h"

#include <deque>
#include <map>

namespace steelyard {

// A request without a checksum can reach the listener with another address than it reached its device with. Masters
// ask in a fixed order, so such a request shows by coming out of turn.
class PollingOrder {
public:
    void add(const TrafficMessage& request);
    // Bytes have been lost that may have held a request.
    void noteDamage() { last_.reset(); }
    // Whether a reply to the last request may be that of another device than the one that was heard being asked.
    [[nodiscard]] bool isOutOfTurn() const { return outOfTurn_ || openedOutOfTurn_; }

private:
    struct Turn {
        std::optional<int> address;
        const ParameterSpec* spec = nullptr;

        std::strong_ordering operator<=>(const Turn&) const = default;
    };

    [[nodiscard]] bool isUnexpected(const Turn& turn);

    std::map<Turn, std::deque<Turn>> followers_; // the latest requests that came after each
    std::optional<Turn> last_;
    bool regular_ = false;
    bool outOfTurn_ = false;
    // A command can choose the device for the requests that follow it, which then name none.
    std::optional<Turn> openedOutOfTurn_;
};

} // namespace steelyard
