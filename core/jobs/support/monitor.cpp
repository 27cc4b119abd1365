#include "core/jobs/support/monitor.h"

#include "core/base/tr.h"
#include "core/jobs/support/monitor_checks.h"
#include "core/jobs/support/monitor_tuner.h"

namespace steelyard {

namespace {

constexpr Duration betweenMonitorUpdates = 200ms;
constexpr Duration silenceWorthTelling = 3s;

// Each family's likeliest rate comes before any second likeliest.
std::vector<int> ratesToListenAt(const Families& families, Medium medium)
{
    std::vector<int> rates;
    for (std::size_t rank = 0, left = 1; left > 0; ++rank) {
        left = 0;
        for (const Family* family : families) {
            const std::vector<int>& own = family->info().rates;
            if (family->info().medium == medium && rank < own.size()) {
                ++left;
                if (std::ranges::count(rates, own[rank]) == 0) {
                    rates.push_back(own[rank]);
                }
            }
        }
    }
    return rates;
}

// One spell of listening, on the bus's thread.
class BusMonitor {
public:
    BusMonitor(const Bus& bus, const MonitorOptions& options, const MonitorObserver& observer, ListeningLink link,
               MonitorTuner tuner)
        : port_(bus.port()), clock_(bus.clock()), options_(options), observer_(observer), link_(std::move(link)),
          tuner_(std::move(tuner)), weights_(port_)
    {}

    Result<MonitorResult> run(const std::stop_token& stop)
    {
        const Instant end = options_.length ? clock_.now() + *options_.length : Instant::max();
        SY_TRY(tune());
        for (Instant update = clock_.now(); clock_.now() < end && !stop.stop_requested();) {
            if (clock_.now() >= update) {
                update = clock_.now() + betweenMonitorUpdates;
                SY_TRY(report(false));
            }
            const Result<void> turn = link_ ? listen(std::min(update, end), stop) : awaitAdapter(end, stop);
            if (!turn && (turn.error().kind == ErrorKind::PortLost || status_.lost)) {
                noteLoss(turn.error());
            } else if (!turn) {
                return fail(turn.error());
            }
        }
        link_.reset();
        rateFound_ = rateFound_ || tuner_.hasCandidate();
        if (!traffic_) {
            traffic_ = rateFound_ ? tuner_.accept() : tuner_.giveUp();
        }
        traffic_->finish();
        SY_TRY(report(true));
        return MonitorResult{std::move(*traffic_), std::move(status_)};
    }

private:
    [[nodiscard]] Duration now() const { return clock_.now().time_since_epoch(); }

    Result<void> tune()
    {
        ListeningLink& link = link_.value();
        // A link of fixed rate ignores it, but the second adapter may not.
        const auto set = [&] { return tuner_.rate() > 0 ? link.tune(tuner_.rate()) : Result<void>(); };
        Result<void> tuned = set();
        while (failedWith(tuned, ErrorKind::Unsupported) && !traffic_ && tuner_.dropRate()) {
            tuned = set();
        }
        SY_TRY(tuned);
        if (!link.hasFixedRate() && (port_.medium == Medium::Serial || tuner_.searches())) {
            SY_TRY(link.discardWaiting());
        }
        began_ = now();
        lastHeard_.reset();
        if (!traffic_) {
            longestPause_ = {};
            tuner_.begin(now());
        }
        return {};
    }

    Result<void> listen(Instant until, const std::stop_token& stop)
    {
        ListeningLink& link = link_.value();
        SY_ASSIGN(const HeardPiece heard, link.hear(std::min(until, clock_.now() + 20ms), stop));
        if (!heard.empty()) {
            longestPause_ = std::max(longestPause_, heard.time - lastHeard_.value_or(began_));
            lastHeard_ = heard.time;
        }
        if (!traffic_) {
            return seekRate(heard);
        }
        heard.feed(*traffic_);
        if (now() >= nextErrorCheck_) {
            nextErrorCheck_ = now() + 1s;
            secondsWithErrors_ += link.reportsErrors() ? 1 : 0;
        }
        return {};
    }

    Result<void> seekRate(const HeardPiece& heard)
    {
        tuner_.add(heard);
        const MonitorTuner::Advice advice = tuner_.judge(now());
        if (advice == MonitorTuner::Advice::MoveOn) {
            tuner_.moveOn();
            return tune();
        }
        if (advice == MonitorTuner::Advice::Accept) {
            acceptRate();
            link_.value().reportsErrors(); // those of the wrong rates do not count
        }
        return {};
    }

    void acceptRate()
    {
        traffic_ = tuner_.accept();
        rateFound_ = true;
        // By then a device has been heard whole, and has said who it is.
        heldUntil_ = now() + 500ms;
        nextErrorCheck_ = now() + 1s;
    }

    void noteLoss(const Error& error)
    {
        link_.reset();
        if (status_.lost) {
            return;
        }
        status_.lost = error;
        ++losses_;
        if (!traffic_ && tuner_.hasCandidate()) {
            acceptRate();
        }
        if (traffic_) {
            traffic_->noteGap();
        }
    }

    // The adapter that comes back may be another one.
    Result<void> awaitAdapter(Instant end, const std::stop_token& stop)
    {
        if (!clock_.sleepUntil(std::min(end, clock_.now() + 500ms), stop)) {
            return {};
        }
        SY_ASSIGN(link_, ListeningLink::open(port_, masterPairOf(options_), clock_));
        SY_ASSIGN(const QString risk, riskOfAdapter(link_.value(), port_, options_));
        if (!options_.agreed && !(risk + riskOfPorts(port_, options_)).isEmpty()) {
            return fail(ErrorKind::NeedsConsent, risk);
        }
        SY_TRY(tune());
        status_.lost.reset();
        return {};
    }

    // A later message can still put a weight in doubt: a second reply at once, or a missed one that comes late.
    void passOnMessages(const TrafficHistory& history, const std::vector<HeardDevice>& devices, bool all,
                        MonitorUpdate& update)
    {
        constexpr Duration usualWait = 150ms;
        constexpr Duration waitAfterAMiss = 1s;
        Duration passed = now() - usualWait;
        for (next_ = std::max(next_, history.first()); next_ < history.end(); ++next_) {
            const TrafficMessage& message = *history.find(next_);
            const Duration wait = message.unanswered && !message.can ? waitAfterAMiss : usualWait;
            if (!all && now() < std::max(heldUntil_, message.time + wait)) {
                passed = message.time;
                break;
            }
            weights_.add(message, devices);
            repliesInDoubt_ += message.doubt == WeightDoubt::SenderUnknown ? 1 : 0;
            update.entries.push_back(entryOf(message));
        }
        weights_.advanceTo(passed, devices);
        update.weights = weights_.take();
    }

    [[nodiscard]] TrafficEntry entryOf(const TrafficMessage& message) const
    {
        using Payload = decltype(TrafficEntry::payload);
        return {clock_.utc(Instant(message.time)), port_.name,
                message.sender == Sender::Master ? TrafficEntry::Direction::Sent : TrafficEntry::Direction::Received,
                message.can ? Payload(message.frame()) : Payload(message.bytes()), message.text()};
    }

    [[nodiscard]] std::vector<Finding> findings(bool ended) const
    {
        std::vector<Finding> all = traffic_ && rateFound_ ? traffic_->findings() : std::vector<Finding>();
        const bool heardNothing = !traffic_ || !rateFound_ || traffic_->history().end() == 0;
        const Duration silence = now() - lastHeard_.value_or(began_);
        const bool silent = silence > std::max(silenceWorthTelling, 3 * longestPause_);
        if (status_.lost) {
            all.push_back({Severity::Fault, status_.lost->message + ' ' + Tr::tr("What was heard before is kept.")});
        } else if (heardNothing && (ended || silent || tuner_.triedAll())) {
            all.push_back({Severity::Warning, tuner_.failure(port_.name)});
        } else if (silent) {
            all.push_back({Severity::Warning, Tr::tr("Nothing has been heard for the last %1 s. Check the wiring, and "
                                                     "that the master is running.")
                                                  .arg(localFixed(toSeconds(silence), 0))});
        }
        if (options_.masterPair != nullptr && repliesInDoubt_ >= 10 && 50 * repliesInDoubt_ > next_) {
            all.push_back({Severity::Note,
                           Tr::tr("For %1 replies, the two adapters do not show which request came before. If they "
                                  "hold bytes back, replies can also seem late or missing: set the latency timer of "
                                  "both to 1 ms.")
                               .arg(repliesInDoubt_)});
        }
        if (!status_.lost && losses_ > 0) {
            all.push_back({Severity::Warning, Tr::tr("The adapter was gone for a while, so some traffic was missed.")});
        }
        if (secondsWithErrors_ > 0) {
            all.push_back({Severity::Warning,
                           Tr::tr("The adapter has seen damaged frames, as with checksum errors, during %1 s in all. "
                                  "CAN repeats them, and does not tell whose they were. Check the cables and the "
                                  "termination.")
                               .arg(secondsWithErrors_)});
        }
        std::ranges::stable_sort(all, std::greater(), &Finding::severity);
        return all;
    }

    [[nodiscard]] QString activity() const
    {
        if (status_.lost) {
            return status_.lost->message + ' ' + Tr::tr("Listening goes on once it is back.");
        }
        if (!rateFound_ && tuner_.searches()) {
            return Tr::tr("Listening for the rate of %1…").arg(port_.name);
        }
        return tuner_.rate() > 0 ? Tr::tr("Listening to %1 at %2 bit/s.").arg(port_.name).arg(tuner_.rate())
                                 : Tr::tr("Listening to %1.").arg(port_.name);
    }

    Result<void> report(bool ended)
    {
        MonitorUpdate update;
        if (traffic_) {
            const std::vector<HeardDevice> devices = traffic_->devices();
            passOnMessages(traffic_->history(), devices, ended, update);
            status_.devices.clear();
            std::ranges::transform(devices, std::back_inserter(status_.devices),
                                   [this](const HeardDevice& device) { return weights_.describe(device); });
            status_.baud = traffic_->history().buses().front().baud;
            status_.load = traffic_->history().buses().front().load();
            update.traffic = &*traffic_;
        }
        status_.activity = activity();
        status_.findings = findings(ended);
        update.status = status_;
        return observer_ ? observer_(update) : Result<void>();
    }

    const Port& port_;
    Clock& clock_;
    const MonitorOptions& options_;
    const MonitorObserver& observer_;
    std::optional<ListeningLink> link_; // nothing while the adapter is gone
    MonitorTuner tuner_;
    std::optional<TrafficDecoder> traffic_; // nothing while the tuner is at work
    bool rateFound_ = false;
    OverheardWeights weights_;
    MonitorStatus status_;
    std::int64_t next_ = 0; // the first message that has not been passed on
    std::int64_t repliesInDoubt_ = 0;
    Duration began_{}; // when the link was last tuned
    std::optional<Duration> lastHeard_;
    Duration longestPause_{};
    Duration heldUntil_{};
    Duration nextErrorCheck_{};
    int secondsWithErrors_ = 0;
    int losses_ = 0;
};

// A Line can send, so it lets go of the port, and the monitor opens that by itself.
void freeMasterPair(const MonitorOptions& options)
{
    if (options.masterPair != nullptr) {
        options.masterPair->call([](Line& line) {
            line.close();
            return true;
        });
    }
}

} // namespace

Result<QString> listeningRisk(Bus& bus, const MonitorOptions& options)
{
    const Port& port = bus.port();
    SY_TRY(checkMonitorOptions(port, options));
    if (port.medium == Medium::Serial || port.listeningRisk) {
        return riskOfPorts(port, options);
    }
    return bus.call([&](Line& line) {
        line.close();
        return ListeningLink::open(port, nullptr, bus.clock()).and_then([&](const ListeningLink& link) {
            return riskOfAdapter(link, port, options);
        });
    });
}

Result<MonitorResult> monitorBus(Bus& bus, const Families& families, const MonitorOptions& options,
                                 const MonitorObserver& observer, const std::stop_token& stop)
{
    const Port& port = bus.port();
    const auto accept = [&options](const QString& risk) {
        return risk.isEmpty() || options.agreed ? Result<void>() : fail(ErrorKind::NeedsConsent, risk);
    };
    SY_TRY(checkMonitorOptions(port, options));
    SY_TRY(accept(riskOfPorts(port, options)));
    freeMasterPair(options);
    return bus.call([&](Line& line) -> Result<MonitorResult> {
        line.close();
        SY_ASSIGN(ListeningLink link, ListeningLink::open(port, masterPairOf(options), bus.clock()));
        SY_TRY(riskOfAdapter(link, port, options).and_then(accept));
        std::vector<int> rates{link.toldRate().value_or(options.baud.value_or(0))};
        if (!options.baud && !link.hasFixedRate()) {
            rates = ratesToListenAt(options.family != nullptr ? Families{options.family} : families, port.medium);
        }
        MonitorTuner tuner(families, {.family = options.family, .capacity = MonitorResult::mostMessages, .live = true},
                           port.name, std::move(rates));
        return BusMonitor(bus, options, observer, std::move(link), std::move(tuner)).run(stop);
    });
}

} // namespace steelyard
