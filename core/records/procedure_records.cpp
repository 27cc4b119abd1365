#include "core/records/procedure_records.h"

#include "core/records/device_records.h"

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

QJsonObject toJson(const Capture& capture)
{
    return {{"mean", capture.mean},
            {"deviation", capture.deviation},
            {"count", capture.count},
            {"temperature", capture.temperature ? QJsonValue(*capture.temperature) : QJsonValue()}};
}

Result<void> addRecord(Session& session, const Store& store, const QString& kind, QJsonObject body)
{
    SY_ASSIGN(const DeviceRecord device,
              session.run([&](Connection& connection) { return recordOf(store, connection); }));
    body.insert("version", 1);
    body.insert("simulated", device.simulated);
    SY_TRY(store.query("INSERT INTO records (device, time, kind, body) VALUES (?, ?, ?, ?)",
                       {device.key, QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs), kind,
                        QString::fromUtf8(QJsonDocument(body).toJson(QJsonDocument::Compact))}));
    return {};
}

} // namespace steelyard
