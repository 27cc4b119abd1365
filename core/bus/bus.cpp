#include "core/bus/bus.h"

#include <QThread>

namespace steelyard {

namespace {

// It is written out for ThreadSanitizer, which does not look into a thread of QThread::create, and cannot see that
// QThread::wait() has waited.
class BusThread final : public QThread {
public:
    explicit BusThread(std::function<void()> work) : work_(std::move(work)) {}
    ~BusThread() override { const std::scoped_lock ended(running_); }

private:
    void run() override
    {
        const std::scoped_lock lock(running_);
        work_();
    }

    std::mutex running_;
    std::function<void()> work_;
};

} // namespace

Bus::Bus(Port port, Clock& clock, TrafficLog& log, DriverJournal* journal)
    : port_(std::move(port)), clock_(clock), wakeup_(clock), finished_(clock)
{
    clock_.enlist();
    thread_ = std::make_unique<BusThread>([this, &log, journal] {
        serve(log, journal);
        finished_.notify();
        clock_.leave();
    });
    thread_->start();
}

Bus::~Bus()
{
    closing_.request_stop();
    wakeup_.notify();
    finished_.waitUntil(); // unlike a join, this lets virtual time run for the last jobs
    thread_->wait();
}

void Bus::post(Job job, std::stop_token stop)
{
    {
        const std::scoped_lock lock(mutex_);
        jobs_.push_back({std::move(job), std::move(stop)});
    }
    wakeup_.notify();
}

void Bus::addRoutine(Routine routine)
{
    post([this, routine = std::move(routine)](Line& line) { routines_.push_back({routine, line.now()}); });
}

void Bus::callAndWait(const Job& job, std::stop_token stop)
{
    Wakeup done(clock_);
    post(
        [&](Line& line) {
            job(line);
            done.notify();
        },
        std::move(stop));
    done.waitUntil();
}

std::optional<Bus::QueuedJob> Bus::takeJob()
{
    const std::scoped_lock lock(mutex_);
    if (jobs_.empty()) {
        return std::nullopt;
    }
    QueuedJob next = std::move(jobs_.front());
    jobs_.pop_front();
    return next;
}

// Returns when to come back.
Instant Bus::runDueRoutine(Line& line)
{
    const auto next = std::ranges::min_element(routines_, {}, &ScheduledRoutine::due);
    if (next == routines_.end()) {
        return Instant::max();
    }
    if (next->due > line.now()) {
        return next->due;
    }
    line.beginJob(closing_.get_token(), true);
    if (const std::optional<Instant> due = next->routine(line)) {
        next->due = *due;
    } else {
        routines_.erase(next);
    }
    return line.now();
}

void Bus::serve(TrafficLog& log, DriverJournal* journal)
{
    Line line(port_, clock_, log, journal);
    while (true) {
        // Read before the queue, so that no job posted before closing is missed.
        const bool closing = closing_.stop_requested();
        std::optional<QueuedJob> next = takeJob();
        if (next) {
            line.beginJob(next->stop);
            next->job(line);
        } else if (closing) {
            break;
        }
        const Instant due = closing ? line.now() : runDueRoutine(line);
        if (!next && due > line.now()) {
            wakeup_.waitUntil(due);
        }
    }
    routines_.clear();
}

} // namespace steelyard
