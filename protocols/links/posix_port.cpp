#include "protocols/links/posix_port.h"

#ifdef Q_OS_UNIX
#include <cerrno>
#include <sys/file.h>
#endif
#ifdef Q_OS_LINUX
#include <linux/serial.h>
#include <sys/ioctl.h>
#endif

namespace steelyard::links {

bool lockPort([[maybe_unused]] qintptr handle)
{
#ifdef Q_OS_UNIX
    return ::flock(static_cast<int>(handle), LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK;
#else
    return true; // Windows opens ports exclusively
#endif
}

void askForLowLatency([[maybe_unused]] qintptr handle)
{
#ifdef Q_OS_LINUX
    if (serial_struct settings{}; ::ioctl(static_cast<int>(handle), TIOCGSERIAL, &settings) == 0) {
        settings.flags |= ASYNC_LOW_LATENCY;
        ::ioctl(static_cast<int>(handle), TIOCSSERIAL, &settings);
    }
#endif
}

} // namespace steelyard::links
