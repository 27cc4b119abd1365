#pragma once

#include "core/device/session.h"
#include "core/store/device_records.h"
#include "core/store/document.h"

#include <QDateTime>

namespace steelyard {

struct UnreadSetting {
    QString key;
    QString cause;
};

// Every setting of one device at one time.
struct Backup {
    const Family* family = nullptr;
    Identity identity;
    LinkSettings link;
    QDateTime time;
    bool simulated = false;
    std::optional<int> sealCounter;
    std::optional<double> signal; // what rested on the cell, as a share of full scale
    std::vector<Assignment> settings;
    std::vector<UnreadSetting> unread; // which the device did not give, and the backup therefore lacks

    // A sentence for each setting that it lacks.
    [[nodiscard]] QStringList gaps() const;
    [[nodiscard]] QString describe() const;
    [[nodiscard]] const Value* find(const QString& key) const;
};

// Reads the device, and keeps nothing.
Result<Backup> takeBackup(Connection& connection);
// Reads the signal upstream of the calibration's gain and zero. It gives nothing where the device has no valid one.
Result<std::optional<double>> restingSignal(Device& device);

DocumentFormat backupFormat();
QJsonObject toJson(const Backup& backup);
Result<Backup> backupFromJson(const QJsonObject& json, const Families& families);

enum class BackupCause { Asked, Automatic };
// Writes the file, and notes it as the device's last backup.
Result<Backup> backUpTo(Connection& connection, const Store& store, const QString& path,
                        BackupCause cause = BackupCause::Asked);
Result<std::optional<Backup>> lastBackup(const Store& store, const DeviceRecord& device, const Family& family,
                                         BackupCause cause);

QString backupFolder(const Store& store);
QString backupFileName(const Family& family, const Identity& identity, const LinkSettings& link);
enum class BackupNeed { OnceADay, Always };
// Into backupFolder().
Result<void> backUpBeforeChange(Connection& connection, const Store& store, const DeviceRecord& device,
                                BackupNeed need);

} // namespace steelyard
