#include "protocols/links/posix_port.h"

#ifdef Q_OS_UNIX
#include <cerrno>
#include <sys/file.h>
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

} // namespace steelyard::links
