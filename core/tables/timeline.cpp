#include "core/tables/timeline.h"

#include "core/base/tr.h"

namespace steelyard {

// One stamp that is behind is given the time of the row before it. Several in a row mean that the clock was set back or
// the logger restarted, so the log goes on from where it was.
Duration Timeline::withoutStepsBack(int line, Duration stamp)
{
    Duration time = stamp + shift_;
    if (!stamp_ || time >= *stamp_) {
        wasFarBack_ = false;
        return time;
    }
    const bool farBack = *stamp_ - time > 5 * layout_.usualStep;
    if (std::exchange(wasFarBack_, farBack) && farBack) {
        ++restarts_;
        wasFarBack_ = false;
        shift_ += *stamp_ + layout_.usualStep - time;
        return stamp + shift_;
    }
    firstStepBack_ = stepsBack_++ == 0 ? line : firstStepBack_;
    return *stamp_;
}

void Timeline::add(int line, Duration stamp, const std::vector<Value>& values)
{
    constexpr std::size_t mostWaiting = 100'000;
    const Duration time = withoutStepsBack(line, stamp);
    if (layout_.rowsPerStamp == 1) {
        stamp_ = time;
        put(time, values);
        return;
    }
    if (time != stamp_ || waiting_.size() >= mostWaiting) {
        flush(time);
    }
    stamp_ = time;
    waiting_.push_back(values);
}

void Timeline::addAfterLast(const std::vector<Value>& values)
{
    if (!waiting_.empty()) {
        waiting_.push_back(values);
    } else if (begun()) {
        put(latest_ + 1us, values);
    }
}

void Timeline::flush(std::optional<Duration> next)
{
    if (waiting_.empty()) {
        return;
    }
    // The first and the last stamp may have only some of their rows, and a pause in the log is no longer tick.
    const auto count = std::ssize(waiting_);
    const Duration tick = std::min(next.value_or(*stamp_ + layout_.usualStep) - *stamp_, layout_.usualStep);
    const bool partial = !next || !begun();
    const Duration step = tick / std::max<qint64>(count, partial ? layout_.rowsPerStamp : 1);
    Duration time = *stamp_ + (begun() || !next ? 0s : tick - count * step);
    for (const std::vector<Value>& values : std::exchange(waiting_, {})) {
        put(std::exchange(time, time + step), values);
    }
}

void Timeline::put(Duration time, const std::vector<Value>& values)
{
    latest_ = first_ ? std::max(latest_, time) : time;
    first_ = first_.value_or(time);
    for (const auto& [channel, value, status] : values) {
        sink_.add(channel, latest_, value, status);
    }
}

void Timeline::finish()
{
    flush({});
}

QStringList Timeline::notes() const
{
    QStringList notes;
    if (layout_.rowsPerStamp > 1) {
        notes << Tr::tr(
            "Several rows share each time stamp, so they are spread evenly between one stamp and the next.");
    }
    if (stepsBack_ > 0) {
        notes << Tr::tr("The time steps back %n time(s), first at line %1. Such a row is given the time of the one "
                        "before it.",
                        nullptr, static_cast<int>(stepsBack_))
                     .arg(firstStepBack_);
    }
    if (restarts_ > 0) {
        notes << Tr::tr("The clock starts anew %n time(s). The rows after that are given later times, so that they "
                        "follow the others.",
                        nullptr, static_cast<int>(restarts_));
    }
    return notes;
}

} // namespace steelyard
