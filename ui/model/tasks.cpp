#include "ui/model/tasks.h"

namespace steelyard::ui {

Tasks::Tasks() : courier_(std::make_unique<QObject>())
{
    pool_.setMaxThreadCount(64); // they wait for buses, and hardly compute
}

Tasks::~Tasks()
{
    closing_.request_stop();
    pool_.waitForDone();
    courier_.reset(); // undelivered results may hold the last reference to a bus, whose end is a task too
    pool_.waitForDone();
}

void Tasks::detach(std::function<void()> work)
{
    pool_.start(std::move(work));
}

void Tasks::post(const QPointer<QObject>& context, std::function<void()> call)
{
    QMetaObject::invokeMethod(
        courier_.get(),
        [context, call = std::move(call)] {
            if (context) {
                call();
            }
        },
        Qt::QueuedConnection);
}

} // namespace steelyard::ui
