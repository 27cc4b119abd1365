#include "core/bus/line.h"

#include <QDebug>

namespace steelyard {

Line::Line(Port port, Clock& clock, TrafficLog& log, DriverJournal* journal)
    : port_(std::move(port)), clock_(clock), log_(log), journal_(journal)
{}

void Line::beginJob(std::stop_token stop, bool routine)
{
    stop_ = std::move(stop);
    routine_ = routine;
}

void Line::uninterrupted(const std::function<void()>& work)
{
    const std::stop_token stop = std::exchange(stop_, {});
    work();
    stop_ = stop;
}

Result<void> Line::pause(Duration duration)
{
    if (!clock_.sleepFor(duration, stop_)) {
        return cancelled();
    }
    return {};
}

Result<Link*> Line::link()
{
    if (stop_.stop_requested()) {
        return cancelled();
    }
    if (!link_) {
        SY_ASSIGN(link_, port_.open());
        ++generation_;
        qInfo().noquote() << "opened" << port_.name;
    }
    return link_.get();
}

void Line::log(TrafficEntry::Direction direction, std::variant<QByteArray, CanFrame> payload, QString meaning)
{
    log_.add({clock_.utc(now()), port_.name, direction, std::move(payload), std::move(meaning), routine_});
}

} // namespace steelyard
