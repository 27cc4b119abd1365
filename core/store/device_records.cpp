#include "core/store/device_records.h"

#include "core/base/tr.h"

namespace steelyard {

namespace {

constexpr auto selectDevices =
    "SELECT key, protocol, model, serial, simulated, port, address, baud, extended, sealed FROM devices ";

DeviceRecord deviceFromRow(const QVariantList& row)
{
    return {.key = row[0].toLongLong(),
            .protocol = row[1].toString(),
            .model = row[2].toString(),
            .serial = row[3].isNull() ? std::nullopt : std::optional(row[3].toString()),
            .simulated = row[4].toBool(),
            .port = row[5].toString(),
            .link = {row[6].toInt(), row[7].toInt(), row[8].toBool()},
            .sealed = row[9].toBool()};
}

// The likeliest first.
Result<Sql::Rows> keysOfDevice(Sql& sql, const Device& device)
{
    const QString sameKind = "SELECT key FROM devices WHERE product = ? AND simulated = ? AND ";
    const QString& product = device.family().info().product;
    const Port& port = device.line().port();
    if (const std::optional<QString>& serial = device.identity().serial) {
        return sql.run(sameKind + "serial = ?", {product, port.simulated, *serial});
    }
    return sql.run(sameKind + "serial IS NULL AND port = ? AND address = ? ORDER BY seen DESC, key DESC",
                   {product, port.simulated, port.name, device.link().address});
}

} // namespace

QString DeviceRecord::name() const
{
    const QString name = serial ? Tr::tr("%1 no. %2").arg(model, *serial)
                                : Tr::tr("%1 at address %2 on %3").arg(model, QString::number(link.address), port);
    return simulated ? Tr::tr("%1 (simulated)").arg(name) : name;
}

Result<DeviceRecord> recordOf(const Store& store, const Device& device)
{
    const Identity& identity = device.identity();
    const FamilyInfo& family = device.family().info();
    const Port& port = device.line().port();
    const LinkSettings& link = device.link();
    const QVariant serial = identity.serial ? QVariant(*identity.serial) : QVariant();

    DeviceRecord record;
    SY_TRY(store.transact([&](Sql& sql) -> Result<void> {
        SY_ASSIGN(const Sql::Rows known, keysOfDevice(sql, device));
        const QVariant knownKey = known.empty() ? QVariant() : known.front().front();
        SY_ASSIGN(const qint64 newKey,
                  sql.insert("INSERT INTO devices (key, product, protocol, model, serial, simulated, port, address, "
                             "baud, extended) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (key) DO UPDATE SET "
                             "protocol = excluded.protocol, port = excluded.port, address = excluded.address, "
                             "baud = excluded.baud, extended = excluded.extended",
                             {knownKey, family.product, family.protocol, identity.model, serial, port.simulated,
                              port.name, link.address, link.baud, link.extended}));
        SY_ASSIGN(const Sql::Rows rows,
                  sql.run(QString(selectDevices) + "WHERE key = ?", {known.empty() ? QVariant(newKey) : knownKey}));
        record = deviceFromRow(rows.front());
        return {};
    }));
    return record;
}

Result<DeviceRecord> recordOf(const Store& store, const Connection& connection)
{
    return recordOf(store, connection.device());
}

Result<DeviceRecord> recordOf(const Store& store, Session& session)
{
    return session.run([&](Connection& connection) { return recordOf(store, connection); });
}

Result<std::optional<qint64>> knownKeyOf(const Store& store, const Device& device)
{
    Sql sql(Store::pathIn(store.folder()));
    SY_ASSIGN(const Sql::Rows known, keysOfDevice(sql, device));
    return known.empty() ? std::nullopt : std::optional(known.front().front().toLongLong());
}

Result<std::vector<DeviceRecord>> knownDevices(const Store& store)
{
    SY_ASSIGN(const Sql::Rows rows, store.query(QString(selectDevices) + "ORDER BY key DESC"));
    std::vector<DeviceRecord> devices;
    std::ranges::transform(rows, std::back_inserter(devices), deviceFromRow);
    return devices;
}

Result<DeviceRecord> deviceByKey(const Store& store, qint64 key)
{
    SY_ASSIGN(const Sql::Rows rows, store.query(QString(selectDevices) + "WHERE key = ?", {key}));
    if (rows.empty()) {
        return fail(ErrorKind::Storage, Tr::tr("The journal names a device that it does not hold."));
    }
    return deviceFromRow(rows.front());
}

Result<void> notePlace(const Store& store, qint64 device, const QString& port, const LinkSettings& link)
{
    SY_TRY(store.query("UPDATE devices SET port = ?, address = ?, baud = ?, extended = ?, seen = (SELECT max(seen) + 1 "
                       "FROM devices) WHERE key = ?",
                       {port, link.address, link.baud, link.extended, device}));
    return {};
}

Result<void> markSealed(const Store& store, qint64 device, bool sealed)
{
    SY_TRY(store.query("UPDATE devices SET sealed = ? WHERE key = ?", {sealed, device}));
    store.copyNow();
    return {};
}

} // namespace steelyard
