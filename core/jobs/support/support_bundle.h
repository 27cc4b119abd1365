#pragma once

#include "core/jobs/scale/scale.h"
#include "core/jobs/support/health.h"

namespace steelyard {

// A change of a device, or a visit to a scale.
struct PastEvent {
    QDateTime time;
    QString text;
    QStringList changes;
};

struct BundledDevice {
    QString title;
    std::vector<Finding> findings;
    std::optional<Backup> backup;   // an earlier one if the device could not be asked, and a finding then says so
    std::vector<PastEvent> history; // the newest first
};

// Holds all that someone far away needs to judge a device, a bus or a scale.
struct SupportBundle {
    static constexpr qsizetype mostTraffic = 200'000;
    static constexpr qsizetype mostTrafficBytes = 30'000'000; // so that its file stays within what can be opened

    QString title;
    std::vector<Finding> findings; // of the bus or scale as a whole
    std::vector<BundledDevice> devices;
    std::optional<Scale> scale;
    std::vector<PastEvent> visits; // the newest first
    QStringList traffic;           // the latest lines of a trace

    // Whether it is a device's own bundle.
    [[nodiscard]] bool isOfOneDevice() const { return title.isEmpty(); }
    [[nodiscard]] QString describe() const;
    // The worst first. Unless the bundle is a device's own, each device's findings begin with its title.
    [[nodiscard]] std::vector<Finding> allFindings() const;
};

Result<void> saveBundle(const QString& path, const SupportBundle& bundle);
Result<SupportBundle> loadBundle(const QString& path, const Families& families);
// Reads a backup from its own file, or from a support bundle that holds only one.
Result<Backup> loadBackup(const QString& path, const Families& families);

// Gives what a bundle's file holds.
QJsonObject toJson(const SupportBundle& bundle);
QJsonArray toJson(const std::vector<Finding>& findings);

} // namespace steelyard
