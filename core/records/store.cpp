#include "core/records/store.h"

#include "core/base/tr.h"

#include <QDir>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QSqlRecord>
#include <QUuid>

namespace steelyard {

namespace {

// Entry n takes a store from version n to n + 1. Released entries never change.
std::vector<QStringList> migrations()
{
    return {{
                R"(CREATE TABLE devices (
            key INTEGER PRIMARY KEY, product TEXT NOT NULL, protocol TEXT NOT NULL, model TEXT, serial TEXT,
            simulated INTEGER NOT NULL, port TEXT NOT NULL, address INTEGER NOT NULL, baud INTEGER NOT NULL,
            extended INTEGER NOT NULL, sealed INTEGER NOT NULL DEFAULT 0))",
                R"(CREATE TABLE plans (
            key INTEGER PRIMARY KEY, device INTEGER NOT NULL REFERENCES devices, time TEXT NOT NULL, user TEXT,
            purpose TEXT, action TEXT, temporary INTEGER NOT NULL, state TEXT NOT NULL, owner TEXT NOT NULL,
            seal_before INTEGER, seal_after INTEGER))",
                // The values have no declared type, so that numbers stay numbers and text stays text.
                R"(CREATE TABLE changes (
            plan INTEGER NOT NULL REFERENCES plans, parameter TEXT NOT NULL, old_value, new_value,
            unstored INTEGER NOT NULL, UNIQUE (plan, parameter)))",
                R"(CREATE TABLE waypoints (
            plan INTEGER NOT NULL REFERENCES plans, address INTEGER NOT NULL, baud INTEGER NOT NULL,
            extended INTEGER NOT NULL))",
                R"(CREATE TABLE records (
            key INTEGER PRIMARY KEY, device INTEGER NOT NULL REFERENCES devices, time TEXT NOT NULL,
            kind TEXT NOT NULL, body TEXT NOT NULL))",
                "CREATE INDEX plans_by_device ON plans (device)",
                "CREATE INDEX waypoints_by_plan ON waypoints (plan)",
            },
            {
                "ALTER TABLE plans ADD COLUMN sequel_of INTEGER REFERENCES plans",
                "ALTER TABLE plans ADD COLUMN after_cut INTEGER NOT NULL DEFAULT 0",
                "ALTER TABLE plans ADD COLUMN undoes INTEGER NOT NULL DEFAULT 0",
                // Of two devices without serial numbers that were last at one place, the higher came later.
                "ALTER TABLE devices ADD COLUMN seen INTEGER NOT NULL DEFAULT 0",
            },
            {
                R"(CREATE TABLE ledger (
            id TEXT PRIMARY KEY, kind TEXT NOT NULL, parent TEXT, title TEXT, words TEXT, changed TEXT NOT NULL,
            body TEXT NOT NULL))",
            }};
}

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
