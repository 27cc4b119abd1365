#include "core/jobs/support/replay_links.h"

namespace steelyard {

namespace {

QString replayKeyOf(std::variant<QByteArray, CanFrame> payload)
{
    return TrafficEntry{.payload = std::move(payload)}.rawText();
}

// A request that is decoded with nothing before it shows an address only if it names one.
bool namesItsAddress(const TrafficMessage& request)
{
    TrafficDecoder alone({request.family}, {.family = request.family});
    alone.addBytes({}, request.bytes(), Sender::Master);
    alone.finish();
    return !alone.history().held().empty() && alone.history().held().front().address == request.address;
}

// Keeps the replies that are on their way.
class ReplayPlayer {
public:
    ReplayPlayer(std::shared_ptr<const RecordedExchanges> recorded, Clock& clock)
        : recorded_(std::move(recorded)), clock_(clock)
    {}

    template <typename Request>
    void hear(const Request& request)
    {
        const RecordedExchanges::Occurrences* const occurrences = recorded_->find(request);
        const RecordedExchanges::Exchange* const exchange = occurrences != nullptr ? nextOf(*occurrences) : nullptr;
        if (exchange == nullptr) {
            return;
        }
        // A recorded stream ran only until the next request.
        std::erase_if(due_, [](const auto& reply) { return reply.second->kind == MessageKind::Stream; });
        for (const auto& [delay, message] : exchange->replies) {
            due_.emplace(clock_.now() + delay, &message);
        }
    }

    // Gives null at the deadline.
    const TrafficMessage* await(Instant deadline, const std::stop_token& stop)
    {
        clock_.sleepUntil(due_.empty() ? deadline : std::min(deadline, due_.begin()->first), stop);
        if (due_.empty() || due_.begin()->first > clock_.now()) {
            return nullptr;
        }
        return due_.extract(due_.begin()).mapped();
    }

private:
    const RecordedExchanges::Exchange* nextOf(const RecordedExchanges::Occurrences& occurrences)
    {
        const std::vector<RecordedExchanges::Exchange>& all = occurrences.exchanges;
        if (!occurrences.followsSelection) {
            selected_ = all.front().address;
        }
        const auto isMeant = [&](const RecordedExchanges::Exchange& each) {
            return !occurrences.followsSelection || each.address == selected_;
        };
        const RecordedExchanges::Exchange*& last = played_[{&occurrences, selected_}];
        const auto next = std::find_if(all.begin() + (last != nullptr ? last - all.data() + 1 : 0), all.end(), isMeant);
        if (next != all.end()) {
            last = &*next;
        }
        return last;
    }

    std::shared_ptr<const RecordedExchanges> recorded_;
    Clock& clock_;
    std::optional<int> selected_;
    std::map<std::pair<const RecordedExchanges::Occurrences*, std::optional<int>>, const RecordedExchanges::Exchange*>
        played_;
    std::multimap<Instant, const TrafficMessage*> due_;
};

class SerialReplayLink final : public SerialLink {
public:
    explicit SerialReplayLink(ReplayPlayer player) : player_(std::move(player)) {}

    [[nodiscard]] bool hasFixedRate() const override { return true; }
    Result<void> configure(SerialFormat /*format*/) override { return {}; }

    Result<void> write(const QByteArray& bytes) override
    {
        player_.hear(bytes);
        return {};
    }

    Result<QByteArray> read(Instant deadline, const std::stop_token& stop) override
    {
        const TrafficMessage* const reply = player_.await(deadline, stop);
        return reply != nullptr ? reply->bytes() : QByteArray();
    }

private:
    ReplayPlayer player_;
};

class CanReplayLink final : public CanLink {
public:
    explicit CanReplayLink(ReplayPlayer player) : player_(std::move(player)) {}

    [[nodiscard]] bool hasFixedRate() const override { return true; }
    Result<void> configure(int /*bitRate*/, CanMode /*mode*/) override { return {}; }
    CanState state() override { return CanState::Healthy; }

    Result<void> send(const CanFrame& frame) override
    {
        player_.hear(frame);
        return {};
    }

    Result<std::optional<CanFrame>> receive(Instant deadline, const std::stop_token& stop) override
    {
        const TrafficMessage* const reply = player_.await(deadline, stop);
        return reply != nullptr ? std::optional(reply->frame()) : std::nullopt;
    }

private:
    ReplayPlayer player_;
};

} // namespace

RecordedExchanges::RecordedExchanges(const TrafficDecoder& traffic, int bus)
    : medium_(traffic.history().buses().at(bus).can ? Medium::Can : Medium::Serial)
{
    const TrafficHistory& history = traffic.history();
    std::map<std::int64_t, Exchange> answered; // by the number of the request
    std::optional<std::int64_t> lastRequest;
    for (std::int64_t number = history.first(); number < history.end(); ++number) {
        const TrafficMessage& message = *history.find(number);
        if (message.bus != bus || message.can != (medium_ == Medium::Can) || message.kind == MessageKind::Echo ||
            message.kind == MessageKind::BusError || (message.can && message.data.size() > CanFrame().data.size())) {
            continue;
        }
        if (message.sender == Sender::Master || (message.sender == Sender::Unknown && message.isRequest())) {
            lastRequest = number;
        } else if (const auto asked = message.partner < 0 ? number + message.partner : lastRequest) {
            const TrafficMessage& request = *history.find(*asked);
            Exchange& exchange = answered[*asked];
            exchange.address = request.address;
            // Even without times, a reply takes a moment, or polling would never let a virtual clock go on.
            exchange.replies.push_back({std::max<Duration>(message.time - request.time, 1ms), message});
        }
    }
    const bool severalDevices = std::ranges::count(traffic.devices(), bus, &HeardDevice::bus) > 1;
    for (auto& [number, exchange] : answered) {
        add(*history.find(number), std::move(exchange), severalDevices);
    }
}

void RecordedExchanges::add(const TrafficMessage& request, Exchange exchange, bool severalDevices)
{
    Occurrences& occurrences = requests_[request.can ? replayKeyOf(request.frame()) : replayKeyOf(request.bytes())];
    if (occurrences.exchanges.empty() && !request.can && request.family != nullptr) {
        occurrences.followsSelection = severalDevices && !namesItsAddress(request);
        if (request.kind == MessageKind::Read && request.checksum != ChecksumState::None) {
            uncheckedReads_.emplace(request.bytes().chopped(1), &occurrences);
        }
    }
    occurrences.exchanges.push_back(std::move(exchange));
}

const RecordedExchanges::Occurrences* RecordedExchanges::find(const QByteArray& bytes) const
{
    if (const auto exact = requests_.find(replayKeyOf(bytes)); exact != requests_.end()) {
        return &exact->second;
    }
    const auto alike = uncheckedReads_.find(bytes.left(bytes.size() - 1));
    return alike != uncheckedReads_.end() ? alike->second : nullptr;
}

const RecordedExchanges::Occurrences* RecordedExchanges::find(const CanFrame& frame) const
{
    const auto exact = requests_.find(replayKeyOf(frame));
    return exact != requests_.end() ? &exact->second : nullptr;
}

std::unique_ptr<Link> openReplayLink(std::shared_ptr<const RecordedExchanges> recorded, Clock& clock)
{
    if (recorded->medium() == Medium::Can) {
        return std::make_unique<CanReplayLink>(ReplayPlayer(std::move(recorded), clock));
    }
    return std::make_unique<SerialReplayLink>(ReplayPlayer(std::move(recorded), clock));
}

} // namespace steelyard
