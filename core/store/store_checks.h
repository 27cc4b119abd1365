#pragma once

#include "core/store/store.h"

#include <QLockFile>

#include <memory>

namespace steelyard {

enum class CheckDepth {
    Pages, // every page is where it belongs
    Full,  // the indexes and each record's JSON too
};

struct StoreCheck {
    Result<int> version;  // of the format, or why the file cannot be used
    bool damaged = false; // as opposed to out of reach, as on a full disk
};

// Checks a store or a copy of one. One from a newer version is not looked into.
StoreCheck checkStoreFile(const QString& path, CheckDepth depth);
// Checks the store in that folder in full. One that is yet to be made passes.
StoreCheck checkStore(const QString& folder);

// No store has ever been made in that folder, as opposed to one that has been lost.
bool storeIsYetToBeMade(const QString& folder);

// The failure of every use of a damaged store. Its last line says what to do on the command line.
tl::unexpected<Error> storeDamage(const QString& path, const QString& cause);

// Waits for any other program that is making, copying or replacing the store.
Result<std::unique_ptr<QLockFile>> lockStoreFolder(const QString& folder);

} // namespace steelyard
