#pragma once

#include "core/bus/line.h"

#include <deque>
#include <list>

class QThread;

namespace steelyard {

// The one thread of a port. It runs queued jobs in order, and routines in between.
class Bus {
public:
    using Job = std::function<void(Line&)>;
    // Does one short turn, and says when it wants the next; nothing ends it.
    using Routine = std::function<std::optional<Instant>(Line&)>;

    // The log and the journal must outlive it.
    Bus(Port port, Clock& clock, TrafficLog& log, DriverJournal* journal = nullptr);
    // Finishes the queued jobs first.
    ~Bus();

    [[nodiscard]] const Port& port() const { return port_; }
    [[nodiscard]] Clock& clock() const { return clock_; }

    void post(Job job, std::stop_token stop = {});
    void addRoutine(Routine routine);

    // Runs `job` on the bus and waits for its result. Never call this from the window's thread.
    template <typename Function>
    auto call(Function job, std::stop_token stop = {})
    {
        std::optional<std::invoke_result_t<Function, Line&>> result;
        callAndWait([&](Line& line) { result.emplace(job(line)); }, std::move(stop));
        return std::move(*result);
    }

private:
    struct QueuedJob {
        Job job;
        std::stop_token stop;
    };
    struct ScheduledRoutine {
        Routine routine;
        Instant due;
    };

    void callAndWait(const Job& job, std::stop_token stop);
    void serve(TrafficLog& log, DriverJournal* journal);
    std::optional<QueuedJob> takeJob();
    Instant runDueRoutine(Line& line);

    const Port port_;
    Clock& clock_;
    Wakeup wakeup_;
    Wakeup finished_;
    std::stop_source closing_;
    std::mutex mutex_;
    std::deque<QueuedJob> jobs_;
    std::list<ScheduledRoutine> routines_; // only touched by the bus's thread
    std::unique_ptr<QThread> thread_;
};

} // namespace steelyard
