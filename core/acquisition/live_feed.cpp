#include "core/acquisition/live_feed.h"

#include <QDebug>

#include <atomic>
#include <utility>

namespace steelyard {

struct LiveFeed::Shared {
    static constexpr std::size_t mostWaiting = 200'000;
    static constexpr Duration streamTurn = 20ms;
    static constexpr Duration retryAfter = 1s;

    const ParameterSpec* channel = nullptr;
    std::atomic<bool> ended = false;
    std::atomic<bool> streaming = false;
    std::atomic<Duration> period = pollPeriod;
    std::mutex mutex;
    std::vector<Reading> waiting;
    std::optional<QString> notice;
    LineCounters counters;
    bool failing = false; // only touched by the bus's thread

    Result<std::vector<Reading>> acquire(Connection& connection)
    {
        SY_TRY(connection.verifyAfterReconnect());
        Device& device = connection.device();
        Streamer* const streamer = device.streamer();
        if (streaming && streamer != nullptr) {
            Result<std::vector<Reading>> batch = streamer->collect(*channel, device.line().now() + streamTurn);
            if (!failedWith(batch, ErrorKind::Unsupported)) {
                return batch;
            }
            const std::scoped_lock lock(mutex);
            notice = batch.error().message;
        }
        streaming = false;
        if (streamer != nullptr) {
            device.line().uninterrupted([streamer] { streamer->stopStream(); });
        }
        SY_ASSIGN(const Reading reading, device.sample(*channel));
        return std::vector{reading};
    }

    Instant turn(Connection& connection)
    {
        Line& line = connection.device().line();
        const Instant start = line.now();
        Result<std::vector<Reading>> batch = acquire(connection);
        if (failedWith(batch, ErrorKind::Cancelled)) {
            return line.now() + retryAfter;
        }
        if (std::exchange(failing, !batch) != failing) {
            qWarning().noquote() << connection.name() << (batch ? "answers again" : batch.error().message);
        }
        if (!batch) {
            batch = std::vector{
                Reading{.time = line.now(), .status = ReadingStatus::Missing, .cause = batch.error().message}};
        }
        const std::scoped_lock lock(mutex);
        if (waiting.size() < mostWaiting) {
            waiting.insert(waiting.end(), batch->begin(), batch->end());
        }
        counters = line.counters();
        if (failing) {
            return line.now() + retryAfter;
        }
        return streaming ? line.now() : std::max(line.now(), start + period.load());
    }
};

LiveFeed::LiveFeed(Session& session, const ParameterSpec& channel, bool streaming) : shared_(std::make_shared<Shared>())
{
    shared_->channel = &channel;
    shared_->streaming = streaming;
    session.bus().addRoutine([shared = shared_, weak = session.connection()](Line& line) -> std::optional<Instant> {
        const std::shared_ptr<Connection> connection = weak.lock();
        if (!connection) {
            return std::nullopt;
        }
        if (shared->ended) {
            line.uninterrupted([&] { connection->device().release(); });
            return std::nullopt;
        }
        return shared->turn(*connection);
    });
}

LiveFeed::~LiveFeed()
{
    shared_->ended = true;
}

void LiveFeed::setStreaming(bool streaming)
{
    shared_->streaming = streaming;
}

bool LiveFeed::streaming() const
{
    return shared_->streaming;
}

void LiveFeed::setPeriod(Duration period)
{
    shared_->period = period;
}

std::vector<Reading> LiveFeed::take()
{
    const std::scoped_lock lock(shared_->mutex);
    return std::exchange(shared_->waiting, {});
}

std::optional<QString> LiveFeed::takeNotice()
{
    const std::scoped_lock lock(shared_->mutex);
    return std::exchange(shared_->notice, {});
}

LineCounters LiveFeed::counters() const
{
    const std::scoped_lock lock(shared_->mutex);
    return shared_->counters;
}

} // namespace steelyard
