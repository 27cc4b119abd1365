#pragma once

#include "core/traffic/polling_order.h"
#include "core/traffic/traffic_history.h"

#include <unordered_map>

namespace steelyard {

// The two halves of a TrafficDecoder. Each finds whose frames it hears on one bus, and pairs requests with replies.

struct FollowedProtocol {
    const Family* family = nullptr;
    std::unique_ptr<Conversation> conversation;
    ProtocolEvidence* evidence = nullptr;
};

class CanListener {
public:
    CanListener(TrafficHistory& history, int bus, std::vector<FollowedProtocol>& protocols, bool named)
        : history_(history), bus_(static_cast<std::uint8_t>(bus)), protocols_(protocols), named_(named)
    {}

    void add(Duration time, const CanFrame& frame, Sender sender);
    void advanceTo(Duration time);

private:
    struct Exchanges {
        std::vector<TrafficHistory::Asked> open;
        std::optional<TrafficHistory::Asked> lastAnswered;
        int owed = 0; // requests that were repeated before their reply came
        Duration owedSince{};
        std::optional<Duration> lastAsked;
    };

    // What is known of one identifier. Long identifiers share places.
    struct Place {
        int misfits = 0;               // how many more frames have fitted nothing than have fitted
        HeardDevice* device = nullptr; // of its last frame, which spares the next one a search
        Exchanges* exchanges = nullptr;
    };

    FollowedProtocol* choose(const CanFrame& frame, TrafficMessage& message, int& misfits);
    HeardDevice& deviceAt(Place& place, const TrafficMessage& message);
    void ask(const TrafficMessage& request, HeardDevice& device, Exchanges& exchanges);
    void answer(TrafficMessage& reply, HeardDevice& device, Exchanges& exchanges);

    TrafficHistory& history_;
    std::uint8_t bus_;
    std::vector<FollowedProtocol>& protocols_;
    bool named_;
    std::array<Place, 2 * (CanFrame::largestStandardId + 1)> places_{};
    std::unordered_map<HeardDevice*, Exchanges> exchanges_;
    Duration lastSweep_{};
};

class SerialListener {
public:
    SerialListener(TrafficHistory& history, int bus, std::vector<FollowedProtocol>& protocols, bool named);

    void add(Duration time, const QByteArray& bytes, Sender sender);
    void addTogether(Duration time, const QByteArray& requests, const QByteArray& replies);
    void advanceTo(Duration time);
    void finish();

    bool live = false; // as in DecoderOptions

private:
    struct Arrival {
        Duration time{};
        bool unordered = false; // nothing shows whether it came before or after a request
    };
    // What has come over one pair of wires, and is no message yet.
    struct Wire {
        QByteArray bytes;
        std::deque<Arrival> arrivals; // of each byte
        QByteArray skipped;
        Duration skippedAt{};
    };
    struct Choice {
        FollowedProtocol* protocol = nullptr;
        SerialMatch match;
        bool ambiguous = false;
    };
    struct Exchange {
        TrafficMessage request;
        TrafficHistory::Asked asked;
        Duration began{};
        bool answered = false;
    };

    void takeBytes(Arrival arrival, const QByteArray& bytes, Sender sender);
    [[nodiscard]] bool awaitsReply() const;
    void cutFrames(Sender sender, bool ended);
    Choice choose(const Wire& wire, bool ended);
    void takeSkipped(Sender sender);
    // `began` is the arrival of its first byte.
    void takeFrame(TrafficMessage message, FollowedProtocol& protocol, Arrival began);
    void takeRequest(TrafficMessage request, Duration began);
    [[nodiscard]] bool belongsToRequest(const TrafficMessage& message) const;
    [[nodiscard]] bool mayBeLate(const TrafficMessage& reply, Duration now) const;
    [[nodiscard]] bool mayBeShifted(Duration now) const;
    void noteShift(Duration now);
    void settle(Duration now);
    void append(TrafficMessage message);
    void endExchange(Duration now);

    TrafficHistory& history_;
    std::uint8_t bus_;
    std::vector<FollowedProtocol>& protocols_;
    FollowedProtocol* leader_ = nullptr; // the last that fitted well
    std::array<Wire, 3> wires_;          // by Sender
    Duration lastByte_{};
    Sender requestWire_ = Sender::Master; // a trace of overheard traffic has everything as received
    std::optional<Exchange> exchange_;
    PollingOrder order_;
    // What has followed the request. A reply counts only once it is known that no second one comes.
    std::vector<TrafficMessage> held_;
    // The device whose reply is overdue, and may yet be taken for another's.
    HeardDevice* overdue_ = nullptr;
    // The latest request whose reply may still come, and when replies were last seen to come a request late.
    std::optional<TrafficHistory::Asked> missed_;
    HeardDevice* missedDevice_ = nullptr;
    std::optional<Duration> shiftSeenAt_;
    HeardDevice* lastStreamer_ = nullptr;
};

} // namespace steelyard
