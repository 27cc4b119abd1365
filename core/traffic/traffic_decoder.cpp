#include "core/traffic/traffic_decoder.h"

#include "core/base/tr.h"
#include "core/traffic/bus_listeners.h"
#include "core/traffic/traffic_diagnosis.h"

#include <set>

namespace steelyard {

namespace {

QString protocolTitles(const Families& families)
{
    QStringList titles;
    for (const Family* family : families) {
        titles << QString("%1 (%2)").arg(family->info().title, family->info().protocol);
    }
    return titles.join(", ");
}

} // namespace

struct TrafficDecoder::BusListener {
    std::vector<FollowedProtocol> protocols;
    std::optional<SerialListener> serial;
    std::optional<CanListener> can;
};

TrafficDecoder::TrafficDecoder(Families families, DecoderOptions options)
    : families_(options.family != nullptr ? Families{options.family} : std::move(families)), options_(options),
      history_(std::make_unique<TrafficHistory>(options.capacity)), listeners_(2 * mostBuses)
{}

TrafficDecoder::TrafficDecoder(TrafficDecoder&&) noexcept = default;
TrafficDecoder& TrafficDecoder::operator=(TrafficDecoder&&) noexcept = default;
TrafficDecoder::~TrafficDecoder() = default;

std::optional<int> TrafficDecoder::busNamed(const QString& name)
{
    std::deque<HeardBus>& buses = history_->buses_;
    const auto bus = static_cast<int>(std::ranges::find(buses, name, &HeardBus::name) - buses.begin());
    if (bus == mostBuses) {
        return std::nullopt;
    }
    if (bus == std::ssize(buses)) {
        buses.push_back({.name = name, .baud = options_.baud});
    }
    return bus;
}

void TrafficDecoder::setBaud(int bus, int baud)
{
    history_->buses_.resize(std::max<std::size_t>(history_->buses_.size(), bus + 1), {.baud = options_.baud});
    history_->buses_[bus].baud = baud > 0 ? std::optional(baud) : std::nullopt;
}

TrafficDecoder::BusListener& TrafficDecoder::listener(int bus, Medium medium)
{
    std::unique_ptr<BusListener>& slot = listeners_.at(2 * bus + (medium == Medium::Can ? 1 : 0));
    if (slot) {
        return *slot;
    }
    history_->buses_.resize(std::max<std::size_t>(history_->buses_.size(), bus + 1), {.baud = options_.baud});
    HeardBus& heard = history_->buses_[bus];
    heard.can = medium == Medium::Can;
    slot = std::make_unique<BusListener>();
    const bool named = options_.family != nullptr;
    for (const Family* family : families_) {
        if (family->info().medium == medium && family->decoder() != nullptr) {
            slot->protocols.push_back({family, family->decoder()->follow(named), &heard.evidence[family]});
        }
    }
    if (medium == Medium::Can) {
        slot->can.emplace(*history_, bus, slot->protocols, named);
    } else {
        slot->serial.emplace(*history_, bus, slot->protocols, named).live = options_.live;
    }
    return *slot;
}

void TrafficDecoder::addBytes(Duration time, const QByteArray& bytes, Sender sender, int bus)
{
    if (bytes.isEmpty()) {
        advanceTo(time);
    } else {
        listener(bus, Medium::Serial).serial->add(time, bytes, sender);
    }
}

void TrafficDecoder::addTogether(Duration time, const QByteArray& requests, const QByteArray& replies)
{
    listener(0, Medium::Serial).serial->addTogether(time, requests, replies);
}

void TrafficDecoder::addFrame(Duration time, const CanFrame& frame, Sender sender, int bus)
{
    listener(bus, Medium::Can).can->add(time, frame, sender);
}

void TrafficDecoder::addLongFrame(Duration time, std::uint32_t id, bool extended, const QByteArray& bytes, int bus)
{
    listener(bus, Medium::Can);
    history_->append(TrafficMessage{.time = time,
                                    .data = MessageBytes(bytes),
                                    .canId = id,
                                    .bus = static_cast<std::uint8_t>(bus),
                                    .can = true,
                                    .extended = extended},
                     nullptr);
}

void TrafficDecoder::addErrorFrame(Duration time, int bus)
{
    listener(bus, Medium::Can);
    ++history_->buses_[bus].errorFrames;
    history_->append(
        TrafficMessage{.time = time, .kind = MessageKind::BusError, .bus = static_cast<std::uint8_t>(bus), .can = true},
        nullptr);
}

void TrafficDecoder::add(const TrafficEntry& entry)
{
    const std::optional<int> bus = busNamed(entry.port);
    if (!bus) {
        return;
    }
    const Duration time = entry.time.time_since_epoch();
    const Sender sender = entry.direction == TrafficEntry::Direction::Sent ? Sender::Master : Sender::Device;
    if (const auto* frame = std::get_if<CanFrame>(&entry.payload)) {
        addFrame(time, *frame, sender, *bus);
    } else {
        addBytes(time, std::get<QByteArray>(entry.payload), sender, *bus);
    }
}

void TrafficDecoder::advanceTo(Duration time)
{
    for (const std::unique_ptr<BusListener>& slot : listeners_) {
        if (slot && slot->serial) {
            slot->serial->advanceTo(time);
        } else if (slot) {
            slot->can->advanceTo(time);
        }
    }
}

void TrafficDecoder::noteGap()
{
    for (int bus = 0; bus < std::ssize(history_->buses_); ++bus) {
        noteGap(bus);
    }
}

void TrafficDecoder::noteGap(int bus)
{
    if (const std::unique_ptr<BusListener>& slot = listeners_.at(2 * bus)) {
        slot->serial->finish();
        for (const FollowedProtocol& protocol : slot->protocols) {
            protocol.conversation->noteDamage(false);
        }
    }
}

void TrafficDecoder::finish()
{
    for (const std::unique_ptr<BusListener>& slot : listeners_) {
        if (slot && slot->serial) {
            slot->serial->finish();
        }
    }
}

std::vector<HeardDevice> TrafficDecoder::addresses() const
{
    std::vector<HeardDevice> all;
    for (const auto& [place, device] : history_->devices_) {
        const bool can = device.family->info().medium == Medium::Can;
        const std::vector<FollowedProtocol>& protocols = listeners_.at(2 * device.bus + (can ? 1 : 0))->protocols;
        const auto protocol = std::ranges::find(protocols, device.family, &FollowedProtocol::family);
        all.push_back(device);
        all.back().identity = protocol->conversation->identity(device.address, device.extended);
    }
    return all;
}

std::vector<HeardDevice> TrafficDecoder::devices() const
{
    std::vector<HeardDevice> all = addresses();
    // Frames that name nobody are most likely those of a device that has been named since.
    std::set<std::pair<int, const Family*>> named;
    for (const HeardDevice& device : all) {
        if (device.address && device.heard()) {
            named.insert({device.bus, device.family});
        }
    }
    std::erase_if(all, [&](const HeardDevice& device) {
        const HeardBus& bus = history_->buses_[device.bus];
        const bool byChance = !bus.can && options_.family == nullptr && !bus.speaks(*device.family);
        return !device.heard() || byChance || device.identity.foreign ||
               (!device.address &&
                (device.replies + device.unasked == 0 || named.contains({device.bus, device.family})));
    });
    return all;
}

ProtocolVerdict TrafficDecoder::verdict() const
{
    ProtocolVerdict verdict;
    for (const Family* family : families_) {
        const auto spoken = [family](const HeardBus& bus) { return bus.speaks(*family); };
        const auto hinted = [family](const HeardBus& bus) {
            const auto found = bus.evidence.find(family);
            return found != bus.evidence.end() &&
                   (found->second.ambiguous > 0 || (found->second.weak > 0 && (bus.can || bus.unknownBytes == 0)));
        };
        const bool possible = std::ranges::any_of(history_->buses_, hinted);
        if (std::ranges::any_of(history_->buses_, spoken) || (possible && options_.family != nullptr)) {
            verdict.recognised.push_back(family);
        } else if (possible) {
            verdict.possible.push_back(family);
        }
    }
    if (!verdict.recognised.empty()) {
        verdict.text = Tr::tr("Protocol: %1.").arg(protocolTitles(verdict.recognised));
    } else if (verdict.possible.size() > 1) {
        verdict.text = Tr::tr("The traffic fits more than one protocol: %1. Name the one that the devices speak.")
                           .arg(protocolTitles(verdict.possible));
    } else if (!verdict.possible.empty()) {
        verdict.text =
            Tr::tr("The traffic looks like %1, but nothing in it proves that. Name the protocol if you know it.")
                .arg(protocolTitles(verdict.possible));
    } else if (history_->end() == 0) {
        verdict.text = Tr::tr("Nothing was heard.");
    } else if (options_.family != nullptr) {
        verdict.text = Tr::tr("The traffic is not %1. Check the protocol and the rate.").arg(protocolTitles(families_));
    } else {
        verdict.text =
            Tr::tr("The traffic fits no protocol that Steelyard knows. On a serial line, check the rate, and "
                   "whether A and B are swapped.");
    }
    return verdict;
}

std::vector<Finding> TrafficDecoder::findings() const
{
    return diagnoseTraffic(history_->buses_, addresses(), verdict());
}

} // namespace steelyard
