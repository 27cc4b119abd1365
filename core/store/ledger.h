#pragma once

#include "core/store/store.h"

#include <QDateTime>
#include <QJsonObject>

namespace steelyard {

// One record that is not bound to a device: a scale, a visit, a weight.
struct LedgerEntry {
    static constexpr int bodyVersion = 1;

    QString id;
    QString kind;
    QString parent; // the id of what it belongs to
    QString title;
    QString words; // what else a search should find it by
    QDateTime changed;
    QJsonObject body;
    qint64 sequence = 0; // its place in this store's order
    // Each change raises it, on whichever computer. It keeps up with the time in milliseconds where it can, so that of
    // two changes that did not know of each other the later wins.
    qint64 revision = 0;
};

QString newRecordId();

// In place of any with its id, and last in the order. One without a time or a revision gets new ones.
Result<void> putEntry(Sql& sql, LedgerEntry entry);
Result<void> putEntries(const Store& store, const std::vector<LedgerEntry>& entries);
Result<void> removeEntry(const Store& store, const QString& id);

struct LedgerQuery {
    std::optional<QString> kind;
    std::optional<QString> parent;
    std::optional<QString> id;
    bool withBodies = true;
};

// The last changed first.
Result<std::vector<LedgerEntry>> ledgerEntries(const Store& store, const LedgerQuery& query);
Result<std::vector<LedgerEntry>> ledgerEntries(Sql& sql, const LedgerQuery& query);

// Store::transact for work that gives a value.
template <typename T>
Result<T> transactFor(const Store& store, const std::function<Result<T>(Sql&)>& work)
{
    T value{};
    SY_TRY(store.transact([&](Sql& sql) { return work(sql).map([&](T given) { value = std::move(given); }); }));
    return value;
}

} // namespace steelyard
