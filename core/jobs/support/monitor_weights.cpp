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
    if (!weight && (message.doubt == WeightDoubt::None || message.isRequest())) {
        return;
    }
    const auto device =
        std::ranges::find_if(devices, [&](const HeardDevice& each) { return comesFrom(message, each); });
    if (device == devices.end()) {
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
        if (!channel.waiting.readings.empty()) {
            taken.push_back({channel.waiting.channel, std::exchange(channel.waiting.readings, {})});
        }
    }
    return taken;
}

MonitoredDevice OverheardWeights::describe(const HeardDevice& device) const
{
    const auto rank = [](const Channel& channel) { return std::pair(!channel.stale, channel.isMain); };
    const Channel* best = nullptr;
    for (const Channel& channel : channels_) {
        if (comesFrom(channel.last, device) && (best == nullptr || rank(channel) > rank(*best))) {
            best = &channel;
        }
    }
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
