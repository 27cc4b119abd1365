#pragma once

#include "core/procedures/capture.h"
#include "core/records/store.h"

#include <QJsonArray>
#include <QJsonObject>

namespace steelyard {

QJsonValue toJson(const Value& value);
QJsonArray toJson(const std::vector<Change>& changes);
QJsonObject toJson(const Capture& capture);

// Keeps what a procedure measured and did, as JSON with its format version and whether it was simulated.
Result<void> addRecord(Session& session, const Store& store, const QString& kind, QJsonObject body);

} // namespace steelyard
