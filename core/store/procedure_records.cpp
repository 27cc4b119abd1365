#include "core/store/procedure_records.h"

#include "core/store/device_records.h"
#include "core/store/sequence.h"

#include <QDateTime>
#include <QJsonDocument>

namespace steelyard {

QJsonValue toJson(const Value& value)
{
    return std::visit([](const auto& held) { return QJsonValue(held); }, value);
}

QJsonArray toJson(const std::vector<Change>& changes)
{
    QJsonArray list;
    for (const Change& change : changes) {
        list.append(
            QJsonObject{{"key", change.key}, {"before", toJson(change.before)}, {"after", toJson(change.after)}});
    }
    return list;
}

Result<std::optional<QJsonObject>> lastRecord(Session& session, const Store& store, const QString& kind)
{
    SY_ASSIGN(const DeviceRecord device, recordOf(store, session));
    return lastRecord(store, device, kind);
}

Result<std::optional<QJsonObject>> lastRecord(const Store& store, const DeviceRecord& device, const QString& kind)
{
    SY_ASSIGN(const Sql::Rows rows,
              store.query("SELECT body FROM records WHERE device = ? AND kind = ? ORDER BY sequence DESC LIMIT 1",
                          {device.key, kind}));
    if (rows.empty()) {
        return std::nullopt;
    }
    return store.objectIn(rows[0][0]);
}

Result<void> addRecord(Session& session, const Store& store, const QString& kind, QJsonObject body)
{
    SY_ASSIGN(const DeviceRecord device, recordOf(store, session));
    return addRecord(store, device, kind, std::move(body));
}

Result<void> addRecord(const Store& store, const DeviceRecord& device, const QString& kind, QJsonObject body)
{
    body.insert("version", 1);
    body.insert("simulated", device.simulated);
    const QString now = QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs);
    return store.transact([&](Sql& sql) { return putRecord(sql, device.key, now, kind, body); });
}

Result<void> putRecord(Sql& sql, qint64 device, const QString& time, const QString& kind, const QJsonObject& body)
{
    SY_ASSIGN(const qint64 sequence, nextSequence(sql));
    SY_TRY(
        sql.run("INSERT INTO records (device, time, kind, body, sequence) VALUES (?, ?, ?, ?, ?)",
                {device, time, kind, QString::fromUtf8(QJsonDocument(body).toJson(QJsonDocument::Compact)), sequence}));
    return {};
}

} // namespace steelyard
