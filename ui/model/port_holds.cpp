// How the Workspace lends whole ports to a job.

#include "ui/model/workspace.h"

namespace steelyard::ui {

Result<void> Workspace::checkPortIsFree(const QString& port) const
{
    if (const auto hold = holds_.find(port); hold != holds_.end()) {
        return fail(ErrorKind::PortBusy,
                    tr("The job “%1” is working on %2. Finish or close it first.").arg(hold->second.job, port));
    }
    return {};
}

void Workspace::watchRecordedScale(const Scale& scale)
{
    if (scale.cells.empty()) {
        Q_EMIT trouble(tr("%1 has no cells yet, so it cannot be watched.").arg(scale.name));
        return;
    }
    for (const QString& port : scale.ports()) {
        if (const Result<void> free = checkPortIsFree(port); !free) {
            Q_EMIT trouble(free.error().message);
            return;
        }
    }
    watchScale(scale);
}

QStringList Workspace::heldPorts() const
{
    QStringList ports;
    for (const auto& [port, hold] : holds_) {
        ports << port;
    }
    return ports;
}

QString Workspace::jobOn(const QString& port) const
{
    const auto hold = holds_.find(port);
    return hold != holds_.end() ? hold->second.job : QString();
}

std::vector<FoundDevice> Workspace::connectedOn(const QString& port) const
{
    std::vector<FoundDevice> found;
    for (const DeviceItem* device : devices_) {
        if (device->port().name == port) {
            found.push_back({&device->family(), device->session()->link(), device->session()->identity()});
        }
    }
    return found;
}

Result<HeldPorts> Workspace::holdPorts(const QStringList& ports, const QString& job, QObject* holder)
{
    HeldPorts held;
    for (const QString& port : ports) {
        if (const auto own = holds_.find(port); own == holds_.end() || own->second.holder != holder) {
            SY_TRY(checkPortIsFree(port));
            cancelScan(port);
            std::vector<FoundDevice> devices = connectedOn(port);
            SY_ASSIGN(const OpenBuses buses, busesFor({port}));
            holds_[port] = {holder, job, buses.at(port), std::move(devices)};
            connect(holder, &QObject::destroyed, this, &Workspace::releasePorts, Qt::UniqueConnection);
            Q_EMIT heldPortsChanged();
        }
        const PortHold& hold = holds_.at(port);
        held.buses[port] = hold.bus;
        for (const FoundDevice& device : hold.devices) {
            held.devices.emplace_back(port, device);
        }
    }
    return held;
}

void Workspace::releasePorts(QObject* holder)
{
    const auto reconnect = [this](const QString& port, const std::shared_ptr<Bus>& bus, const FoundDevice& device) {
        const auto open = [bus, device](const std::stop_token& stop) {
            return Session::open(*bus, *device.family, device.link, device.identity.serial, stop)
                .map([&](std::shared_ptr<Session> session) { return holding(bus, std::move(session)); });
        };
        // A device that the job has moved no longer answers here, which is no trouble.
        tasks_.run(this, open, [this, port](const Result<std::shared_ptr<Session>>& session) {
            if (session && checkPortIsFree(port)) {
                adopt(*session);
            }
        });
    };
    std::erase_if(holds_, [&](const auto& entry) {
        const QString& port = entry.first;
        const PortHold& hold = entry.second;
        const bool inScale =
            std::ranges::any_of(scales_, [&](const ScaleItem* item) { return item->scale().ports().contains(port); });
        for (const FoundDevice& device : hold.devices) {
            if (hold.holder == holder && !inScale) {
                reconnect(port, hold.bus, device);
            }
        }
        return hold.holder == holder;
    });
    // Later, since the holder may be going with the whole window.
    QMetaObject::invokeMethod(this, &Workspace::heldPortsChanged, Qt::QueuedConnection);
}

} // namespace steelyard::ui
