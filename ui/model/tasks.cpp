#include "ui/model/tasks.h"

#include <QCoreApplication>

#include <mutex>

namespace steelyard::ui {

namespace {

// Calls cross between threads under this mutex, and Qt only wakes the other side. ThreadSanitizer cannot follow the
// locks inside Qt, and would take every call that Qt carried for a race.
std::mutex handOverMutex;

// It lives on the window's thread, and is woken by an event that carries nothing.
class Courier final : public QObject {
public:
    explicit Courier(std::function<void()> deliver) : deliver_(std::move(deliver)) {}

protected:
    void customEvent(QEvent* /*event*/) override { deliver_(); }

private:
    std::function<void()> deliver_;
};

} // namespace

Tasks::Tasks() : courier_(std::make_unique<Courier>([this] { makeNextCall(forWindow_); }))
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
    QCoreApplication::postEvent(courier_.get(), new QEvent(QEvent::User));
}

} // namespace steelyard::ui
