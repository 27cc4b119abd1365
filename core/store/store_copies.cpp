#include "core/store/store_copies.h"

#include "core/base/files.h"
#include "core/base/numbers.h"
#include "core/base/tr.h"
#include "core/store/store_checks.h"

#include <QDir>

namespace steelyard {

namespace {

// With what SQLite keeps beside it, which must not meet another store.
QStringList filesOfStore(const QString& folder)
{
    const QString path = Store::pathIn(folder);
    return {path + "-wal", path + "-shm", path + "-journal", path};
}

} // namespace

QString StoreCopy::describe() const
{
    return Tr::tr("Copy %1 is of %2, and lacks whatever was done after that.")
        .arg(QString::number(number), localTime(time));
}

bool StoreCopy::isSound() const
{
    return checkStoreFile(path, CheckDepth::Full).version.has_value();
}

std::vector<StoreCopy> StoreCopies::all() const
{
    std::vector<StoreCopy> copies;
    for (const QFileInfo& file : QDir(copiesFolder()).entryInfoList({"steelyard.*.db"}, QDir::Files)) {
        if (const int number = file.fileName().section('.', 1, 1).toInt(); number > 0) {
            copies.push_back({number, file.filePath(), file.lastModified()});
        }
    }
    std::ranges::sort(copies, std::greater(), &StoreCopy::number);
    return copies;
}

std::optional<StoreCopy> StoreCopies::latestSound() const
{
    for (const StoreCopy& copy : all()) {
        if (copy.isSound()) {
            return copy;
        }
    }
    return std::nullopt;
}

// A copy bears the modification time that the store had. The two are compared for equality, never for order.
bool StoreCopies::isDue() const
{
    constexpr qint64 megabyte = 1'000'000;
    const QFileInfo store(Store::pathIn(folder_));
    const std::vector<StoreCopy> copies = all();
    if (copies.empty()) {
        return store.exists();
    }
    const QDateTime& copied = copies.front().time;
    return store.lastModified() != copied &&
           std::abs(copied.secsTo(QDateTime::currentDateTimeUtc())) >= 60 * (store.size() / megabyte);
}

Result<void> StoreCopies::refresh() const
{
    if (!isDue()) {
        return {};
    }
    SY_ASSIGN(const auto lock, lockStoreFolder(folder_));
    // Another program may have been first.
    return isDue() ? takeLocked() : Result<void>();
}

Result<void> StoreCopies::take() const
{
    SY_ASSIGN(const auto lock, lockStoreFolder(folder_));
    return takeLocked();
}

Result<void> StoreCopies::takeLocked() const
{
    const QString store = Store::pathIn(folder_);
    const QDateTime changed = QFileInfo(store).lastModified();
    SY_ASSIGN(const int version, checkStoreFile(store, CheckDepth::Full).version);
    if (version > Store::formatVersion) {
        return {};
    }
    QDir folder(copiesFolder());
    folder.mkpath(".");
    for (const QString& leftOver : folder.entryList({"*.part*"}, QDir::Files)) {
        folder.remove(leftOver);
    }
    const std::vector<StoreCopy> older = all();
    const QString path = folder.filePath(QString("steelyard.%1.db").arg(older.empty() ? 1 : older.front().number + 1));
    SY_TRY(replaceFile(path, [&](const QString& draft) -> Result<void> {
               SY_TRY(Sql(store).run("VACUUM INTO ?", {draft}));
               if (QFile copy(draft); copy.open(QIODevice::Append)) {
                   copy.setFileTime(changed, QFileDevice::FileModificationTime);
               }
               return {};
           }).map_error([](const Error& error) {
        return Error{ErrorKind::Storage, Tr::tr("No copy of the store could be taken. %1").arg(error.message)};
    }));
    for (std::size_t index = mostKept - 1; index < older.size(); ++index) {
        QFile::remove(older[index].path);
    }
    return {};
}

Result<QString> StoreCopies::setAside(const QStringList& paths) const
{
    const QDir aside(freeNumberedName(folder_ + "/set-aside/store"));
    for (const QString& path : paths) {
        if (QFileInfo::exists(path) &&
            !(aside.mkpath(".") && QDir().rename(path, aside.filePath(QFileInfo(path).fileName())))) {
            return fail(ErrorKind::Storage, Tr::tr("Cannot move %1 to %2.").arg(path, aside.path()));
        }
    }
    return aside.exists() ? aside.path() : QString();
}

Result<QString> StoreCopies::restore(const StoreCopy& copy) const
{
    SY_ASSIGN(const auto lock, lockStoreFolder(folder_));
    SY_TRY(checkStoreFile(copy.path, CheckDepth::Full).version);
    QString aside;
    // The store is moved only once its successor is complete.
    SY_TRY(replaceFile(Store::pathIn(folder_), [&](const QString& draft) -> Result<void> {
        SY_TRY(Sql(copy.path).run("VACUUM INTO ?", {draft}));
        SY_TRY(Sql(draft).run("PRAGMA journal_mode = WAL"));
        SY_ASSIGN(aside, setAside(filesOfStore(folder_)));
        return {};
    }));
    return aside;
}

Result<QString> StoreCopies::startAfresh() const
{
    SY_ASSIGN(const auto lock, lockStoreFolder(folder_));
    // The copies go too, or those of the new store would soon displace them.
    return setAside(filesOfStore(folder_) << copiesFolder());
}

} // namespace steelyard
