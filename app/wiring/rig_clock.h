#pragma once

#include "core/bus/clock.h"
#include "core/bus/port.h"

#include <QStringList>

class QFile;

namespace steelyard::app {

// A file through which a served rig and another program keep one time, so that both can leap over the hours in which
// nothing is asked. It also lists the rig's ports, and no other port can be used on that time.
class RigClock {
public:
    // The file must be new. It is removed when the last clock on it has gone.
    static Result<RigClock> create(const QString& path);
    static Result<RigClock> open(const QString& path);

    [[nodiscard]] std::shared_ptr<std::atomic<std::int64_t>> leaps() const;
    [[nodiscard]] Result<void> listPorts(const QStringList& ports) const;
    // Gives one of the rig's ports, which is marked as simulated. `clock` is on this file's leaps.
    [[nodiscard]] Result<Port> port(const QString& name, Clock& clock) const;

private:
    Result<void> map();

    std::shared_ptr<QFile> file_;
    std::atomic<std::int64_t>* leaps_ = nullptr;
    QStringList ports_;
};

} // namespace steelyard::app
