#pragma once

#include "core/base/time.h"

#include <QString>

#include <memory>
#include <optional>
#include <system_error>

// What each system does in its own way: see linux_system.cpp and windows_system.cpp.
namespace steelyard {

// The present on real time. It never falls, and unlike Linux's steady clock it runs on while the computer sleeps.
// Every real deadline is compared with this, and never with std::chrono::steady_clock::now().
Instant realNow();

// Sets what this system needs set for as long as the program runs. It comes before all other work.
void prepareProcess();

// Returns once what was written to the file or folder would survive a power cut. One that cannot be forced to a disk,
// such as a pipe, is no error.
std::error_code forceToDisk(int handle);
std::error_code forceToDisk(const QString& path);

// Puts a file in the place of another in one step.
std::error_code moveOver(const QString& from, const QString& to);
// The path of a device that has no entry in any folder, as NUL on Windows, in the form that Qt can open.
std::optional<QString> devicePath(const QString& name);
// Says why a file could not be written, with the cure where the system's words hide it.
QString fileErrorText(std::error_code error);

// Keeps the computer from sleeping for as long as it lives, and no longer than this program.
class StayAwake {
public:
    // Gives nothing where the system does not agree.
    static std::unique_ptr<StayAwake> request();
    virtual ~StayAwake() = default;
};

// Says that this memory is about to be filled, so that the system can provide it at once and not page by page.
void prepareMemory(void* start, std::size_t size);

} // namespace steelyard
