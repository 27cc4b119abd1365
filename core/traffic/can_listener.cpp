#include "core/traffic/bus_listeners.h"

namespace steelyard {

namespace {

constexpr Duration canReplyPatience = 2s;
constexpr Duration secondCanReplyWithin = 100ms;
constexpr int mostMisfitsCounted = 1000;
constexpr std::size_t mostOpenCanRequests = 32;

} // namespace

FollowedProtocol* CanListener::choose(const CanFrame& frame, TrafficMessage& message, int& misfits)
{
    FollowedProtocol* best = nullptr;
    FollowedProtocol* rival = nullptr;
    Fit bestFit = Fit::No;
    for (FollowedProtocol& protocol : protocols_) {
        const Fit fit = protocol.conversation->matchFrame(frame);
        if (fit > bestFit) {
            best = &protocol;
            bestFit = fit;
            rival = nullptr;
        } else if (fit == bestFit && best != nullptr) {
            rival = &protocol;
        }
    }
    // Another device's data has the shape of a frame now and then, but not as a rule.
    const bool byChance = bestFit == Fit::Weak && misfits > 0 && !named_;
    misfits = std::clamp(misfits + (best == nullptr ? 1 : -1), -mostMisfitsCounted, mostMisfitsCounted);
    if (byChance) {
        return nullptr;
    }
    if (rival != nullptr) {
        // Only a protocol that alone has shown itself on this bus wins a tie.
        if ((best->evidence->strong > 0) == (rival->evidence->strong > 0)) {
            ++best->evidence->ambiguous;
            ++rival->evidence->ambiguous;
            message.kind = MessageKind::Ambiguous;
            return nullptr;
        }
        best = best->evidence->strong > 0 ? best : rival;
    }
    if (best != nullptr) {
        ++(bestFit == Fit::Strong ? best->evidence->strong : best->evidence->weak);
    }
    return best;
}

HeardDevice& CanListener::deviceAt(Place& place, const TrafficMessage& message)
{
    if (place.device == nullptr || place.device->family != message.family || place.device->address != message.address ||
        place.device->extended != message.extended) {
        place.device = &history_.deviceOf(message);
        place.exchanges = &exchanges_[place.device];
    }
    return *place.device;
}

// It runs for every frame of a log, so its small steps are inlined, which -O1 would not do.
[[gnu::flatten]] void CanListener::add(Duration time, const CanFrame& frame, Sender sender)
{
    advanceTo(time);
    // An initialiser list would first clear the whole message, which takes long.
    TrafficMessage message;
    message.time = time;
    message.data = MessageBytes(frame);
    message.canId = frame.id;
    message.sender = sender;
    message.bus = bus_;
    message.can = true;
    message.extended = frame.extended;
    message.remote = frame.remote;
    constexpr std::size_t places = CanFrame::largestStandardId + 1;
    Place& place = places_.at(frame.extended ? places + frame.id % (places - 1) : frame.id % places);
    HeardDevice* device = nullptr;
    if (FollowedProtocol* const protocol = choose(frame, message, place.misfits)) {
        message.family = protocol->family;
        protocol->conversation->readFrame(message, frame);
        device = message.address ? &deviceAt(place, message) : nullptr;
    }
    if (device != nullptr && message.expectsReply) {
        ask(message, *device, *place.exchanges);
    } else if (device != nullptr && message.isReply()) {
        answer(message, *device, *place.exchanges);
    }
    history_.append(std::move(message), device);
}

void CanListener::ask(const TrafficMessage& request, HeardDevice& device, Exchanges& exchanges)
{
    auto earlier = std::ranges::find(exchanges.open, request.subject, &TrafficHistory::Asked::subject);
    if (earlier == exchanges.open.end() && exchanges.open.size() >= mostOpenCanRequests) {
        earlier = exchanges.open.begin();
    }
    if (earlier != exchanges.open.end()) {
        history_.giveUp(*earlier, device);
        exchanges.open.erase(earlier);
        exchanges.owed = std::min<int>(exchanges.owed + 1, mostOpenCanRequests);
        exchanges.owedSince = request.time;
    }
    exchanges.open.push_back({history_.end(), request.time, request.subject, request.kind == MessageKind::Read});
    // A request that follows its like this closely did not wait for the reply.
    if (exchanges.owed > 0 && exchanges.owedSince == request.time && exchanges.lastAsked) {
        device.noteRetry(request.time - *exchanges.lastAsked);
    }
    exchanges.lastAsked = request.time;
}

void CanListener::answer(TrafficMessage& reply, HeardDevice& device, Exchanges& exchanges)
{
    const auto request = std::ranges::find(exchanges.open, reply.subject, &TrafficHistory::Asked::subject);
    if (request != exchanges.open.end()) {
        history_.pair(*request, reply, device);
        exchanges.lastAnswered = *request;
        exchanges.open.erase(request);
    } else if (exchanges.owed > 0 && reply.time - exchanges.owedSince < canReplyPatience) {
        --exchanges.owed;
        device.noteLateReply();
    } else if (exchanges.lastAnswered && exchanges.lastAnswered->subject == reply.subject &&
               reply.time - exchanges.lastAnswered->time < secondCanReplyWithin) {
        ++device.doubled;
        device.requestsAtDoubling = device.requests;
        reply.partner = static_cast<std::int32_t>(exchanges.lastAnswered->number - history_.end());
        if (TrafficMessage* const first = history_.edit(history_.end() - 1);
            first != nullptr && first->isReply() && first->canId == reply.canId) {
            first->doubt = WeightDoubt::TwoSenders;
        }
        device.lastWeight.reset();
        exchanges.lastAnswered.reset();
    }
}

void CanListener::advanceTo(Duration time)
{
    if (time >= lastSweep_ && time - lastSweep_ < 250ms) {
        return;
    }
    lastSweep_ = time;
    for (auto& [device, exchanges] : exchanges_) {
        while (!exchanges.open.empty() && time - exchanges.open.front().time > canReplyPatience) {
            history_.giveUp(exchanges.open.front(), *device);
            exchanges.open.erase(exchanges.open.begin());
        }
    }
}

} // namespace steelyard
