#pragma once

#include "core/base/time.h"

#include <QString>

#include <system_error>

namespace steelyard {

// The present on real time. It never falls, and unlike Linux's steady clock it runs on while the computer sleeps.
// Every real deadline is compared with this, and never with std::chrono::steady_clock::now().
Instant realNow();

// Returns once what was written to the file or folder would survive a power cut. One that cannot be forced to a disk,
// such as a pipe, is no error.
std::error_code forceToDisk(int handle);
std::error_code forceToDisk(const QString& path);

// Says that this memory is about to be filled, so that the system can provide it at once and not page by page.
void prepareMemory(void* start, std::size_t size);

} // namespace steelyard
