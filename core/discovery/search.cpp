#include "core/discovery/search.h"

#include "core/base/tr.h"
#include "core/device/port_rate.h"

namespace steelyard {

namespace {

// Something that answers every probe, as a device of another family or rate may.
constexpr int falseAlarmsOfChatter = 5;
constexpr Duration adapterLatency = 25ms;

} // namespace

bool Search::finished() const
{
    return (options_.firstOnly && !report_.devices.empty()) || falseAlarmsInARow_ >= falseAlarmsOfChatter;
}

bool Search::hasFound(int address) const
{
    return std::ranges::any_of(report_.devices, [&](const FoundDevice& device) {
        return device.family == &family_ && device.link.address == address && !device.link.extended &&
               (fixedRate_ || device.link.baud == rate_);
    });
}

std::vector<int> Search::addresses(int lowest, int highest) const
{
    const int usual = family_.info().usual.address;
    std::vector<int> all;
    for (int address = lowest; address <= highest; ++address) {
        if (!hasFound(address) && (reach_ == Reach::All || address == usual)) {
            all.push_back(address);
        }
    }
    return all;
}

int Search::presumedRate() const
{
    return fixedRate_ ? options_.baud.value_or(family_.info().usual.baud) : rate_;
}

Result<void> Search::confirm(int address, bool extended)
{
    const std::unique_ptr<Device> candidate = family_.connect(line_, {address, presumedRate(), extended});
    const Result<Identity> identity = candidate->identify();
    const Result<bool> rateIsKnown = identity ? followPortRate(*candidate) : false;
    line_.uninterrupted([&] { candidate->release(); });
    if (!identity) {
        const ErrorKind kind = identity.error().kind;
        if (kind == ErrorKind::Garbled) {
            collided_.push_back(address);
        } else if (kind != ErrorKind::NoReply && kind != ErrorKind::WrongDevice && !answeredWithoutValue(identity)) {
            return fail(identity.error());
        }
        ++falseAlarmsInARow_;
        return {};
    }
    SY_TRY(rateIsKnown);
    falseAlarmsInARow_ = 0;
    // A USB or network port may carry every rate alike.
    const bool known = std::ranges::any_of(report_.devices, [&](const FoundDevice& device) {
        return device.family == &family_ && device.link.address == address && device.link.extended == extended &&
               device.identity.serial == identity->serial;
    });
    if (!known) {
        report_.devices.push_back({&family_, candidate->link(), *identity});
        if (!*rateIsKnown) {
            report_.notes << Tr::tr("Neither %1 nor the device at address %2 tells its rate, so %3 bit/s is assumed.")
                                 .arg(line_.port().name, QString::number(address), QString::number(presumedRate()));
        }
        if (observer_.found) {
            observer_.found(report_.devices.back());
        }
    }
    return {};
}

void Search::conclude()
{
    if (reach_ == Reach::All && falseAlarmsInARow_ < falseAlarmsOfChatter) {
        for (const int address : collided_) {
            report_.conflicts.push_back({&family_, {address, presumedRate()}});
        }
    }
}

Result<std::optional<Search::Activity>> Search::probeUntilActivity(const AddressProbe& probing,
                                                                   std::span<const int> addresses)
{
    SerialChannel& channel = line_.serial();
    const Duration window = probing.latestReply + adapterLatency + channel.format().timeOf(16);
    QByteArray sent;
    QByteArray heard;
    std::vector<Instant> sentAt;
    // An adapter's echo is the beginning of what was sent.
    const auto activityBefore = [&](Instant deadline) -> Result<bool> {
        do {
            SY_ASSIGN(const QByteArray bytes, channel.receive(deadline));
            heard += bytes;
        } while (sent.startsWith(heard) && line_.now() < deadline);
        return !sent.startsWith(heard);
    };

    bool answered = false;
    Instant burstStart = line_.now();
    while (!answered && sentAt.size() < addresses.size()) {
        const int address = addresses[sentAt.size()];
        const QByteArray probe = probing.probe(address);
        SY_TRY(channel.send(probe, probing.meaning.arg(address)));
        sent += probe;
        sentAt.push_back(line_.now() + channel.format().timeOf(probe.size()));
        // The gap lets a device see where the frame ends.
        Instant next = sentAt.back() + std::max<Duration>(channel.format().timeOf(4), 2ms);
        if (sentAt.size() == addresses.size()) {
            next = sentAt.back() + window;
        } else if (next - burstStart + channel.format().timeOf(probe.size()) > probing.burst) {
            next += probing.pause;
            burstStart = next;
        }
        SY_ASSIGN(answered, activityBefore(next));
    }
    if (!answered) {
        return std::nullopt;
    }
    const auto firstSuspect = std::ranges::lower_bound(sentAt, line_.now() - window);
    line_.log(TrafficEntry::Direction::Received, heard.right(32), Tr::tr("something answers"));
    SY_TRY(channel.listen(window));
    channel.selection.reset();
    return Activity{std::min(static_cast<std::size_t>(firstSuspect - sentAt.begin()), sentAt.size() - 1),
                    sentAt.size()};
}

Result<void> Search::probeAddresses(const AddressProbe& probing, std::span<const int> addresses)
{
    while (!addresses.empty() && !finished()) {
        SY_ASSIGN(const std::optional<Activity> activity, probeUntilActivity(probing, addresses));
        if (!activity) {
            break;
        }
        const std::span<const int> suspects =
            addresses.subspan(activity->firstSuspect, activity->sent - activity->firstSuspect);
        if (addresses.size() == 1) {
            return confirm(addresses.front());
        }
        SY_TRY(probeAddresses(probing, suspects.first(suspects.size() / 2)));
        SY_TRY(probeAddresses(probing, suspects.subspan(suspects.size() / 2)));
        addresses = addresses.subspan(activity->sent);
    }
    return {};
}

} // namespace steelyard
