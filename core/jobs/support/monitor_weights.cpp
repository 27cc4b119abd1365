#include "core/jobs/support/monitor_weights.h"

#include "core/base/tr.h"
#include "core/device/family.h"
#include "core/recording/chunks.h"

namespace steelyard {

namespace {

bool comesFrom(const TrafficMessage& message, const HeardDevice& device)
{
    return message.family == device.family && message.address == device.address && message.extended == device.extended;
}

ChannelInfo overheardChannel(const TrafficMessage& message, const HeardDevice& device, const Port& port)
{
    const QString address = device.address ? QString::number(*device.address) + (device.extended ? "x" : "") : "?";
    return {QString("%1@%2/%3").arg(message.key(), message.protocol(), address), message.spec->unit,
            Tr::tr("%1, overheard on %2: %3").arg(device.name(), port.name, message.key()), port.simulated};
}

} // namespace

void OverheardWeights::add(const TrafficMessage& message, const std::vector<HeardDevice>& devices)
{
    const std::optional<Reading> weight = message.weight();
    const bool damaged = message.kind == MessageKind::Damaged && !message.expectsReply;
    if (!weight && !damaged && (message.doubt == WeightDoubt::None || message.isRequest())) {
        return;
    }
    const auto device =
        std::ranges::find_if(devices, [&](const HeardDevice& each) { return comesFrom(message, each); });
    if (device == devices.end()) {
        return;
    }
    if (const std::optional<std::size_t> leading = damaged ? leadingChannel(*device) : std::nullopt) {
        ++channels_[*leading].waiting.corrupt;
    }
    if (!weight && message.doubt == WeightDoubt::None) {
        return;
    }
    auto channel = std::ranges::find_if(channels_, [&](const Channel& each) {
        return comesFrom(each.last, *device) && each.last.spec == message.spec;
    });
    if (channel == channels_.end()) {
        if (!weight || channels_.size() >= mostChannels / 2) {
            return;
        }
        channel = channels_.insert(channel, {.waiting = {overheardChannel(message, *device, port_)},
                                             .last = message,
                                             .isMain = message.hasMainWeight()});
    }
    channel->intervals = {message.time - channel->last.time, channel->intervals[0]};
    channel->last = message;
    channel->stale = false;
    channel->waiting.readings.push_back(weight.value_or(Reading{Instant(message.time), ReadingStatus::Missing}));
}

void OverheardWeights::advanceTo(Duration time, const std::vector<HeardDevice>& devices)
{
    for (Channel& channel : channels_) {
        const bool missing = std::ranges::any_of(devices, [&](const HeardDevice& device) {
            return device.unansweredInARow > 0 && comesFrom(channel.last, device);
        });
        const Duration patience = std::max<Duration>(2s, missing ? 0s : 3 * std::ranges::min(channel.intervals));
        if (!channel.stale && time - channel.last.time > patience) {
            channel.stale = true;
            channel.waiting.readings.push_back({Instant(channel.last.time + patience), ReadingStatus::Missing});
        }
    }
}

std::vector<OverheardReadings> OverheardWeights::take()
{
    std::vector<OverheardReadings> taken;
    for (Channel& channel : channels_) {
        if (!channel.waiting.readings.empty() || channel.waiting.corrupt > 0) {
            taken.push_back(std::exchange(channel.waiting, {channel.waiting.channel}));
        }
    }
    return taken;
}

std::optional<std::size_t> OverheardWeights::leadingChannel(const HeardDevice& device) const
{
    const auto rank = [this](std::size_t index) { return std::pair(!channels_[index].stale, channels_[index].isMain); };
    std::optional<std::size_t> best;
    for (std::size_t index = 0; index < channels_.size(); ++index) {
        if (comesFrom(channels_[index].last, device) && (!best || rank(index) > rank(*best))) {
            best = index;
        }
    }
    return best;
}

MonitoredDevice OverheardWeights::describe(const HeardDevice& device) const
{
    const std::optional<std::size_t> leading = leadingChannel(device);
    const Channel* const best = leading ? &channels_[*leading] : nullptr;
    HeardDevice heard = device;
    heard.lastWeight.reset();
    if (device.alwaysCollides() || (best != nullptr && best->last.doubt == WeightDoubt::TwoSenders)) {
        return {heard, {}, Tr::tr("None: two devices answer")};
    }
    if (best == nullptr) {
        return {heard, {}, Tr::tr("No certain weight heard")};
    }
    if (best->stale) {
        return {heard, {}, Tr::tr("Stale: no longer heard")};
    }
    if (!best->last.hasWeight()) {
        return {heard, {}, Tr::tr("In doubt: see the traffic")};
    }
    heard.lastWeight = best->last;
    return {heard, best->last.weight(), QString("%1 (%2)").arg(valueText(best->last), best->last.key())};
}

} // namespace steelyard
