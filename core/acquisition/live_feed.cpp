#include "core/acquisition/live_feed.h"

#include "core/base/tr.h"

#include <atomic>

namespace steelyard {

struct LiveFeed::Shared {
    static constexpr std::size_t mostWaiting = 50'000;

    Shared(const ParameterSpec& spec, std::optional<Result<Store>> records)
        : channel(spec), sampler(spec, std::move(records))
    {}

    const ParameterSpec& channel;
    Sampler sampler; // only touched by the bus's thread
    std::atomic<bool> ended = false;
    std::atomic<bool> streaming = false;
    bool onlyTaps = false;

    std::mutex mutex;
    Pace pace;
    std::vector<std::weak_ptr<SampleTap>> taps;
    std::vector<Reading> waiting;
    QStringList notices;
    SampleCounts counts;
    LineCounters counters;
    QString trouble;
    Unit unit; // not known unless it is followed

    Instant turn(Connection& connection)
    {
        std::unique_lock lock(mutex);
        const Pace wanted = pace;
        lock.unlock();
        Sampler::Turn taken = sampler.turn(connection, wanted);
        streaming = sampler.streaming();
        lock.lock();
        if (taken.format) {
            const Unit before = std::exchange(unit, taken.format->unitOf(channel));
            if (onlyTaps && before.known() && before != unit) {
                taken.notices << Tr::tr("%1 gives %2 in %3 from now on, as a new channel. %4")
                                     .arg(connection.name(), channel.name(), unit.text(), taken.format->remark)
                                     .trimmed();
            }
        }
        std::erase_if(taps, [&](const std::weak_ptr<SampleTap>& weak) {
            const std::shared_ptr<SampleTap> tap = weak.lock();
            if (tap) {
                tap->push(taken.readings, taken.counts, unit);
            }
            return !tap;
        });
        if (onlyTaps && !taken.readings.empty()) {
            const Reading& last = taken.readings.back();
            const QString cause = last.status == ReadingStatus::Missing ? last.cause : QString();
            if (std::exchange(trouble, cause).isEmpty() != cause.isEmpty()) {
                taken.notices << (cause.isEmpty() ? Tr::tr("%1 answers again.").arg(connection.name()) : cause);
            }
        } else if (!onlyTaps && waiting.size() < mostWaiting) {
            for (Reading& reading : taken.readings) {
                reading.format = taken.format;
                waiting.push_back(std::move(reading));
            }
        }
        if (!taken.notices.isEmpty()) {
            (notices += taken.notices).removeDuplicates();
        }
        counts += taken.counts;
        counters = connection.device().line().counters();
        return taken.next;
    }
};

LiveFeed::LiveFeed(Session& session, const ParameterSpec& channel, Pace pace,
                   const std::vector<std::shared_ptr<SampleTap>>& taps, std::optional<Result<Store>> records)
    : shared_(std::make_shared<Shared>(channel, std::move(records)))
{
    shared_->pace = pace;
    shared_->taps.assign(taps.begin(), taps.end());
    shared_->onlyTaps = !taps.empty();
    session.bus().addRoutine([shared = shared_, weak = session.connection()](Line& line) -> std::optional<Instant> {
        const std::shared_ptr<Connection> connection = weak.lock();
        if (!connection || shared->ended) {
            shared->sampler.end(line, connection.get());
            return std::nullopt;
        }
        return shared->turn(*connection);
    });
}

LiveFeed::~LiveFeed()
{
    shared_->ended = true;
}

void LiveFeed::setPace(Pace pace)
{
    const std::scoped_lock lock(shared_->mutex);
    shared_->pace = pace;
}

bool LiveFeed::streaming() const
{
    return shared_->streaming;
}

void LiveFeed::addTap(const std::shared_ptr<SampleTap>& tap)
{
    const std::scoped_lock lock(shared_->mutex);
    shared_->taps.push_back(tap);
}

std::vector<Reading> LiveFeed::take()
{
    const std::scoped_lock lock(shared_->mutex);
    return std::exchange(shared_->waiting, {});
}

QStringList LiveFeed::takeNotices()
{
    const std::scoped_lock lock(shared_->mutex);
    return std::exchange(shared_->notices, {});
}

SampleCounts LiveFeed::counts() const
{
    const std::scoped_lock lock(shared_->mutex);
    return shared_->counts;
}

LineCounters LiveFeed::counters() const
{
    const std::scoped_lock lock(shared_->mutex);
    return shared_->counters;
}

ChannelInfo channelInfo(const Session& session, const ParameterSpec& spec, const QString& name,
                        const WeightFormat& format)
{
    const Port& port = session.bus().port();
    const Identity identity = session.identity();
    return {
        name, format.unitOf(spec).symbol(),
        QString("%1 %2, %3, %4: %5")
            .arg(identity.model, identity.serial.value_or(QString()), port.name, session.link().describe(), spec.key),
        port.simulated, spec.form == Form::Flags || spec.form == Form::Choice};
}

bool isChannel(const ParameterSpec& spec)
{
    return spec.is(Trait::Live) && spec.form != Form::Text;
}

} // namespace steelyard
