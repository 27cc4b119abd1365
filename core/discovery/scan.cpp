#include "core/discovery/scan.h"

#include "core/base/tr.h"
#include "core/discovery/search.h"

namespace steelyard {

namespace {

struct Pass {
    const Family* family;
    int rate;
    Search::Reach reach;

    [[nodiscard]] SerialFormat format() const { return {rate, family->info().stopBits}; }

    [[nodiscard]] int addressCount() const
    {
        const int all = std::min(family->info().highestAddress, 255);
        switch (reach) {
        case Search::Reach::Usual: return 1;
        case Search::Reach::Low: return Search::highestLowAddress;
        case Search::Reach::High: return all - Search::highestLowAddress;
        case Search::Reach::All: break;
        }
        return all;
    }

    // Roughly how many seconds it takes.
    [[nodiscard]] double cost() const { return 0.2 + addressCount() * (0.002 + 110.0 / rate); }
};

class Scanner {
public:
    Scanner(const Families& families, const ScanOptions& options, const ScanObserver& observer, Medium medium)
        : options_(options), observer_(observer), medium_(medium)
    {
        std::ranges::copy_if(families, std::back_inserter(families_), [&](const Family* family) {
            const FamilyInfo& info = family->info();
            const bool hasRate = !options.baud || std::ranges::find(info.rates, *options.baud) != info.rates.end();
            return info.medium == medium && hasRate &&
                   (!info.onlyInThoroughScan || options.thorough || families.size() == 1);
        });
    }

    Result<ScanReport> run(Bus& bus, const std::stop_token& stop)
    {
        if (families_.empty()) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("No chosen protocol runs on %1 at the chosen rate.").arg(bus.port().name));
        }
        SY_TRY(bus.call([this](Line& line) { return planPasses(line); }, stop));
        if (triesRatesAloud_) {
            SY_TRY(askToTryRates(bus.port().name, stop));
        }
        SY_TRY(bus.call(
            [this](Line& line) { return medium_ == Medium::Can ? listenOnCan(line) : glanceOnSerial(line); }, stop));
        double total = 0;
        for (const Pass& pass : passes_) {
            total += pass.cost();
        }
        const Instant start = bus.clock().now();
        double done = 0;
        // A job for each pass, so that devices that are already connected stay live.
        for (const Pass& pass : passes_) {
            if (options_.firstOnly && !report_.devices.empty()) {
                break;
            }
            const QString trying = fixedRate_ ? pass.family->info().title
                                              : Tr::tr("%1 at %2 bit/s").arg(pass.family->info().title).arg(pass.rate);
            if (observer_.progress) {
                const double pace = (toSeconds(bus.clock().now() - start) + 2) / (done + 2);
                observer_.progress({done / total, fromSeconds((total - done) * pace), trying, report_.ruledOut});
            }
            if (medium_ == Medium::Serial && listenedAt_.insert(pass.rate).second) {
                SY_TRY(bus.call([&](Line& line) { return listenOnSerial(line, pass, 250ms); }, stop));
            }
            if ((fixedRate_ || liveRate_.value_or(pass.rate) == pass.rate) && !refusedRates_.contains(pass.rate)) {
                SY_TRY(bus.call([&](Line& line) { return search(line, pass); }, stop));
                report_.tried << trying;
            }
            done += pass.cost();
        }
        if (report_.tried.isEmpty() && report_.devices.empty() && !refusedRates_.empty()) {
            return fail(refusedRates_.begin()->second);
        }
        report_.tried.removeDuplicates();
        advise();
        return report_;
    }

    [[nodiscard]] const RuledOut& ruledOut() const { return report_.ruledOut; }

private:
    Result<void> planPasses(Line& line)
    {
        SY_ASSIGN(const Link* const link, line.link());
        fixedRate_ = link->hasFixedRate();
        const auto addPass = [&](const Family* family, int rate, Search::Reach reach) {
            if (fixedRate_) {
                // Probes that come faster than the wire carries them run together, or overflow the queue.
                rate = link->toldRate().value_or(options_.baud.value_or(std::ranges::min(family->info().rates)));
            }
            if (link->supportsRate(rate)) {
                passes_.push_back({family, rate, reach});
            }
        };
        for (const Family* family : families_) {
            addPass(family, options_.baud.value_or(family->info().usual.baud), Search::Reach::Usual);
        }
        const bool oneRate = options_.baud || fixedRate_;
        for (std::size_t rank = 0, added = 1; added > 0 && (rank == 0 || !oneRate); ++rank) {
            added = 0;
            for (const Family* family : families_) {
                if (rank < family->info().rates.size()) {
                    addPass(family, options_.baud.value_or(family->info().rates[rank]), Search::Reach::All);
                    ++added;
                }
            }
        }
        if (medium_ == Medium::Serial && !oneRate) {
            putOffHighAddresses();
        }
        if (passes_.empty()) {
            return fail(ErrorKind::Unsupported, Tr::tr("%1 cannot run at that rate.").arg(line.port().name));
        }
        triesRatesAloud_ = medium_ == Medium::Can && !oneRate && !static_cast<const CanLink*>(link)->canListen();
        return {};
    }

    // The slow passes ask only the low addresses at first, and the others after every rate has had its turn.
    void putOffHighAddresses()
    {
        constexpr double slow = 1.3;
        std::vector<Pass> later;
        for (Pass& pass : passes_) {
            // A thorough scan waits so long after each pass that it cannot afford more of them.
            if (pass.cost() > slow && (!options_.thorough || pass.family->info().onlyInThoroughScan)) {
                pass.reach = Search::Reach::Low;
                later.push_back({pass.family, pass.rate, Search::Reach::High});
            }
        }
        std::ranges::stable_sort(later, {}, &Pass::rate);
        passes_.insert(passes_.end(), later.begin(), later.end());
    }

    Result<void> askToTryRates(const QString& port, const std::stop_token& stop) const
    {
        const QString warning =
            Tr::tr("The adapter %1 cannot listen without joining the bus, so each wrong rate that it tries disturbs "
                   "the equipment on that bus. To avoid that, give the bus's rate.")
                .arg(port);
        return observer_.agreeTo ? observer_.agreeTo(warning, stop) : fail(ErrorKind::NeedsConsent, warning);
    }

    // False if the port turns out not to have that rate.
    Result<bool> tuneSerial(Line& line, const Pass& pass)
    {
        if (refusedRates_.contains(pass.rate)) {
            return false;
        }
        const Result<void> tuned = line.serial().tune(pass.format());
        if (failedWith(tuned, ErrorKind::Unsupported)) {
            refusedRates_.emplace(pass.rate, tuned.error());
            return false;
        }
        return tuned.map([] { return true; });
    }

    // A stream is heard at once, and even a probe at another rate could end it.
    Result<void> glanceOnSerial(Line& line)
    {
        std::set<int> glancedAt{passes_.front().rate};
        for (const Pass& pass : passes_) {
            if (glancedAt.insert(pass.rate).second) {
                SY_TRY(listenOnSerial(line, pass, 40ms));
            }
        }
        return {};
    }

    // Traffic at one rate may not be heard at another, so each is listened to before anything is sent at it.
    Result<void> listenOnSerial(Line& line, const Pass& next, Duration duration)
    {
        SerialChannel& channel = line.serial();
        SY_ASSIGN(const bool hasRate, tuneSerial(line, next));
        if (!hasRate) {
            return {};
        }
        SY_ASSIGN(const QByteArray first, channel.listen(duration));
        channel.assumeFree();
        const Instant start = line.now();
        SY_ASSIGN(const bool busy, first.isEmpty() ? false : channel.trafficGoesOn());
        if (!busy) {
            return {};
        }
        // That took at least one period of the traffic, and a stream is known by two whole lines.
        const Duration patience = std::max<Duration>(250ms, (line.now() - start) * 9 / 4);
        std::map<int, QByteArray> heardAt;
        for (const Pass& pass : passes_) {
            if (pass.reach == Search::Reach::Usual) {
                continue;
            }
            SY_ASSIGN(const bool tuned, tuneSerial(line, pass));
            if (!tuned) {
                continue;
            }
            if (!heardAt.contains(pass.rate)) {
                SY_ASSIGN(heardAt[pass.rate], channel.listen(patience));
            }
            if (pass.family->isStream(heardAt[pass.rate])) {
                report_.notes
                    << Tr::tr("A %1 was transmitting continuously. It had to be stopped before it could be identified.")
                           .arg(pass.family->info().title);
                channel.listenAgain();
                return search(line, pass);
            }
        }
        return fail(SerialChannel::otherMaster(line.port().name));
    }

    // A CAN bus has one rate, and frames sent at another would disturb whatever runs on it.
    Result<void> listenOnCan(Line& line)
    {
        for (const Pass& pass : passes_) {
            if (!listenedAt_.insert(pass.rate).second) {
                continue;
            }
            SY_TRY(line.can().tune(pass.rate, CanMode::ListenOnly));
            SY_ASSIGN(const bool heard, line.can().listenUntil(line.now() + 110ms));
            if (heard) {
                SY_TRY(line.can().listenUntil(line.now() + 1s)); // to learn which identifiers are taken
                liveRate_ = pass.rate;
                break;
            }
        }
        line.can().assumeFree();
        return {};
    }

    Result<void> search(Line& line, const Pass& pass)
    {
        Search search(line, *pass.family, pass.rate, fixedRate_, pass.reach, options_, observer_, report_);
        SY_TRY(pass.family->search(search));
        search.conclude();
        if (medium_ == Medium::Can && !report_.devices.empty()) {
            liveRate_ = pass.rate;
        }
        return {};
    }

    void advise()
    {
        std::ranges::transform(report_.conflicts, std::back_inserter(report_.notes), &Conflict::describe);
        if (!report_.devices.empty() || !report_.conflicts.empty()) {
            return;
        }
        report_.notes << wiringAdvice(medium_);
        for (const auto& [rate, refusal] : refusedRates_) {
            report_.notes << refusal.message;
        }
        for (const Family* family : families_) {
            if (!family->info().adviceWhenNotFound.isEmpty()) {
                report_.notes << family->info().adviceWhenNotFound;
            }
        }
    }

    Families families_;
    const ScanOptions& options_;
    const ScanObserver& observer_;
    Medium medium_;
    std::vector<Pass> passes_;
    bool fixedRate_ = false;
    bool triesRatesAloud_ = false; // on a CAN adapter that cannot listen
    std::map<int, Error> refusedRates_;
    std::set<int> listenedAt_;
    std::optional<int> liveRate_;
    ScanReport report_;
};

} // namespace

QString FoundDevice::describe() const
{
    const QString name = identity.serial ? Tr::tr("%1 no. %2").arg(identity.model, *identity.serial) : identity.model;
    return QString("%1, %2").arg(name, link.describe());
}

QString Conflict::describe() const
{
    return Tr::tr("Two or more devices (%1) share %2, and their replies collide. Each needs an address of its own.")
        .arg(family->info().title, link.describe());
}

QString wiringAdvice(Medium medium)
{
    return medium == Medium::Serial ? Tr::tr("Check that the device has power, that A and B (or RX and TX) are not "
                                             "swapped, and that the grounds are joined.")
                                    : Tr::tr("Check that the device has power, that CAN H and CAN L are not swapped, "
                                             "and that there are 60 Ω between them with the power off.");
}

QString sweepWarning()
{
    return Tr::tr("A sweep sends a message to every CAN identifier. It avoids those that it sees in use, but other "
                  "equipment on the bus could take one for a command.");
}

Result<ScanReport> scan(Bus& bus, const Families& families, const ScanOptions& options, const ScanObserver& observer,
                        const std::stop_token& stop)
{
    Scanner scanner(families, options, observer, bus.port().medium);
    Result<ScanReport> report = scanner.run(bus, stop);
    if (failedWith(report, ErrorKind::Cancelled)) {
        const QString silent = scanner.ruledOut().lines().join("; ");
        report.error().message =
            silent.isEmpty()
                ? Tr::tr("The search of %1 was stopped.").arg(bus.port().name)
                : Tr::tr("The search of %1 was stopped. No answer had come from: %2.").arg(bus.port().name, silent);
    }
    return report;
}

} // namespace steelyard
