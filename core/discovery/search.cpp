#include "core/discovery/search.h"

#include "core/base/tr.h"
#include "core/device/port_rate.h"

namespace steelyard {

namespace {

// Something that answers every probe, as a device of another family or rate may.
constexpr int falseAlarmsOfChatter = 5;
constexpr Duration adapterLatency = 20ms; // a USB adapter holds bytes back for 16 ms
constexpr qsizetype longestAnswer = 16;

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

bool Search::reaches(int address) const
{
    switch (reach_) {
    case Reach::Usual: return address == family_.info().usual.address;
    case Reach::Low: return address <= highestLowAddress;
    case Reach::High: return address > highestLowAddress;
    case Reach::All: break;
    }
    return true;
}

std::vector<int> Search::addresses(int lowest, int highest)
{
    std::vector<int> all;
    for (int address = lowest; address <= highest; ++address) {
        if (hasFound(address)) {
            stirred_ |= reaches(address);
        } else if (reaches(address)) {
            all.push_back(address);
            asked_ = {asked_ ? asked_->lowest : address, address};
        }
    }
    return all;
}

Result<void> Search::use(LineSettings settings)
{
    clearBuffer_ = std::exchange(settings.clearBuffer, {});
    return line_.serial().use(settings);
}

int Search::presumedRate() const
{
    return fixedRate_ ? options_.baud.value_or(family_.info().usual.baud) : rate_;
}

Result<void> Search::confirm(int address, bool extended)
{
    stirred_ = true;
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
    if (asked_ && !stirred_ && reach_ != Reach::Usual) {
        report_.ruledOut.add(family_, fixedRate_ ? 0 : rate_, *asked_);
    }
    if (reach_ != Reach::Usual && falseAlarmsInARow_ < falseAlarmsOfChatter) {
        for (const int address : collided_) {
            report_.conflicts.push_back({&family_, {address, presumedRate()}});
        }
    }
}

Result<std::optional<Search::Activity>> Search::probeUntilActivity(const AddressProbe& probing,
                                                                   std::span<const int> addresses)
{
    SerialChannel& channel = line_.serial();
    const Duration window = probing.latestReply + adapterLatency + channel.format().timeOf(2);
    QByteArray sent;
    QByteArray heard;
    // Gives the moment at which the bytes will have left the wire.
    const auto send = [&](const QByteArray& bytes, const QString& meaning) {
        sent += bytes;
        return channel.send(bytes, meaning).map([&] { return line_.now() + channel.format().timeOf(bytes.size()); });
    };
    // An adapter's echo is the beginning of what was sent.
    const auto heardMoreThanEcho = [&] { return !sent.startsWith(heard); };
    // A port waits in whole milliseconds, which is too coarse for the last one.
    const auto activityUntil = [&](Instant moment) -> Result<bool> {
        while (!heardMoreThanEcho() && line_.now() < moment - 1ms) {
            SY_ASSIGN(const QByteArray bytes, channel.receive(moment - 1ms));
            heard += bytes;
        }
        SY_TRY(line_.pause(moment - line_.now()));
        SY_ASSIGN(const QByteArray bytes, channel.receive(moment));
        heard += bytes;
        return heardMoreThanEcho();
    };
    if (!clearBuffer_.isEmpty()) {
        SY_ASSIGN(const Instant end, send(std::exchange(clearBuffer_, {}), Tr::tr("clear the line")));
        SY_TRY(line_.pause(end + probing.gap - line_.now()));
    }

    std::vector<Instant> sentAt;
    std::size_t firstOfBurst = 0;
    Instant lastQuiet;
    bool answered = false;
    while (!answered && sentAt.size() < addresses.size()) {
        lastQuiet = line_.now();
        const int address = addresses[sentAt.size()];
        const QByteArray probe = probing.probe(address);
        SY_ASSIGN(const Instant end, send(probe, probing.meaning.arg(address)));
        sentAt.push_back(end);
        Duration wait = probing.gap;
        if (sentAt.size() == addresses.size()) {
            wait = window;
        } else if (end + wait + channel.format().timeOf(probe.size()) - sentAt[firstOfBurst] > probing.burst) {
            wait = probing.pause;
            firstOfBurst = sentAt.size();
        }
        SY_ASSIGN(answered, activityUntil(end + wait));
    }
    if (!answered) {
        return std::nullopt;
    }
    line_.log(TrafficEntry::Direction::Received, heard.right(32), Tr::tr("something answers"));
    // The last probes may still be answered.
    SY_ASSIGN(const QByteArray rest,
              channel.listen(sentAt.back() + window + channel.format().timeOf(longestAnswer) - line_.now()));
    channel.selection.reset();
    heard += rest;
    if (!probing.foreignRefusal.isEmpty() && sent.startsWith(heard.replace(probing.foreignRefusal, ""))) {
        return Activity{sentAt.size(), sentAt.size()};
    }
    stirred_ = true;
    const auto firstSuspect = std::ranges::lower_bound(sentAt, lastQuiet - window);
    return Activity{static_cast<std::size_t>(firstSuspect - sentAt.begin()), sentAt.size()};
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
        if (addresses.size() == 1 && !suspects.empty()) {
            return confirm(addresses.front());
        }
        SY_TRY(probeAddresses(probing, suspects.first(suspects.size() / 2)));
        SY_TRY(probeAddresses(probing, suspects.subspan(suspects.size() / 2)));
        addresses = addresses.subspan(activity->sent);
    }
    return {};
}

} // namespace steelyard
