#include "core/base/system.h"

#include <QFile>

#include <cerrno>
#include <ctime>
#include <fcntl.h>
#include <unistd.h>

namespace steelyard {

Instant realNow()
{
    timespec now{};
    clock_gettime(CLOCK_BOOTTIME, &now);
    return Instant(std::chrono::seconds(now.tv_sec) + Duration(now.tv_nsec));
}

std::error_code forceToDisk(int handle)
{
    return fsync(handle) == 0 || errno == EINVAL ? std::error_code() : std::error_code(errno, std::generic_category());
}

std::error_code forceToDisk(const QString& path)
{
    const int handle = open(QFile::encodeName(path).constData(), O_RDONLY | O_CLOEXEC);
    if (handle < 0) {
        return {errno, std::generic_category()};
    }
    const std::error_code error = forceToDisk(handle);
    close(handle);
    return error;
}

} // namespace steelyard
