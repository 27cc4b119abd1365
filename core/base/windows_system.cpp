#include "core/base/system.h"

#include "core/base/tr.h"

#include <QDir>
#include <QFileInfo>

#include <io.h>
#include <windows.h>

#include <mmsystem.h>

namespace steelyard {

namespace {

std::error_code errorUnless(bool done)
{
    return done ? std::error_code() : std::error_code(static_cast<int>(GetLastError()), std::system_category());
}

// Windows says "access denied" where a file is to be replaced that another program has open.
bool meansInUse(std::error_code error)
{
    return error.value() == ERROR_SHARING_VIOLATION || error.value() == ERROR_ACCESS_DENIED;
}

// A virus scanner or the search index holds a new file for a moment.
template <typename Attempt>
std::error_code onceFree(const Attempt& attempt)
{
    std::error_code error = attempt();
    for (int tries = 0; meansInUse(error) && tries < 10; ++tries) {
        Sleep(50);
        error = attempt();
    }
    return error;
}

std::error_code flush(HANDLE file)
{
    return errorUnless(GetFileType(file) != FILE_TYPE_DISK || FlushFileBuffers(file) != 0);
}

// It belongs to the thread that asked. A laptop with Modern Standby sleeps when its display goes off, so that is kept
// on too.
class ExecutionState final : public StayAwake {
public:
    static bool hold()
    {
        return SetThreadExecutionState(ES_CONTINUOUS | ES_SYSTEM_REQUIRED | ES_DISPLAY_REQUIRED) != 0;
    }
    ~ExecutionState() override { SetThreadExecutionState(ES_CONTINUOUS); }
};

} // namespace

// The performance counter runs on in standby and hibernation.
Instant realNow()
{
    LARGE_INTEGER count;
    LARGE_INTEGER perSecond;
    QueryPerformanceCounter(&count);
    QueryPerformanceFrequency(&perSecond);
    return Instant(std::chrono::seconds(count.QuadPart / perSecond.QuadPart) +
                   Duration(1s) * (count.QuadPart % perSecond.QuadPart) / perSecond.QuadPart);
}

void prepareProcess()
{
    timeBeginPeriod(1); // short waits would be rounded up to 16 ms
    // Qt keeps a thread_local for compiled patterns, which MinGW destroys after it has freed its memory. A thread that
    // had matched one would then crash as it ends.
    qputenv("QT_ENABLE_REGEXP_JIT", "0");
}

std::error_code forceToDisk(int handle)
{
    return flush(reinterpret_cast<HANDLE>(_get_osfhandle(handle))); // NOLINT(performance-no-int-to-ptr)
}

// A folder cannot be flushed, and NTFS journals its names.
std::error_code forceToDisk(const QString& path)
{
    if (QFileInfo(path).isDir()) {
        return {};
    }
    return onceFree([&path] {
        HANDLE file = CreateFileW(qUtf16Printable(path), GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE, nullptr,
                                  OPEN_EXISTING, FILE_ATTRIBUTE_NORMAL, nullptr);
        if (file == INVALID_HANDLE_VALUE) { // NOLINT(performance-no-int-to-ptr)
            return errorUnless(false);
        }
        const std::error_code error = flush(file);
        CloseHandle(file);
        return error;
    });
}

std::error_code moveOver(const QString& from, const QString& to)
{
    return onceFree([&] {
        return errorUnless(MoveFileExW(qUtf16Printable(from), qUtf16Printable(to),
                                       MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH) != 0);
    });
}

std::optional<QString> devicePath(const QString& name)
{
    const QString prefix = R"(\\.\)";
    if (QStringList{"NUL", "CON"}.contains(name, Qt::CaseInsensitive)) {
        return prefix + name;
    }
    return QDir::toNativeSeparators(name).startsWith(prefix) ? std::optional(name) : std::nullopt;
}

QString fileErrorText(std::error_code error)
{
    return meansInUse(error) ? Tr::tr("another program has it open, such as a spreadsheet or a PDF reader. Close it "
                                      "there, or choose another name")
                             : qt_error_string(error.value());
}

std::unique_ptr<StayAwake> StayAwake::request()
{
    return ExecutionState::hold() ? std::make_unique<ExecutionState>() : nullptr;
}

void prepareMemory(void* /*start*/, std::size_t /*size*/) {}

} // namespace steelyard
