#include "core/store/store.h"

#include "core/base/files.h"
#include "core/base/tr.h"
#include "core/store/migrations.h"
#include "core/store/store_checks.h"
#include "core/store/store_copies.h"

#include <QDebug>
#include <QDir>
#include <QJsonDocument>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QSqlRecord>
#include <QUuid>

namespace steelyard {

namespace {

Result<void> applyMigrations(const QString& path)
{
    Sql sql(path);
    SY_TRY(sql.run("BEGIN IMMEDIATE"));
    // Another program may have been first.
    SY_ASSIGN(const int present, sql.formatVersion());
    const std::vector<QStringList> steps = migrations();
    for (auto step = static_cast<std::size_t>(present); step < steps.size(); ++step) {
        for (const QString& statement : steps[step]) {
            SY_TRY(sql.run(statement));
        }
        SY_TRY(sql.run(QString("PRAGMA user_version = %1").arg(step + 1)));
    }
    SY_TRY(sql.run("COMMIT"));
    return {};
}

// It appears whole or not at all, so an empty file is never a store in the making.
Result<void> makeStore(const QString& folder)
{
    SY_ASSIGN(const auto lock, lockStoreFolder(folder));
    if (!storeIsYetToBeMade(folder)) {
        return {};
    }
    return replaceFile(Store::pathIn(folder), [](const QString& draft) -> Result<void> {
        // Without a write-ahead log, all of it is in the one file that is renamed.
        SY_TRY(applyMigrations(draft));
        SY_TRY(Sql(draft).run("PRAGMA journal_mode = WAL"));
        return {};
    });
}

} // namespace

Sql::Sql(const QString& path) : path_(path), connection_(QUuid::createUuid().toString())
{
    QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE", connection_);
    database.setDatabaseName(path);
    database.setConnectOptions("QSQLITE_BUSY_TIMEOUT=60000");
    database.open();
}

Sql::~Sql()
{
    QSqlDatabase::removeDatabase(connection_);
}

Result<Sql::Rows> Sql::run(const QString& statement, const QVariantList& values)
{
    const auto failure = [this](const QSqlError& error) {
        constexpr int corrupt = 11;
        constexpr int notADatabase = 26;
        // The higher bits of SQLite's code only refine it.
        if (const int code = error.nativeErrorCode().toInt() & 0xFF; code == corrupt || code == notADatabase) {
            return damage(error.databaseText());
        }
        return fail(ErrorKind::Storage, Tr::tr("Cannot use the journal %1: %2").arg(path_, error.text()));
    };
    const QSqlDatabase database = QSqlDatabase::database(connection_, false);
    if (!database.isOpen()) {
        return failure(database.lastError());
    }
    QSqlQuery query(database);
    query.setForwardOnly(true);
    if (!query.prepare(statement)) {
        return failure(query.lastError());
    }
    for (const QVariant& value : values) {
        query.addBindValue(value);
    }
    if (!query.exec()) {
        return failure(query.lastError());
    }
    Rows rows;
    const int columns = query.record().count();
    while (query.next()) {
        QVariantList& row = rows.emplace_back();
        for (int column = 0; column < columns; ++column) {
            row << query.value(column);
        }
    }
    if (query.lastError().isValid()) {
        return failure(query.lastError());
    }
    return rows;
}

Result<qint64> Sql::insert(const QString& statement, const QVariantList& values)
{
    SY_TRY(run(statement, values));
    SY_ASSIGN(const Rows rows, run("SELECT last_insert_rowid()"));
    return rows.front().front().toLongLong();
}

Result<int> Sql::formatVersion()
{
    SY_ASSIGN(const Rows rows, run("PRAGMA user_version"));
    return rows.front().front().toInt();
}

tl::unexpected<Error> Sql::damage(const QString& cause)
{
    metDamage_ = true;
    return storeDamage(path_, cause);
}

Result<Store> Store::open(const QString& folder)
{
    if (!QDir().mkpath(folder)) {
        return fail(ErrorKind::Storage,
                    Tr::tr("Cannot create the data folder %1. STEELYARD_DATA_DIR can name another.").arg(folder));
    }
    if (storeIsYetToBeMade(folder)) {
        SY_TRY(makeStore(folder));
    }
    Store store(folder);
    SY_ASSIGN(const int version, checkStoreFile(store.path(), CheckDepth::Pages).version);
    if (version > formatVersion) {
        return fail(ErrorKind::Storage, Tr::tr("%1 was written by a newer Steelyard (format %2), and is left "
                                               "untouched. Please update.")
                                            .arg(store.path())
                                            .arg(version));
    }
    if (version < formatVersion) {
        SY_TRY(applyMigrations(store.path()));
    }
    return store;
}

Result<QJsonObject> Store::objectIn(const QVariant& column) const
{
    const QJsonDocument document = QJsonDocument::fromJson(column.toByteArray());
    if (!document.isObject()) {
        return storeDamage(path(), Tr::tr("a record cannot be read"));
    }
    return document.object();
}

void Store::copyNow() const
{
    if (const Result<void> taken = StoreCopies(folder_).take(); !taken) {
        qWarning().noquote() << taken.error().message;
    }
}

Result<Sql::Rows> Store::query(const QString& statement, const QVariantList& values) const
{
    return Sql(path()).run(statement, values);
}

Result<void> Store::transact(const std::function<Result<void>(Sql&)>& work) const
{
    Sql sql(path());
    SY_TRY(sql.run("BEGIN IMMEDIATE"));
    SY_TRY(work(sql)); // closing the connection rolls back
    SY_TRY(sql.run("COMMIT"));
    return {};
}

} // namespace steelyard
