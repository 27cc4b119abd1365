#include "core/jobs/scale/transfer.h"

#include "core/base/files.h"
#include "core/jobs/saved_jobs.h"
#include "core/jobs/scale/certificate_numbers.h"
#include "core/jobs/scale/scale_records.h"
#include "core/jobs/scale/stored_fields.h"
#include "core/store/document.h"
#include "core/store/procedure_records.h"
#include "core/store/sequence.h"

#include <QCryptographicHash>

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

bool isIssued(const LedgerEntry& entry)
{
    return (entry.kind == "visit" || entry.kind == "amendment") && !entry.body["finished"].toString().isEmpty();
}

// The other version of a visit gets an id that is the same at each import, so that it is added only once.
LedgerEntry asOtherVisit(LedgerEntry entry, const QString& mark)
{
    const QByteArray hash = QCryptographicHash::hash(QString(entry.id + mark).toUtf8(), QCryptographicHash::Sha256);
    entry.id = QString::fromLatin1(hash.toHex().left(12));
    entry.body.insert("id", entry.id);
    return entry;
}

Result<void> addIssued(Sql& sql, const LedgerEntry& entry, Imported& counts)
{
    const QString number = entry.body["issue"]["number"].toString();
    SY_ASSIGN(const Sql::Rows given, sql.run("SELECT 1 FROM visits WHERE number = ?", {number}));
    if (!given.empty()) {
        counts.warnings << Tr::tr("Two computers gave the number %1. Both certificates are kept. Give each computer a "
                                  "pattern of its own.")
                               .arg(number);
    }
    return putEntry(sql, entry);
}

// An issued certificate is never written over, and always arrives, whichever side changed last.
Result<void> mergeIssued(Sql& sql, const LedgerEntry& entry, const LedgerEntry& here, Imported& counts)
{
    if (!isIssued(entry) || entry.body["finished"] == here.body["finished"]) {
        ++counts.kept;
        return {};
    }
    if (!isIssued(here)) {
        if (here.revision > entry.revision) {
            SY_TRY(putEntry(sql, asOtherVisit(here, QString::number(here.revision))));
            counts.warnings << Tr::tr("A visit that was issued on the other computer was changed here afterwards. "
                                      "Those changes are kept as a draft of their own: %1.")
                                   .arg(here.title);
        }
        ++counts.updated;
        return addIssued(sql, entry, counts);
    }
    const LedgerEntry other = asOtherVisit(entry, entry.body["finished"].toString());
    SY_ASSIGN(const Sql::Rows known, sql.run("SELECT 1 FROM visits WHERE scale = ? AND finished = ?",
                                             {entry.parent, entry.body["finished"].toString()}));
    if (!known.empty()) {
        ++counts.kept;
        return {};
    }
    ++counts.added;
    counts.warnings
        << Tr::tr("One visit was issued on both computers. Both certificates are kept: %1.").arg(here.title);
    return addIssued(sql, other, counts);
}

Result<void> mergeEntry(Sql& sql, LedgerEntry entry, Imported& counts)
{
    if (entry.kind == certificateSettingsEntry || entry.id == certificateSettingsEntry) {
        return {};
    }
    if (entry.revision == 0) {
        entry.revision = entry.changed.toMSecsSinceEpoch();
    }
    SY_ASSIGN(const std::vector<LedgerEntry> here, ledgerEntries(sql, {.id = entry.id}));
    if (!here.empty() && (isIssued(here.front()) || isIssued(entry))) {
        return mergeIssued(sql, entry, here.front(), counts);
    }
    if (!here.empty() && (here.front().revision >= entry.revision || here.front().kind == logoEntry)) {
        ++counts.kept;
        return {};
    }
    ++(here.empty() ? counts.added : counts.updated);
    if (isIssued(entry)) {
        return addIssued(sql, entry, counts);
    }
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
    const QString totals =
        Tr::tr("Added: %1. Brought up to date: %2. Already here, or newer here: %3.").arg(added).arg(updated).arg(kept);
    return (QStringList{totals} + warnings).join('\n');
}

Result<int> exportRecords(const Store& store, const QString& path, const std::optional<Scale>& only)
{
    SY_TRY(checkDistinct(path, Store::pathIn(store.folder())));
    MovedStore moved;
    SY_ASSIGN(moved.ledger, ledgerEntries(store, {}));
    std::erase_if(moved.ledger, [](const LedgerEntry& entry) {
        return entry.kind == savedJobEntry || entry.kind == certificateSettingsEntry;
    });
    if (only) {
        const QStringList own{only->id, customerId(*only), siteId(*only)};
        std::erase_if(moved.ledger, [&](const LedgerEntry& entry) {
            return !own.contains(entry.id) && entry.parent != only->id && entry.kind != "weight" &&
                   entry.kind != logoEntry;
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
