#pragma once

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
    void advanceTo(Duration time);
    void finish();

private:
    // What has come over one pair of wires, and is no message yet.
    struct Wire {
        QByteArray bytes;
        std::deque<Duration> times; // of each byte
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
        bool answered = false;
    };

    void cutFrames(Sender sender, bool ended);
    Choice choose(const Wire& wire, bool ended);
    void takeSkipped(Sender sender);
    // `began` is the time of its first byte.
    void takeFrame(TrafficMessage message, FollowedProtocol& protocol, Duration began);
    void takeRequest(TrafficMessage request);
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
