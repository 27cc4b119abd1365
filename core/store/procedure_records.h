#pragma once

#include "core/base/json_values.h"
#include "core/store/device_records.h"

#include <QJsonArray>
#include <QJsonObject>

namespace steelyard {

QJsonValue toJson(const Value& value);
QJsonArray toJson(const std::vector<Change>& changes);

// Keeps what a procedure measured and did, as JSON with its format version and whether it was simulated.
Result<void> addRecord(Session& session, const Store& store, const QString& kind, QJsonObject body);
Result<void> addRecord(const Store& store, const DeviceRecord& device, const QString& kind, QJsonObject body);
// Adds a record as it is, last in the order.
Result<void> putRecord(Sql& sql, qint64 device, const QString& time, const QString& kind, const QJsonObject& body);
Result<std::optional<QJsonObject>> lastRecord(Session& session, const Store& store, const QString& kind);
Result<std::optional<QJsonObject>> lastRecord(const Store& store, const DeviceRecord& device, const QString& kind);

} // namespace steelyard
