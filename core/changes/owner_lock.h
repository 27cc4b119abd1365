#pragma once

#include "core/store/store.h"

#include <memory>

class QLockFile;

namespace steelyard {

// Tells every program that a row of the journal is still being worked on, for as long as a copy of this lives.
class OwnerLock {
public:
    static Result<OwnerLock> create(const Store& store);
    // Gives nothing while the lock's owner is still running.
    static std::optional<OwnerLock> takeOver(const Store& store, const QString& owner);

    [[nodiscard]] const QString& owner() const { return owner_; }

private:
    OwnerLock(QString owner, std::shared_ptr<QLockFile> file) : owner_(std::move(owner)), file_(std::move(file)) {}

    QString owner_;
    std::shared_ptr<QLockFile> file_;
};

} // namespace steelyard
