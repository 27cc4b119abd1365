#include "ui/model/tasks.h"

#include "core/base/hand_over.h"

#include <mutex>

namespace steelyard::ui {

namespace {

// Calls cross between threads under this mutex, and Qt only wakes the other side. ThreadSanitizer cannot follow the
// locks inside Qt, and would take every call that Qt carried for a race.
std::mutex handOverMutex;

} // namespace

Tasks::Tasks() : courier_(std::make_unique<QObject>())
{
    pool_.setMaxThreadCount(64); // they wait for buses, and hardly compute
}

Tasks::~Tasks()
{
    closing_.request_stop();
    // Undelivered results may hold the last reference to a bus, whose end is a task too.
    for (Calls undelivered(1); !undelivered.empty();) {
        undelivered.clear();
        pool_.waitForDone();
        const std::scoped_lock lock(handOverMutex);
        undelivered.swap(forWindow_);
    }
}

void Tasks::makeNextCall(Calls& calls)
{
    std::unique_lock lock(handOverMutex);
    const std::function<void()> call = std::move(calls.front());
    calls.pop_front();
    lock.unlock();
    call();
}

void Tasks::detach(std::function<void()> work)
{
    const std::scoped_lock lock(handOverMutex);
    forWorkers_.push_back(std::move(work));
    pool_.start([this] {
        makeNextCall(forWorkers_);
        const std::scoped_lock ended(handOverMutex); // which orders this work before the end of the destructor
    });
}

void Tasks::post(const QPointer<QObject>& context, std::function<void()> call)
{
    const std::scoped_lock lock(handOverMutex);
    forWindow_.emplace_back([context, call = std::move(call)] {
        if (context) {
            call();
        }
    });
    callOnThreadOf(courier_.get(), [this] { makeNextCall(forWindow_); });
}

} // namespace steelyard::ui
