#pragma once

#include "core/traffic/message_list.h"
#include "core/traffic/protocol_decoder.h"

#include <deque>
#include <map>

namespace steelyard {

struct ReplyTimes {
    std::int64_t count = 0;
    Duration shortest{};
    Duration longest{};
    Duration sum{};

    void add(Duration time);
    [[nodiscard]] Duration mean() const { return count > 0 ? sum / count : Duration(); }
};

// How often one setting was written to a device's EEPROM.
struct RepeatedStore {
    std::int64_t count = 0;
    Duration first{};
    Duration last{};
};

// An address that was asked or heard, and how its exchanges went.
struct HeardDevice {
    const Family* family = nullptr;
    std::optional<int> address; // nothing for a device whose frames never name it
    bool extended = false;
    int bus = 0;
    HeardIdentity identity;

    std::int64_t requests = 0; // that expect a reply
    std::int64_t replies = 0;  // that were whole
    std::int64_t refusals = 0;
    std::int64_t unasked = 0; // streamed values, heartbeats and emergencies
    std::int64_t unanswered = 0;
    std::int64_t unansweredInARow = 0;
    std::int64_t damaged = 0; // frames of its own, with those that follow
    std::int64_t checksumErrors = 0;
    std::int64_t doubled = 0;        // requests that got two replies
    std::int64_t hurried = 0;        // requests after which the master did not wait for the reply
    std::int64_t late = 0;           // replies that came after the next request
    std::int64_t withheld = 0;       // weights that were not given as such, since its make is not known
    std::int64_t garbledWeights = 0; // how many of the latest replies to reads of a weight were damaged
    ReplyTimes replyTimes;           // of reads
    std::map<const ParameterSpec*, RepeatedStore> stores;
    Duration lastHeard{};
    std::optional<TrafficMessage> lastWeight; // the main one, if it has given that

    // This counts the values of its main weight since the last command on the bus.
    std::int64_t streamed = 0;
    Duration firstStreamed{};
    Duration lastStreamed{};
    std::int64_t requestsAtDoubling = 0;

    void noteLateReply();
    // The master has gone on after waiting that long for a reply.
    void noteRetry(Duration waited);
    // False for an address that was only asked.
    [[nodiscard]] bool heard() const { return replies + unasked > 0 || alwaysCollides(); }
    // Whether two devices seem to share the address.
    [[nodiscard]] bool answersTwice() const;
    [[nodiscard]] bool alwaysCollides() const;
    // Names its family and address, for people.
    [[nodiscard]] QString name() const;
};

struct ProtocolEvidence {
    std::int64_t strong = 0; // frames that hardly another protocol would send
    std::int64_t weak = 0;
    std::int64_t ambiguous = 0;
    std::int64_t bytes = 0;
};

struct HeardBus {
    QString name;
    std::optional<int> baud; // in bit/s
    bool can = false;
    std::int64_t messages = 0;
    std::int64_t bytes = 0;
    std::int64_t unknownBytes = 0;
    std::int64_t replies = 0;
    std::int64_t errorFrames = 0;
    std::int64_t damagedRequests = 0;
    std::map<const Family*, ProtocolEvidence> evidence;
    ReplyTimes replyTimes;
    Duration first{};
    Duration last{};

    // Bits on the wire, without CAN's stuff bits. The two pairs of a four-wire line count as one.
    std::int64_t bits = 0;
    std::int64_t mostBitsInASecond = 0; // that two seconds running have each had
    std::int64_t bitsInLastSecond = 0;
    std::int64_t bitsInThisSecond = 0;
    Duration thisSecond{};

    // The load is a share of what the bus can carry. There is none without a rate, or with too short a capture.
    [[nodiscard]] std::optional<double> load() const;
    [[nodiscard]] std::optional<double> peakLoad() const;
    // Whether the traffic shows that family's protocol beyond chance.
    [[nodiscard]] bool speaks(const Family& family) const;
};

// The messages of a decoder, numbered from 0 as they came, and the counts that it keeps of them. Once a message is
// here, only a request's `partner`, `unanswered` and missing `address` can change, and a reply's `doubt` if one too
// many follows.
class TrafficHistory {
public:
    static constexpr std::size_t mostDevices = 4096;

    // With a capacity, the oldest messages are dropped. They stay in the counts.
    explicit TrafficHistory(std::optional<std::size_t> capacity) : capacity_(capacity) {}

    [[nodiscard]] std::int64_t first() const { return messages_.firstNumber(); }
    // One past the last.
    [[nodiscard]] std::int64_t end() const { return messages_.endNumber(); }
    // Gives null for a message that is not held.
    [[nodiscard]] const TrafficMessage* find(std::int64_t number) const;
    [[nodiscard]] const MessageList& held() const { return messages_; }
    [[nodiscard]] const std::deque<HeardBus>& buses() const { return buses_; }

private:
    friend class TrafficDecoder;
    friend class CanListener;
    friend class SerialListener;

    // A request that awaits its reply.
    struct Asked {
        std::int64_t number = 0;
        Duration time{};
        std::uint32_t subject = 0;
        bool isRead = false;
    };

    HeardDevice& deviceOf(const TrafficMessage& message);
    // `device` is the message's, and null for a message that has none.
    void append(TrafficMessage&& message, HeardDevice* device);
    void countForDevice(TrafficMessage& message, HeardDevice& device);
    // Pairs the request with the reply that is appended next.
    void pair(const Asked& request, TrafficMessage& reply, HeardDevice& device);
    void giveUp(const Asked& request, HeardDevice& device);
    TrafficMessage* edit(std::int64_t number) { return messages_.edit(number); }

    std::optional<std::size_t> capacity_;
    MessageList messages_;
    std::deque<HeardBus> buses_;
    std::map<std::pair<std::uint64_t, const Family*>, HeardDevice> devices_;
    HeardDevice beyondLimit_; // stands for all after mostDevices
};

} // namespace steelyard
