#pragma once

#include "core/device/session.h"
#include "core/store/store.h"

namespace steelyard {

struct DeviceRecord {
    qint64 key = 0;
    QString protocol;
    QString model;
    std::optional<QString> serial;
    bool simulated = false;
    QString port; // where it was last seen
    LinkSettings link;
    bool sealed = false; // marked so by the user

    [[nodiscard]] QString name() const;
};

// The record of the connected device, made if there is none. Without a serial number, only its port and address
// tell a device from its twin.
Result<DeviceRecord> recordOf(const Store& store, const Device& device);
Result<DeviceRecord> recordOf(const Store& store, const Connection& connection);
Result<DeviceRecord> recordOf(const Store& store, Session& session);
// Makes no record.
Result<std::optional<qint64>> knownKeyOf(const Store& store, const Device& device);
// The most recently added first.
Result<std::vector<DeviceRecord>> knownDevices(const Store& store);
Result<DeviceRecord> deviceByKey(const Store& store, qint64 key);
Result<void> notePlace(const Store& store, qint64 device, const QString& port, const LinkSettings& link);
Result<void> markSealed(const Store& store, qint64 device, bool sealed);

} // namespace steelyard
