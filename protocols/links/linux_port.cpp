#include "protocols/links/native_port.h"

#include "core/base/tr.h"

#include <QFileInfo>

#include <cerrno>
#include <linux/serial.h>
#include <sys/file.h>
#include <sys/ioctl.h>

namespace steelyard::links {

QString nativePortName(const QString& typed)
{
    return typed;
}

bool lockPort(const QSerialPort& port)
{
    return ::flock(port.handle(), LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK;
}

void askForLowLatency(const QSerialPort& port)
{
    if (serial_struct settings{}; ::ioctl(port.handle(), TIOCGSERIAL, &settings) == 0) {
        settings.flags |= ASYNC_LOW_LATENCY;
        ::ioctl(port.handle(), TIOCSSERIAL, &settings);
    }
}

Error portIsMissing(const QString& name)
{
    return {ErrorKind::PortMissing,
            Tr::tr("There is no port %1. Plug the adapter in, and look at the list of ports.").arg(name)};
}

Error portIsBusy(const QString& name)
{
    return {ErrorKind::PortBusy, Tr::tr("%1 is busy: another program has it open. Close that program. On Linux, "
                                        "ModemManager also holds a new adapter for some seconds.")
                                     .arg(name)};
}

Error portWasRefused(const QString& name)
{
    if (const QFileInfo file(name); !file.exists() || (file.isReadable() && file.isWritable())) {
        return portIsBusy(name);
    }
    return {ErrorKind::PortForbidden,
            Tr::tr("You have no permission to use %1. Join its group (on Debian: sudo adduser "
                   "$USER dialout), then log in again.")
                .arg(name)};
}

} // namespace steelyard::links
