#include "core/device/reading.h"

#include "core/base/tr.h"

namespace steelyard {

QString statusName(ReadingStatus status)
{
    switch (status) {
    case ReadingStatus::Valid: return "ok";
    case ReadingStatus::OverRange: return "over-range";
    case ReadingStatus::UnderRange: return "under-range";
    case ReadingStatus::Fault: return "fault";
    case ReadingStatus::NotReady: return "not-ready";
    case ReadingStatus::Missing: return "missing";
    case ReadingStatus::Unstable: return "unstable";
    }
    return {};
}

QString statusText(ReadingStatus status)
{
    switch (status) {
    case ReadingStatus::Valid: return Tr::tr("valid");
    case ReadingStatus::OverRange: return Tr::tr("over range");
    case ReadingStatus::UnderRange: return Tr::tr("under range");
    case ReadingStatus::Fault: return Tr::tr("fault");
    case ReadingStatus::NotReady: return Tr::tr("not ready");
    case ReadingStatus::Missing: return Tr::tr("no reply");
    case ReadingStatus::Unstable: return Tr::tr("unstable");
    }
    return {};
}

QString Reading::problem() const
{
    return cause.isEmpty() ? statusText(status) : QString("%1: %2").arg(statusText(status), cause);
}

Result<double> Reading::validValue() const
{
    if (!valid()) {
        return fail(ErrorKind::NoValidValue, problem());
    }
    return value;
}

} // namespace steelyard
