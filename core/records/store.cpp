#include "core/records/store.h"

#include "core/base/tr.h"
#include "core/records/migrations.h"

#include <QDir>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QSqlRecord>
#include <QUuid>

namespace steelyard {

namespace {

Result<int> versionOf(Sql& sql)
{
    SY_ASSIGN(const Sql::Rows rows, sql.run("PRAGMA user_version"));
    return rows.front().front().toInt();
}

} // namespace

Sql::Sql(const QString& path) : path_(path), connection_(QUuid::createUuid().toString())
{
    QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE", connection_);
    database.setDatabaseName(path);
    database.setConnectOptions("QSQLITE_BUSY_TIMEOUT=10000");
    database.open();
}

Sql::~Sql()
{
    QSqlDatabase::removeDatabase(connection_);
}

Result<Sql::Rows> Sql::run(const QString& statement, const QVariantList& values)
{
    const auto failure = [this](const QSqlError& error) {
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
    return rows;
}

Result<qint64> Sql::insert(const QString& statement, const QVariantList& values)
{
    SY_TRY(run(statement, values));
    SY_ASSIGN(const Rows rows, run("SELECT last_insert_rowid()"));
    return rows.front().front().toLongLong();
}

Result<Store> Store::open(const QString& folder)
{
    if (!QDir().mkpath(folder)) {
        return fail(ErrorKind::Storage,
                    Tr::tr("Cannot create the data folder %1. STEELYARD_DATA_DIR can name another.").arg(folder));
    }
    Store store(folder);
    Sql sql(store.path());
    SY_ASSIGN(const int version, versionOf(sql));
    if (version > formatVersion) {
        return fail(ErrorKind::Storage, Tr::tr("%1 was written by a newer Steelyard (format %2), and is left "
                                               "untouched. Please update.")
                                            .arg(store.path())
                                            .arg(version));
    }
    if (version < formatVersion) {
        SY_TRY(sql.run("PRAGMA journal_mode = WAL"));
        SY_TRY(store.transact([](Sql& locked) -> Result<void> {
            // Another program may have been first.
            SY_ASSIGN(const int present, versionOf(locked));
            const std::vector<QStringList> steps = migrations();
            for (auto step = static_cast<std::size_t>(present); step < steps.size(); ++step) {
                for (const QString& statement : steps[step]) {
                    SY_TRY(locked.run(statement));
                }
            }
            SY_TRY(locked.run(QString("PRAGMA user_version = %1").arg(formatVersion)));
            return {};
        }));
    }
    return store;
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
