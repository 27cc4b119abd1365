#include "core/traffic/traffic_history.h"

#include "core/base/tr.h"
#include "core/device/family.h"

namespace steelyard {

namespace {

int bitsOnTheWire(const TrafficMessage& message)
{
    const auto size = static_cast<int>(message.data.size());
    if (message.can) {
        constexpr int standardOverhead = 47; // with the pause between frames
        constexpr int extendedOverhead = 67;
        return (message.extended ? extendedOverhead : standardOverhead) + (message.remote ? 0 : 8 * size);
    }
    const int stopBits = message.family != nullptr ? message.family->info().stopBits : 1;
    return message.kind == MessageKind::Echo ? 0 : (9 + stopBits) * size;
}

bool wearsEeprom(const TrafficMessage& request)
{
    if (request.spec == nullptr || request.kind == MessageKind::Read) {
        return false;
    }
    if (request.family->info().hasTemporarySettings) {
        return request.spec->is(Trait::StoreOnly);
    }
    return request.kind == MessageKind::Write ? request.spec->isSetting() : request.spec->is(Trait::Stores);
}

void countOnBus(const TrafficMessage& message, HeardBus& bus)
{
    if (bus.messages++ == 0) {
        bus.first = bus.last = bus.thisSecond = message.time;
    }
    bus.last = std::max(bus.last, message.time);
    bus.bytes += std::ssize(message.data);
    bus.unknownBytes += message.family == nullptr ? std::ssize(message.data) : 0;
    bus.replies += message.isReply() ? 1 : 0;
    if (message.time - bus.thisSecond >= 1s) {
        // A computer that was held up gets its backlog at once, which swells a single second.
        bus.mostBitsInASecond = std::max(bus.mostBitsInASecond, std::min(bus.bitsInLastSecond, bus.bitsInThisSecond));
        bus.bitsInLastSecond = std::exchange(bus.bitsInThisSecond, 0);
        bus.thisSecond = message.time;
    }
    const int bits = bitsOnTheWire(message);
    bus.bits += bits;
    bus.bitsInThisSecond += bits;
}

} // namespace

void ReplyTimes::add(Duration time)
{
    shortest = count++ == 0 ? time : std::min(shortest, time);
    longest = std::max(longest, time);
    sum += time;
}

void HeardDevice::noteLateReply()
{
    ++late;
    unansweredInARow = 0;
}

// Waiting longer would not help with a device that has fallen silent.
void HeardDevice::noteRetry(Duration waited)
{
    hurried += waited > 0s && waited <= replyTimes.mean() && unansweredInARow <= 2 ? 1 : 0;
}

bool HeardDevice::answersTwice() const
{
    return doubled >= 3 || (doubled > 0 && 2 * doubled >= requests);
}

bool HeardDevice::alwaysCollides() const
{
    // Two devices give alike replies to most other questions, and those do not collide.
    constexpr int weightsBeyondChance = 6;
    return garbledWeights >= weightsBeyondChance ||
           (damaged >= 4 && damaged >= replies + unasked && requests >= damaged && 2 * damaged >= requests);
}

QString HeardDevice::name() const
{
    const QString& make = identity.confirmed ? family->info().title : identity.model;
    return address ? Tr::tr("%1 at address %2").arg(make).arg(*address) : make;
}

std::optional<double> HeardBus::load() const
{
    constexpr int fewestMessages = 50;
    if (!baud || messages < fewestMessages || last - first < 50ms) {
        return std::nullopt;
    }
    return static_cast<double>(bits) / toSeconds(last - first) / *baud;
}

std::optional<double> HeardBus::peakLoad() const
{
    const std::optional<double> mean = load();
    return mean ? std::optional(std::max(*mean, static_cast<double>(mostBitsInASecond) / *baud)) : std::nullopt;
}

bool HeardBus::speaks(const Family& family) const
{
    const auto found = evidence.find(&family);
    if (found == evidence.end() || found->second.strong == 0) {
        return false;
    }
    // Bytes that were heard at a wrong rate make a short frame now and then.
    return can || 2 * found->second.bytes >= unknownBytes;
}

const TrafficMessage* TrafficHistory::find(std::int64_t number) const
{
    return messages_.holds(number) ? &messages_.numbered(number) : nullptr;
}

HeardDevice& TrafficHistory::deviceOf(const TrafficMessage& message)
{
    const std::uint64_t place = std::uint64_t{message.bus} << 33U | std::uint64_t{message.extended} << 32U |
                                static_cast<std::uint32_t>(message.address.value_or(-1));
    if (const auto found = devices_.find({place, message.family}); found != devices_.end()) {
        return found->second;
    }
    if (devices_.size() >= mostDevices) {
        return beyondLimit_;
    }
    return devices_[{place, message.family}] = HeardDevice{
               .family = message.family, .address = message.address, .extended = message.extended, .bus = message.bus};
}

void TrafficHistory::append(TrafficMessage&& message, HeardDevice* device)
{
    countOnBus(message, buses_[message.bus]);
    if (device != nullptr) {
        countForDevice(message, *device);
    }
    // A command may be what ends a stream.
    if (message.kind == MessageKind::Command && !message.expectsReply && message.spec != nullptr) {
        for (auto& [place, other] : devices_) {
            other.streamed = 0;
        }
    }
    messages_.append(std::move(message));
    if (capacity_ && messages_.size() > *capacity_) {
        messages_.dropBefore(first() + 1);
    }
}

void TrafficHistory::countForDevice(TrafficMessage& message, HeardDevice& device)
{
    constexpr int requestsToForgive = 10;
    if (message.isRequest()) {
        device.requests += message.expectsReply ? 1 : 0;
        device.streamed = message.can && message.kind == MessageKind::Read ? device.streamed : 0;
        if (wearsEeprom(message)) {
            RepeatedStore& store = device.stores[message.spec];
            store.first = store.count++ == 0 ? message.time : store.first;
            store.last = message.time;
        }
        return;
    }
    device.lastHeard = message.time;
    if (message.kind == MessageKind::Damaged) {
        ++device.damaged;
        device.checksumErrors += message.checksum == ChecksumState::Bad ? 1 : 0;
        return;
    }
    ++(message.isReply() ? device.replies : device.unasked);
    device.refusals += message.kind == MessageKind::Refusal ? 1 : 0;
    device.withheld += message.doubt == WeightDoubt::MakeUnknown ? 1 : 0;
    if ((device.doubled > 0 && device.requests - device.requestsAtDoubling < requestsToForgive) ||
        (device.alwaysCollides() && message.checksum != ChecksumState::Good)) {
        message.doubt = WeightDoubt::TwoSenders;
    }
    if (!message.hasWeight()) {
        return;
    }
    const bool sameAsLast = device.lastWeight && device.lastWeight->spec == message.spec;
    if (sameAsLast || !device.lastWeight || message.hasMainWeight()) {
        device.lastWeight = message;
        if (message.kind == MessageKind::Stream) {
            device.firstStreamed = device.streamed++ == 0 ? message.time : device.firstStreamed;
            device.lastStreamed = message.time;
        }
    }
}

void TrafficHistory::pair(const Asked& request, TrafficMessage& reply, HeardDevice& device)
{
    const auto distance = static_cast<std::int32_t>(end() - request.number);
    reply.partner = -distance;
    if (TrafficMessage* const held = edit(request.number)) {
        held->partner = distance;
        held->address = held->address ? held->address : reply.address;
        if (!reply.can && request.isRead && held->spec != nullptr && held->spec->unitSource == UnitSource::Weight) {
            device.garbledWeights = reply.kind == MessageKind::Damaged ? device.garbledWeights + 1 : 0;
        }
    }
    device.unansweredInARow = 0;
    if (request.isRead && reply.kind != MessageKind::Damaged && reply.time >= request.time) {
        device.replyTimes.add(reply.time - request.time);
        buses_[reply.bus].replyTimes.add(reply.time - request.time);
    }
}

void TrafficHistory::giveUp(const Asked& request, HeardDevice& device)
{
    if (TrafficMessage* const held = edit(request.number)) {
        held->unanswered = true;
    }
    ++device.unanswered;
    ++device.unansweredInARow;
}

} // namespace steelyard
