#include "core/jobs/scale/transfer.h"

#include "core/base/files.h"
#include "core/jobs/saved_jobs.h"
#include "core/jobs/scale/scale_records.h"
#include "core/jobs/scale/stored_fields.h"
#include "core/store/document.h"
#include "core/store/procedure_records.h"
#include "core/store/sequence.h"

namespace steelyard {

void fields(auto& field, LedgerEntry& entry)
{
    field("id", entry.id);
    field("kind", entry.kind);
    field("parent", entry.parent);
    field("title", entry.title);
    field("words", entry.words);
    field("changed", entry.changed);
    field("body", entry.body);
    field("sequence", entry.sequence);
    field("revision", entry.revision);
}

namespace {

struct MovedRecord {
    QString time;
    QString kind;
    QJsonObject body;
    qint64 sequence = 0;
};

struct MovedDevice {
    QString product;
    QString protocol;
    QString model;
    std::optional<QString> serial;
    bool simulated = false;
    QString port;
    LinkSettings link;
    bool sealed = false;
    std::vector<MovedRecord> records;
};

struct MovedStore {
    std::vector<LedgerEntry> ledger;
    std::vector<MovedDevice> devices;
};

void fields(auto& field, MovedRecord& record)
{
    field("time", record.time);
    field("kind", record.kind);
    field("body", record.body);
    field("sequence", record.sequence);
}

void fields(auto& field, MovedDevice& device)
{
    field("product", device.product);
    field("protocol", device.protocol);
    field("model", device.model);
    field("serial", device.serial);
    field("simulated", device.simulated);
    field("port", device.port);
    fields(field, device.link);
    field("sealed", device.sealed);
    field("records", device.records);
}

void fields(auto& field, MovedStore& moved)
{
    field("ledger", moved.ledger);
    field("devices", moved.devices);
}

DocumentFormat transferFormat()
{
    return {"steelyard-records", 1, 100'000'000, Tr::tr("a file of Steelyard records")};
}

bool belongsTo(const Scale& scale, const MovedDevice& device)
{
    return std::ranges::any_of(scale.cells, [&](const ScaleCell& cell) {
        return cell.protocol == device.protocol && cell.serial == device.serial &&
               (cell.serial || (cell.port == device.port && cell.link == device.link));
    });
}

Result<qint64> keyFor(Sql& sql, const MovedDevice& device)
{
    const QVariant serial = device.serial ? QVariant(*device.serial) : QVariant();
    const QString sameKind = "SELECT key FROM devices WHERE product = ? AND simulated = ? AND ";
    SY_ASSIGN(const Sql::Rows known,
              device.serial ? sql.run(sameKind + "serial = ?", {device.product, device.simulated, serial})
                            : sql.run(sameKind + "serial IS NULL AND port = ? AND address = ?",
                                      {device.product, device.simulated, device.port, device.link.address}));
    if (known.empty()) {
        return sql.insert("INSERT INTO devices (product, protocol, model, serial, simulated, port, address, baud, "
                          "extended, sealed) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                          {device.product, device.protocol, device.model, serial, device.simulated, device.port,
                           device.link.address, device.link.baud, device.link.extended, device.sealed});
    }
    SY_TRY(sql.run("UPDATE devices SET sealed = sealed OR ? WHERE key = ?", {device.sealed, known[0][0]}));
    return known[0][0].toLongLong();
}

Result<void> mergeEntry(Sql& sql, LedgerEntry entry, Imported& counts)
{
    if (entry.revision == 0) {
        entry.revision = entry.changed.toMSecsSinceEpoch();
    }
    SY_ASSIGN(const Sql::Rows here, sql.run("SELECT revision FROM ledger WHERE id = ?", {entry.id}));
    if (!here.empty() && here[0][0].toLongLong() >= entry.revision) {
        ++counts.kept;
        return {};
    }
    ++(here.empty() ? counts.added : counts.updated);
    return putEntry(sql, std::move(entry));
}

Result<void> mergeRecord(Sql& sql, qint64 device, const MovedRecord& record, Imported& counts)
{
    SY_ASSIGN(const Sql::Rows here, sql.run("SELECT 1 FROM records WHERE device = ? AND time = ? AND kind = ?",
                                            {device, record.time, record.kind}));
    if (!here.empty()) {
        ++counts.kept;
        return {};
    }
    ++counts.added;
    return putRecord(sql, device, record.time, record.kind, record.body);
}

// An entry of the ledger, or else a device's record.
struct Arrival {
    qint64 sequence = 0;
    QDateTime time;
    const LedgerEntry* entry = nullptr;
    const MovedRecord* record = nullptr;
    qint64 device = 0;
};

Result<void> merge(Sql& sql, const MovedStore& moved, Imported& counts)
{
    std::vector<Arrival> arrivals;
    // The file has the ledger's newest entry first.
    std::transform(moved.ledger.rbegin(), moved.ledger.rend(), std::back_inserter(arrivals), [](const auto& entry) {
        return Arrival{entry.sequence, entry.changed, &entry};
    });
    for (const MovedDevice& device : moved.devices) {
        SY_ASSIGN(const qint64 key, keyFor(sql, device));
        for (const MovedRecord& record : device.records) {
            arrivals.push_back(
                {record.sequence, QDateTime::fromString(record.time, Qt::ISODateWithMs), nullptr, &record, key});
        }
    }
    // An older file has times but no sequence. What it dates in the future cannot be trusted to be the latest.
    std::ranges::stable_sort(arrivals, {}, [now = QDateTime::currentDateTimeUtc()](const Arrival& arrival) {
        return std::tuple(arrival.sequence, arrival.time <= now, arrival.time);
    });
    SY_ASSIGN(const qint64 first, nextSequence(sql));
    for (const Arrival& arrival : arrivals) {
        if (arrival.entry != nullptr) {
            SY_TRY(mergeEntry(sql, *arrival.entry, counts));
        } else {
            SY_TRY(mergeRecord(sql, arrival.device, *arrival.record, counts));
        }
    }
    return interleaveImported(sql, first);
}

} // namespace

QString Imported::describe() const
{
    return Tr::tr("Added: %1. Brought up to date: %2. Already here, or newer here: %3.")
        .arg(added)
        .arg(updated)
        .arg(kept);
}

Result<int> exportRecords(const Store& store, const QString& path, const std::optional<Scale>& only)
{
    SY_TRY(checkDistinct(path, Store::pathIn(store.folder())));
    MovedStore moved;
    SY_ASSIGN(moved.ledger, ledgerEntries(store, {}));
    std::erase_if(moved.ledger, [](const LedgerEntry& entry) { return entry.kind == savedJobEntry; });
    if (only) {
        const QStringList own{only->id, customerId(*only), siteId(*only)};
        std::erase_if(moved.ledger, [&](const LedgerEntry& entry) {
            return !own.contains(entry.id) && entry.parent != only->id && entry.kind != "weight";
        });
    }
    std::size_t count = moved.ledger.size();
    SY_ASSIGN(const Sql::Rows devices, store.query("SELECT product, protocol, model, serial, simulated, port, address, "
                                                   "baud, extended, sealed, key FROM devices"));
    for (const QVariantList& row : devices) {
        MovedDevice device{row[0].toString(),
                           row[1].toString(),
                           row[2].toString(),
                           givenText(row[3].toString()),
                           row[4].toBool(),
                           row[5].toString(),
                           {row[6].toInt(), row[7].toInt(), row[8].toBool()},
                           row[9].toBool()};
        if (only && !belongsTo(*only, device)) {
            continue;
        }
        SY_ASSIGN(const Sql::Rows records,
                  store.query(
                      "SELECT time, kind, body, sequence FROM records WHERE device = ? AND kind != 'automatic-backup'",
                      {row[10]}));
        for (const QVariantList& record : records) {
            SY_ASSIGN(const QJsonObject body, store.objectIn(record[2]));
            device.records.push_back({record[0].toString(), record[1].toString(), body, record[3].toLongLong()});
        }
        count += records.size();
        moved.devices.push_back(std::move(device));
    }
    SY_TRY(saveDocument(path, transferFormat(), toArchive(moved)));
    return static_cast<int>(count);
}

Result<Imported> importRecords(const Store& store, const QString& path)
{
    SY_ASSIGN(const QJsonObject json, loadDocument(path, {transferFormat()}));
    SY_ASSIGN(const MovedStore moved, fromArchive<MovedStore>(json));
    for (const LedgerEntry& entry : moved.ledger) {
        if (entry.id.isEmpty() || !entry.changed.isValid() ||
            entry.body["version"].toInt() > LedgerEntry::bodyVersion) {
            return fail(ErrorKind::BadInput,
                        Tr::tr("%1 holds a record that is damaged, or from a newer Steelyard.").arg(path));
        }
        SY_TRY(checkScaleEntry(entry));
    }
    Imported counts;
    SY_TRY(store.transact([&](Sql& sql) { return merge(sql, moved, counts); }));
    store.copyNow();
    return counts;
}

} // namespace steelyard
