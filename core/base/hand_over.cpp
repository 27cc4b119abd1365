#include "core/base/hand_over.h"

#include <QObject>

#include <mutex>

namespace steelyard {

// Both sides pass a mutex of ours. ThreadSanitizer cannot follow the locks inside Qt, and would take every call that Qt
// carried for a race.
void callOnThreadOf(QObject* receiver, std::function<void()> call)
{
    static std::mutex mutex;
    const std::scoped_lock sending(mutex);
    QMetaObject::invokeMethod(
        receiver,
        [call = std::move(call)] {
            std::unique_lock{mutex}.unlock();
            call();
        },
        Qt::QueuedConnection);
}

} // namespace steelyard
