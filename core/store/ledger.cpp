#include "core/store/ledger.h"

#include "core/base/tr.h"
#include "core/store/sequence.h"

#include <QJsonDocument>
#include <QUuid>

namespace steelyard {

QString newRecordId()
{
    return QUuid::createUuid().toString(QUuid::Id128).right(12);
}

Result<void> putEntry(Sql& sql, LedgerEntry entry)
{
    entry.body.insert("version", LedgerEntry::bodyVersion);
    const QDateTime changed = entry.changed.isValid() ? entry.changed.toUTC() : QDateTime::currentDateTimeUtc();
    if (entry.revision == 0) {
        SY_ASSIGN(const Sql::Rows former, sql.run("SELECT revision FROM ledger WHERE id = ?", {entry.id}));
        entry.revision = std::max(changed.toMSecsSinceEpoch(), former.empty() ? 1 : former[0][0].toLongLong() + 1);
    }
    SY_ASSIGN(const qint64 sequence, nextSequence(sql));
    SY_TRY(sql.run("INSERT OR REPLACE INTO ledger (id, kind, parent, title, words, changed, body, sequence, revision) "
                   "VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                   {entry.id, entry.kind, entry.parent, entry.title, entry.words, changed.toString(Qt::ISODateWithMs),
                    QString::fromUtf8(QJsonDocument(entry.body).toJson(QJsonDocument::Compact)), sequence,
                    entry.revision}));
    return {};
}

Result<void> putEntries(const Store& store, const std::vector<LedgerEntry>& entries)
{
    return store.transact([&](Sql& sql) -> Result<void> {
        for (const LedgerEntry& entry : entries) {
            SY_TRY(putEntry(sql, entry));
        }
        return {};
    });
}

Result<void> removeEntry(const Store& store, const QString& id)
{
    SY_TRY(store.query("DELETE FROM ledger WHERE id = ?", {id}));
    return {};
}

Result<std::vector<LedgerEntry>> ledgerEntries(const Store& store, const LedgerQuery& query)
{
    Sql sql(Store::pathIn(store.folder()));
    return ledgerEntries(sql, query);
}

Result<std::vector<LedgerEntry>> ledgerEntries(Sql& sql, const LedgerQuery& query)
{
    QStringList conditions{"true"};
    QVariantList values;
    for (const auto& [column, wanted] : {std::pair{"kind", query.kind}, {"parent", query.parent}, {"id", query.id}}) {
        if (wanted) {
            conditions << column + QString(" = ?");
            values << *wanted;
        }
    }
    // The plus keeps SQLite from walking the whole table in that order, where an index has all that is asked for.
    SY_ASSIGN(const Sql::Rows rows,
              sql.run(QString("SELECT id, kind, parent, title, words, changed, %1, sequence, revision FROM ledger "
                              "WHERE %2 ORDER BY +sequence DESC")
                          .arg(query.withBodies ? "body" : "NULL", conditions.join(" AND ")),
                      values));
    std::vector<LedgerEntry> entries;
    entries.reserve(rows.size());
    for (const QVariantList& row : rows) {
        const QJsonDocument body = QJsonDocument::fromJson(row[6].toByteArray());
        if (query.withBodies && !body.isObject()) {
            return sql.damage(Tr::tr("a record cannot be read"));
        }
        entries.push_back({row[0].toString(), row[1].toString(), row[2].toString(), row[3].toString(),
                           row[4].toString(), QDateTime::fromString(row[5].toString(), Qt::ISODateWithMs),
                           body.object(), row[7].toLongLong(), row[8].toLongLong()});
    }
    return entries;
}

} // namespace steelyard
