#include "core/base/system.h"

#include <QFile>

#include <cerrno>
#include <ctime>
#include <fcntl.h>
#include <memory>
#include <sys/mman.h>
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

// A kernel before 5.14 refuses, and nothing is lost by that.
void prepareMemory(void* start, std::size_t size)
{
    const auto page = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
    if (std::align(page, page, start, size) != nullptr) {
        madvise(start, size, MADV_POPULATE_WRITE);
    }
}

} // namespace steelyard
