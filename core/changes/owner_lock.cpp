#include "core/changes/owner_lock.h"

#include "core/base/tr.h"

#include <QLockFile>
#include <QUuid>

namespace steelyard {

Result<OwnerLock> OwnerLock::create(const Store& store)
{
    if (std::optional<OwnerLock> lock = takeOver(store, QUuid::createUuid().toString(QUuid::Id128))) {
        return *lock;
    }
    return fail(ErrorKind::Storage, Tr::tr("Cannot write to the data folder %1.").arg(store.folder()));
}

std::optional<OwnerLock> OwnerLock::takeOver(const Store& store, const QString& owner)
{
    auto file = std::make_shared<QLockFile>(QString("%1/plan-%2.lock").arg(store.folder(), owner));
    file->setStaleLockTime(0); // stale only once its process is dead, however long it takes
    return file->tryLock(0) ? std::optional(OwnerLock(owner, file)) : std::nullopt;
}

} // namespace steelyard
