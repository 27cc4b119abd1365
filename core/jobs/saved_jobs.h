#pragma once

#include "core/device/family.h"
#include "core/store/store.h"

#include <QDateTime>
#include <QJsonObject>

namespace steelyard {

// Says where a device was when its job was saved.
struct DevicePlace {
    QString port;
    QString protocol;
    LinkSettings link;
    std::optional<QString> serial;
};

// A job as the start page lists it.
struct SavedJob {
    QString id;
    QString kind;
    QString title;
    QString progress;
    bool finished = false;
    std::optional<DevicePlace> device;
    QDateTime changed;
};

// The kind of their entries in the ledger. They belong to this computer, and are neither records nor exported.
constexpr auto savedJobEntry = "job";
constexpr std::size_t mostFinishedJobs = 20;

// Unfinished jobs first, and the last changed first among each.
Result<std::vector<SavedJob>> savedJobs(const Store& store);
// Forgets the oldest finished jobs beyond mostFinishedJobs. Their records stay.
Result<void> saveJob(const Store& store, const SavedJob& job, const QJsonObject& state);
Result<QJsonObject> stateOfJob(const Store& store, const QString& id);
Result<void> forgetJob(const Store& store, const QString& id);

} // namespace steelyard
