#pragma once

#include "core/bus/links.h"

#include <functional>
#include <map>
#include <set>

namespace steelyard {

class Line;

struct CanRequest {
    CanFrame frame;
    QString meaning;
    Duration timeout = 250ms;
    // What the frame says, or nothing if it is no answer to this request.
    std::function<std::optional<QString>(const CanFrame&)> explain;
};

// Requests and replies on a CAN bus. Frames that answer nothing go to the listeners, also while a reply is awaited.
class CanChannel {
public:
    // May say what the frame means, for the traffic log.
    using Listener = std::function<std::optional<QString>(const CanFrame&, Instant)>;

    explicit CanChannel(Line& line) : line_(line) {}

    // Call before each exchange. Listens before the first word.
    Result<void> use(int bitRate);
    Result<void> tune(int bitRate, CanMode mode);
    void assumeFree() { listened_ = true; }

    // Sends a request again if it gets no reply, so it must do no harm when repeated.
    Result<CanFrame> ask(const CanRequest& request, int attempts = 3);
    // Asks a question that no two devices answer alike, and fails as Garbled if two answer.
    Result<CanFrame> askAlone(const CanRequest& request);
    // Sent exactly once. After NoReply the outcome is unknown.
    Result<CanFrame> command(const CanRequest& request);
    // As every other way to send, it fails with OtherMaster while one is heard.
    Result<void> send(const CanFrame& frame, const QString& meaning);
    // Serves the listeners until the deadline, and says whether any frame came.
    Result<bool> listenUntil(Instant deadline);
    // Whether frames get out. A bus error alone does not stop them, and counts as Healthy.
    Result<CanState> state();

    // One listener an owner, who must remove it before its own end.
    void addListener(const void* owner, Listener listener) { listeners_[owner] = std::move(listener); }
    void removeListener(const void* owner) { listeners_.erase(owner); }

    // Whether another node has sent on that standard identifier unasked.
    [[nodiscard]] bool overheard(std::uint32_t id) const { return overheard_.contains(id); }
    [[nodiscard]] const std::set<std::uint32_t>& overheard() const { return overheard_; }

private:
    using Identifier = std::pair<std::uint32_t, bool>; // and whether it has 29 bits

    struct Rival {
        Identifier identifier;
        Instant lastHeard;
        int frames = 0;
    };

    Result<CanLink*> link();
    Result<std::optional<CanFrame>> receive(Instant deadline);
    void route(const CanFrame& frame);
    Result<void> transmit(const CanFrame& frame, const QString& meaning);
    Result<void> checkNoOtherMaster();
    Result<void> checkIdentifierIsFree(const CanFrame& request);
    [[nodiscard]] Error otherMaster(std::uint32_t id) const;
    Error silence(const CanRequest& request);

    Line& line_;
    int generation_ = 0;
    std::optional<std::pair<int, CanMode>> tuning_;
    bool listened_ = false;
    std::map<const void*, Listener> listeners_;
    std::set<std::uint32_t> overheard_;
    std::set<std::uint32_t> overheardExtended_;
    // These are the identifiers on which devices have answered our requests, each with its last time. Only a master
    // sends on them.
    std::map<Identifier, Instant> requestIds_;
    std::optional<Rival> rival_;
};

} // namespace steelyard
