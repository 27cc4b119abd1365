#include "core/base/system.h"

#include "core/base/tr.h"

#include <QFile>
#include <QProcess>

#include <cerrno>
#include <cstdio>
#include <ctime>
#include <fcntl.h>
#include <memory>
#include <sys/mman.h>
#include <unistd.h>

namespace steelyard {

namespace {

class SleepInhibitor final : public StayAwake {
public:
    SleepInhibitor()
    {
        // cat ends when its input does, which even a kill brings about.
        process_.start("systemd-inhibit",
                       {"--what=sleep:idle", "--who=Steelyard", "--why=" + Tr::tr("A test is running"), "cat"});
        process_.waitForFinished(300);
    }

    ~SleepInhibitor() override
    {
        process_.closeWriteChannel();
        process_.waitForFinished(1000);
    }

    [[nodiscard]] bool works() const { return process_.state() == QProcess::Running; }

private:
    QProcess process_;
};

} // namespace

Instant realNow()
{
    timespec now{};
    clock_gettime(CLOCK_BOOTTIME, &now);
    return Instant(std::chrono::seconds(now.tv_sec) + Duration(now.tv_nsec));
}

void prepareProcess() {}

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

std::error_code moveOver(const QString& from, const QString& to)
{
    return std::rename(QFile::encodeName(from).constData(), QFile::encodeName(to).constData()) == 0
               ? std::error_code()
               : std::error_code(errno, std::generic_category());
}

std::optional<QString> devicePath(const QString& /*name*/)
{
    return std::nullopt;
}

QString fileErrorText(std::error_code error)
{
    return QString::fromStdString(error.message());
}

std::unique_ptr<StayAwake> StayAwake::request()
{
    auto inhibitor = std::make_unique<SleepInhibitor>();
    return inhibitor->works() ? std::move(inhibitor) : nullptr;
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
