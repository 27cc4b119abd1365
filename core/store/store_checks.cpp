#include "core/store/store_checks.h"

#include "core/base/tr.h"
#include "core/store/store_copies.h"

#include <QDeadlineTimer>
#include <QFileInfo>

namespace steelyard {

namespace {

Result<int> examineStore(Sql& sql, CheckDepth depth)
{
    SY_ASSIGN(const int version, sql.formatVersion());
    if (version > Store::formatVersion) {
        return version;
    }
    SY_ASSIGN(const Sql::Rows verdict,
              sql.run(depth == CheckDepth::Full ? "PRAGMA integrity_check(1)" : "PRAGMA quick_check(1)"));
    if (const QString finding = verdict.front().front().toString(); finding != "ok") {
        return sql.damage(finding.section('\n', -1));
    }
    if (depth == CheckDepth::Pages) {
        return version;
    }
    // SQLite cannot tell when the last page of a long text has been wiped.
    SY_ASSIGN(const Sql::Rows tables,
              sql.run("SELECT name FROM sqlite_schema WHERE type = 'table' AND name IN ('ledger', 'records')"));
    for (const QVariantList& table : tables) {
        SY_ASSIGN(const Sql::Rows broken,
                  sql.run(QString("SELECT 1 FROM %1 WHERE NOT json_valid(body) LIMIT 1").arg(table[0].toString())));
        if (!broken.empty()) {
            return sql.damage(Tr::tr("a record cannot be read"));
        }
    }
    return version;
}

} // namespace

StoreCheck checkStoreFile(const QString& path, CheckDepth depth)
{
    // SQLite would take either for a new database.
    if (const QFileInfo file(path); file.size() == 0) {
        return {storeDamage(path, file.exists() ? Tr::tr("the file is empty") : Tr::tr("the file is missing")), true};
    }
    Sql sql(path);
    Result<int> version = examineStore(sql, depth);
    return {std::move(version), sql.metDamage()};
}

StoreCheck checkStore(const QString& folder)
{
    return storeIsYetToBeMade(folder) ? StoreCheck{Store::formatVersion}
                                      : checkStoreFile(Store::pathIn(folder), CheckDepth::Full);
}

bool storeIsYetToBeMade(const QString& folder)
{
    const QString path = Store::pathIn(folder);
    return !QFileInfo::exists(path) && !QFileInfo::exists(path + "-wal") && StoreCopies(folder).all().empty();
}

tl::unexpected<Error> storeDamage(const QString& path, const QString& cause)
{
    const QString damage = Tr::tr("The store %1 is damaged: %2.").arg(path, cause);
    const std::vector<StoreCopy> copies = StoreCopies(QFileInfo(path).path()).all();
    const QString advice =
        copies.empty()
            ? Tr::tr("There is no copy. “steelyard-cli store reset” sets it aside and starts an empty one.")
            : Tr::tr("%1 “steelyard-cli store restore” sets the store aside and puts that copy in its place.")
                  .arg(copies.front().describe());
    return fail(ErrorKind::Storage, damage + '\n' + advice);
}

Result<std::unique_ptr<QLockFile>> lockStoreFolder(const QString& folder)
{
    auto lock = std::make_unique<QLockFile>(folder + "/steelyard.lock");
    // Short tries, since within one long try QLockFile sleeps for up to five seconds at a time.
    for (const QDeadlineTimer patience(std::chrono::minutes(2)); !lock->tryLock(100);) {
        if (lock->error() != QLockFile::LockFailedError) {
            return fail(
                ErrorKind::Storage,
                Tr::tr("Cannot write in the data folder %1. Is it write-protected, or the disk full?").arg(folder));
        }
        if (patience.hasExpired()) {
            return fail(ErrorKind::Storage, Tr::tr("Another program keeps the data folder %1 locked.").arg(folder));
        }
    }
    return lock;
}

} // namespace steelyard
