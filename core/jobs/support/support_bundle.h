#pragma once

#include "core/bus/traffic_log.h"
#include "core/jobs/support/health.h"

namespace steelyard {

// Holds all that someone far away needs to judge a device.
struct SupportBundle {
    std::vector<Finding> findings;
    Backup backup;
    QStringList traffic;
};

Result<SupportBundle> gatherBundle(Session& session, const Store& store, const TrafficLog& traffic,
                                   const std::stop_token& stop = {});
Result<void> saveBundle(const QString& path, const SupportBundle& bundle);
Result<SupportBundle> loadBundle(const QString& path, const Families& families);
// Reads a backup from its own file, or from a support bundle.
Result<Backup> loadBackup(const QString& path, const Families& families);

QJsonArray toJson(const std::vector<Finding>& findings);

} // namespace steelyard
