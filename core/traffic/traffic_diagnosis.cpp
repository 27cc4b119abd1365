#include "core/traffic/traffic_diagnosis.h"

#include "core/base/tr.h"

namespace steelyard {

namespace {

constexpr int missesOfASilentDevice = 3;
constexpr int repliesOfAPoll = 20;
constexpr Duration slowReply = 150ms;
constexpr int storesThatAreAHabit = 8;
constexpr Duration harmlessStoreInterval = 10min;
constexpr double fullCanBus = 0.7; // stuff bits add about a tenth
constexpr double fullSerialLine = 0.95;
constexpr double fullPolledLine = 0.85;

QString replyMilliseconds(Duration time)
{
    return localFixed(1000 * toSeconds(time), time < 10ms ? 1 : 0);
}

// How many requests to each address a search accounts for, at rates that its device does not have. 0 without a search.
std::int64_t missesOfASearch(std::vector<const HeardDevice*> silent)
{
    constexpr std::size_t addressesOfOnePass = 8;
    constexpr std::size_t addressesOfSeveralPasses = 24;
    constexpr std::int64_t mostPasses = 30;
    if (silent.size() < addressesOfOnePass) {
        return 0;
    }
    std::ranges::sort(silent, {}, &HeardDevice::requests);
    const std::int64_t passes = silent[silent.size() / 2]->requests;
    const bool searched =
        passes < missesOfASilentDevice || (silent.size() >= addressesOfSeveralPasses && passes <= mostPasses);
    return searched ? 5 * passes : 0;
}

// A reply that names nobody and comes late is counted for the device that missed it, though it is not taken as its own.
bool answersAtAll(const HeardDevice& device)
{
    return device.heard() || (device.late >= missesOfASilentDevice && 2 * device.late >= device.unanswered);
}

class BusDiagnosis {
public:
    BusDiagnosis(const HeardBus& bus, bool oneOfSeveral, std::vector<Finding>& findings)
        : bus_(bus), prefix_(oneOfSeveral ? bus.name + ": " : QString()), findings_(findings)
    {}

    void run(const std::vector<const HeardDevice*>& addresses)
    {
        checkSilentAddresses(addresses);
        for (const HeardDevice* device : addresses) {
            checkDamage(*device);
            if (answersAtAll(*device)) {
                checkReplies(*device);
                checkStream(*device);
            }
            checkStores(*device);
        }
        checkWire();
        const auto asked = [](const HeardDevice* device) { return device->requests > 0; };
        if (!bus_.can && bus_.replies >= repliesOfAPoll && 2 * bus_.replies > bus_.messages &&
            std::ranges::none_of(addresses, asked)) {
            add(Severity::Note, Tr::tr("Replies were heard, but no request, so nothing shows whose they are. On a "
                                       "four-wire line, listen to the master's pair with a second adapter."));
        }
    }

private:
    void add(Severity severity, const QString& message) { findings_.push_back({severity, prefix_ + message}); }

    [[nodiscard]] bool onlySearched(const HeardDevice& device) const
    {
        return missesOfSearch_ > 0 && device.unanswered + device.damaged <= missesOfSearch_;
    }

    void checkSilentAddresses(const std::vector<const HeardDevice*>& addresses)
    {
        std::vector<const HeardDevice*> silent;
        std::ranges::copy_if(addresses, std::back_inserter(silent), [this](const HeardDevice* device) {
            // Requests that name nobody may be for a device whose reply then said who it is.
            return !answersAtAll(*device) && device->unanswered > 0 && (device->address || bus_.replies == 0);
        });
        const bool oneSided = !bus_.can && !silent.empty() && std::ranges::none_of(addresses, &HeardDevice::heard);
        missesOfSearch_ = missesOfASearch(silent);
        if (const auto searched =
                std::erase_if(silent, [this](const HeardDevice* device) { return onlySearched(*device); })) {
            add(Severity::Note,
                Tr::tr("%1 addresses were asked a few times without a reply, as in a search.").arg(searched));
        }
        for (const HeardDevice* device : silent) {
            add(Severity::Fault,
                Tr::tr("%1 does not answer (requests without a reply: %2).")
                        .arg(device->name())
                        .arg(device->unanswered) +
                    (oneSided ? QString() : ' ' + Tr::tr("Check its supply, its cable and its address.")));
        }
        if (oneSided) {
            add(Severity::Note, Tr::tr("No reply at all was heard. On a four-wire line, the adapter may hear only the "
                                       "master's pair. Otherwise check the supply and the cable."));
        }
    }

    void checkReplies(const HeardDevice& device)
    {
        const std::int64_t rushed = std::max(device.hurried, device.late);
        const bool excused = onlySearched(device);
        // A search overlaps its probes on purpose, and repeats them where replies collide.
        const bool probed = missesOfSearch_ > 0 && (device.damaged > 0 || device.doubled > 0);
        const bool tooFast = !excused && !probed && rushed >= 3 && 2 * rushed >= device.unanswered;
        if (tooFast) {
            add(Severity::Warning,
                Tr::tr(
                    "The master polls too fast for %1: %2 times in %3 it asked again before the reply had come. Give "
                    "it a longer time-out or a pause between requests.")
                    .arg(device.name())
                    .arg(rushed)
                    .arg(device.requests));
        }
        if (!excused && device.unansweredInARow >= missesOfASilentDevice) {
            add(Severity::Fault, Tr::tr("%1 does not answer any more: the last %2 requests got no reply. Check its "
                                        "supply and its cable.")
                                     .arg(device.name())
                                     .arg(device.unansweredInARow));
        } else if (!excused && !tooFast && device.unanswered >= 2) {
            add(100 * device.unanswered >= device.requests ? Severity::Warning : Severity::Note,
                Tr::tr(
                    "%1 does not answer every time: %2 of %3 requests got no reply. Look for a loose contact or noise.")
                    .arg(device.name())
                    .arg(device.unanswered)
                    .arg(device.requests));
        }
        if (device.replyTimes.count >= 3 && device.replyTimes.mean() > slowReply) {
            add(Severity::Warning, Tr::tr("%1 is slow to reply: %2 ms on average, and up to %3 ms.")
                                       .arg(device.name(), replyMilliseconds(device.replyTimes.mean()),
                                            replyMilliseconds(device.replyTimes.longest)));
        }
        if (device.refusals >= 5 && 2 * device.refusals >= device.replies) {
            add(Severity::Warning,
                Tr::tr("%1 refuses %2 of %3 requests.").arg(device.name()).arg(device.refusals).arg(device.replies));
        }
        if (device.withheld > 0 && !device.identity.confirmed) {
            add(Severity::Note,
                Tr::tr("Nothing proves that the device at address %1 is a %2, so its values are not shown "
                       "as weights. If it is one, name the protocol %3.")
                    .arg(device.address.value_or(0))
                    .arg(device.family->info().title, device.family->info().protocol));
        }
    }

    void checkDamage(const HeardDevice& device)
    {
        const std::int64_t frames = device.damaged + device.replies + device.unasked;
        if (device.answersTwice()) {
            add(Severity::Fault,
                Tr::tr("Two devices share one address: %1 answered twice to %2 of %3 requests. Connect "
                       "them one at a time, and give each its own address.")
                    .arg(device.name())
                    .arg(device.doubled)
                    .arg(device.requests));
        } else if (device.alwaysCollides()) {
            add(Severity::Fault,
                Tr::tr("Two devices may share one address: %2 of %3 replies of %1 are damaged or have a "
                       "wrong checksum, as when two answer at once. If there is only one, check its cable.")
                    .arg(device.name())
                    .arg(device.damaged)
                    .arg(frames));
        }
        if (device.damaged > 0 && !device.alwaysCollides() && !onlySearched(device)) {
            add(1000 * device.damaged >= frames ? Severity::Warning : Severity::Note,
                Tr::tr("%2 of %3 frames from %1 are damaged (checksum errors: %4). Check its cable, the shield and the "
                       "termination.")
                    .arg(device.name())
                    .arg(device.damaged)
                    .arg(frames)
                    .arg(device.checksumErrors));
        }
    }

    // On a serial line the stream is all the traffic, so its end is the end of the capture.
    void checkStream(const HeardDevice& device)
    {
        constexpr int periods = 20;
        if (!bus_.can || device.streamed < periods) {
            return;
        }
        const Duration period = (device.lastStreamed - device.firstStreamed) / device.streamed;
        const Duration silence = bus_.last - device.lastStreamed;
        if (silence > 3s && silence / periods > period) {
            add(Severity::Warning, Tr::tr("%1 stopped sending its weight %2 s before the last frame on the bus.")
                                       .arg(device.name(), localFixed(toSeconds(silence), 0)));
        }
    }

    void checkStores(const HeardDevice& device)
    {
        for (const auto& [spec, store] : device.stores) {
            const Duration interval = (store.last - store.first) / std::max<std::int64_t>(store.count - 1, 1);
            if (store.count < storesThatAreAHabit || interval > harmlessStoreInterval) {
                continue;
            }
            QString message = Tr::tr("The master keeps writing to the EEPROM of %1: %2 (%3), %4 times.")
                                  .arg(device.name(), spec->label, spec->key)
                                  .arg(store.count);
            if (interval > 0s) {
                message += ' ' + Tr::tr("That is %1 writes a day.").arg(localFixed(86'400 / toSeconds(interval), 0));
            }
            add(Severity::Fault,
                message + ' ' + Tr::tr("An EEPROM wears out: the master should write only what has changed."));
        }
    }

    // A polled line is also taken while a device gets ready to reply, which counts for much at a high rate.
    [[nodiscard]] double withTurnarounds(double load) const
    {
        const double turnaround = toSeconds(std::min<Duration>(2ms, bus_.replyTimes.mean() / 2));
        const double bitsOfAnExchange = static_cast<double>(bus_.bits) / static_cast<double>(bus_.replies);
        return load * (1 + turnaround * bus_.baud.value_or(0) / bitsOfAnExchange);
    }

    void checkWire()
    {
        constexpr double impossible = 1.25;
        const double load = bus_.peakLoad().value_or(0);
        if (load > impossible) {
            add(Severity::Warning,
                Tr::tr("The bus load comes to %1 %, which %2 bit/s cannot carry. The rate or the times "
                       "are not the true ones.")
                    .arg(localFixed(100 * load, 0))
                    .arg(*bus_.baud));
        } else if (load > (bus_.can ? fullCanBus : fullSerialLine)) {
            add(Severity::Warning,
                Tr::tr("The bus load reaches %1 % of %2 bit/s, so frames may be late or lost. Send less "
                       "often, or raise the rate.")
                    .arg(localFixed(100 * load, 0))
                    .arg(*bus_.baud));
        } else if (!bus_.can && 4 * bus_.replies > bus_.messages && withTurnarounds(load) > fullPolledLine) {
            add(Severity::Note, Tr::tr("The bus load reaches %1 % of %2 bit/s, which leaves no room for more requests "
                                       "or devices. For those, raise the rate.")
                                    .arg(localFixed(100 * load, 0))
                                    .arg(*bus_.baud));
        }
        if (bus_.errorFrames > 0) {
            add(Severity::Warning,
                Tr::tr("Error frames on the bus: %1. Check the termination, and that every device has "
                       "the same bit rate.")
                    .arg(bus_.errorFrames));
        }
        if (bus_.damagedRequests > 0) {
            add(Severity::Warning,
                Tr::tr("Requests of the master with a wrong checksum: %1.").arg(bus_.damagedRequests));
        }
    }

    const HeardBus& bus_;
    QString prefix_;
    std::int64_t missesOfSearch_ = 0;
    std::vector<Finding>& findings_;
};

} // namespace

std::vector<Finding> diagnoseTraffic(const std::deque<HeardBus>& buses, const std::vector<HeardDevice>& addresses,
                                     const ProtocolVerdict& verdict)
{
    std::vector<Finding> findings;
    for (int bus = 0; bus < std::ssize(buses); ++bus) {
        std::vector<const HeardDevice*> own;
        for (const HeardDevice& device : addresses) {
            // Frames that only look like requests are no reason to miss a reply.
            const bool recognised = std::ranges::find(verdict.recognised, device.family) != verdict.recognised.end();
            if (device.bus == bus && !device.identity.foreign && (recognised || (device.heard() && buses[bus].can))) {
                own.push_back(&device);
            }
        }
        BusDiagnosis(buses[bus], buses.size() > 1, findings).run(own);
    }
    if (verdict.recognised.empty() && std::ranges::any_of(buses, &HeardBus::messages)) {
        findings.push_back({Severity::Note, verdict.text});
    }
    std::ranges::stable_sort(findings, std::greater(), &Finding::severity);
    return findings;
}

} // namespace steelyard
