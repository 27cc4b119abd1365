#include "core/recording/wall_clock.h"

namespace steelyard {

const WallClock::Shown& WallClock::at(Duration time)
{
    const std::chrono::milliseconds moment = started_ + std::chrono::round<std::chrono::milliseconds>(time);
    const auto second = std::chrono::floor<std::chrono::seconds>(moment);
    if (second_ != second) {
        second_ = second;
        // The offset is taken from the difference, which is right in the hour that comes twice too.
        const QDateTime local = QDateTime::fromSecsSinceEpoch(second.count());
        const QDateTime face(local.date(), local.time(), Qt::UTC);
        shown_.toTheSecond = face.toString(u"yyyy-MM-dd HH:mm:ss").toLatin1();
        shown_.hoursAheadOfUtc = static_cast<double>(face.toSecsSinceEpoch() - second.count()) / 3600;
    }
    shown_.milliseconds = static_cast<int>((moment - second).count());
    return shown_;
}

} // namespace steelyard
