#include "ui/model/workspace.h"

namespace steelyard::ui {

std::shared_ptr<Session> holding(std::shared_ptr<Bus> bus, std::shared_ptr<Session> session)
{
    struct Held {
        std::shared_ptr<Bus> bus;
        std::shared_ptr<Session> session;
    };
    const auto held = std::make_shared<Held>(Held{std::move(bus), std::move(session)});
    return {held, held->session.get()};
}

Workspace::Workspace(const Services& services)
    : services_(services),
      driverJournal_(services.store, tellerOf(Notice::Kind::Advice), tellerOf(Notice::Kind::Accident))
{
    connect(this, &Workspace::trouble, this, [this](const QString& message) {
        announce({Notice::Kind::Trouble, message});
    });
    connect(this, &Workspace::notice, this, [this](const QString& message) {
        announce({Notice::Kind::News, message});
    });
}

Workspace::~Workspace()
{
    qDeleteAll(scales_);
    holds_.clear();
    qDeleteAll(devices_); // before the tasks, which close their buses
}

Result<std::shared_ptr<Bus>> Workspace::bus(const QString& port)
{
    if (std::shared_ptr<Bus> open = buses_[port].lock()) {
        return open;
    }
    SY_ASSIGN(const Port found, services_.ports.find(port));
    // Closing waits for the bus's last jobs, which the window must not.
    const auto freed = std::make_shared<Wakeup>(services_.clock);
    std::shared_ptr<Bus> made(new Bus(found, services_.clock, services_.traffic, &driverJournal_),
                              [this, freed](Bus* closing) {
                                  tasks_.detach([closing, freed] {
                                      delete closing;
                                      freed->notify();
                                  });
                              });
    if (const std::shared_ptr<Wakeup> before = std::exchange(portFreed_[port], freed)) {
        made->post([before](Line&) { before->waitUntil(); });
    }
    buses_[port] = made;
    return made;
}

Result<std::shared_ptr<Bus>> Workspace::takeOver(const QString& port)
{
    SY_ASSIGN(std::shared_ptr<Bus> held, bus(port));
    for (const DeviceItem* device : devices_) {
        if (device->port().name == port) {
            SY_TRY(device->session()->checkNotHeld());
        }
    }
    for (DeviceItem* device : QList(devices_)) {
        if (device->port().name == port) {
            disconnectDevice(device);
        }
    }
    for (ScaleItem* scale : QList(scales_)) {
        if (scale->scale().ports().contains(port)) {
            closeScale(scale);
        }
    }
    return held;
}

Result<OpenBuses> Workspace::busesFor(const QStringList& ports)
{
    OpenBuses buses;
    for (const QString& port : ports) {
        SY_ASSIGN(buses[port], takeOver(port));
        if (const RigControls* const rig = services_.ports.rigOf(port); rig != nullptr && rig != rig_) {
            startRig(rig->name());
        }
    }
    return buses;
}

void Workspace::watchScale(const Scale& scale)
{
    const Result<OpenBuses> buses = busesFor(scale.ports());
    if (!buses) {
        Q_EMIT trouble(buses.error().message);
        return;
    }
    scales_ << new ScaleItem(std::make_shared<ConnectedScale>(scale, *buses, services_.families), tasks_, this);
    Q_EMIT scaleAdded(scales_.back());
    selectScale(scales_.back());
}

void Workspace::closeScale(ScaleItem* scale)
{
    scales_.removeOne(scale);
    if (selectedScale_ == scale) {
        selectScale(nullptr);
        select(devices_.value(0));
    }
    Q_EMIT scaleRemoved(scale);
    delete scale;
}

void Workspace::selectScale(ScaleItem* scale)
{
    if (scale != nullptr) {
        select(nullptr);
    }
    if (std::exchange(selectedScale_, scale) != scale) {
        Q_EMIT scaleSelected(scale);
    }
}

void Workspace::select(DeviceItem* device)
{
    if (device != nullptr) {
        selectScale(nullptr);
    }
    if (selected_ == device) {
        return;
    }
    selected_ = device;

    Q_EMIT selectionChanged(device);
}

QList<DeviceItem*> Workspace::selectedDevices() const
{
    if (together_.size() > 1) {
        return together_;
    }
    return selected_ != nullptr ? QList{selected_} : QList<DeviceItem*>();
}

void Workspace::startRig(const QString& name)
{
    const Result<RigControls*> started = services_.ports.rig(name);
    if (!started) {
        Q_EMIT trouble(started.error().message);
        return;
    }
    rig_ = *started;
    Q_EMIT rigStarted(rig_);
}

void Workspace::scanPort(const QString& port, const Families& families, const ScanOptions& options,
                         const ScanObserver::Question& agreeTo)
{
    if (scans_.contains(port)) {
        return;
    }
    const auto again = [=, this] { scanPort(port, families, options, agreeTo); };
    const Result<std::shared_ptr<Bus>> opened = checkPortIsFree(port).and_then([&] { return bus(port); });
    if (!opened) {
        reportFailure(opened.error(), port, again);
        return;
    }
    Q_EMIT noticeWithdrawn(port);
    const QPointer<QObject> alive(this);
    const ScanObserver observer{
        .found =
            [=, this](const FoundDevice& found) {
                tasks_.post(alive, [=, this] { connectDevice(port, *found.family, found.link); });
            },
        .progress =
            [=, this](const ScanProgress& now) { tasks_.post(alive, [=, this] { Q_EMIT scanProgress(port, now); }); },
        .agreeTo = agreeTo};
    scans_[port] = tasks_.run(
        this, [=](const std::stop_token& stop) { return scan(**opened, families, options, observer, stop); },
        // Holding the bus until here keeps the port open for the devices that were found.
        [this, port, again, held = *opened](const Result<ScanReport>& report) {
            scans_.erase(port);
            Q_EMIT scanFinished(port);
            reportScan(port, report, again);
        });
    Q_EMIT scanProgress(port, {.trying = tr("listening")});
}

void Workspace::cancelScan(const QString& port)
{
    if (const auto running = scans_.find(port); running != scans_.end()) {
        running->second.request_stop();
    }
}

void Workspace::cancelScans()
{
    for (auto& [port, source] : scans_) {
        source.request_stop();
    }
}

DeviceItem* Workspace::find(const QString& port, const Family& family, const LinkSettings& link) const
{
    const auto found = std::ranges::find_if(devices_, [&](const DeviceItem* device) {
        return device->port().name == port && &device->family() == &family && device->session()->link() == link;
    });
    return found != devices_.end() ? *found : nullptr;
}

void Workspace::connectDevice(const QString& port, const Family& family, LinkSettings link,
                              const std::optional<QString>& serial)
{
    if (find(port, family, link) != nullptr) {
        return;
    }
    const auto open = [opened = checkPortIsFree(port).and_then([&] { return bus(port); }), &family, link,
                       serial](const std::stop_token& stop) -> Result<std::shared_ptr<Session>> {
        SY_TRY(Result<std::shared_ptr<Bus>>(opened));
        SY_ASSIGN(std::shared_ptr<Session> session, Session::open(**opened, family, link, serial, stop));
        return holding(*opened, std::move(session));
    };
    tasks_.run(this, open, [=, this, &family](const Result<std::shared_ptr<Session>>& session) {
        if (!session) {
            reportFailure(session.error(), port, [=, this, &family] { connectDevice(port, family, link, serial); });
        } else if (checkPortIsFree(port)) { // a job may have taken the port meanwhile
            adopt(*session);
        }
    });
}

DeviceItem* Workspace::adopt(const std::shared_ptr<Session>& session)
{
    const QString& port = session->bus().port().name;
    const std::optional<QString> serial = session->identity().serial;
    DeviceItem* const there = find(port, session->family(), session->link());
    if (there != nullptr && (!serial || there->session()->identity().serial == serial)) {
        return there;
    }
    for (DeviceItem* old : QList(devices_)) {
        if (old == there || (serial && old->session()->identity().serial == serial && old->port().name == port &&
                             &old->family() == &session->family())) {
            disconnectDevice(old);
        }
    }
    auto* device = new DeviceItem(session, tasks_, services_.store, this);
    passOnNotices(device);
    devices_ << device;
    Q_EMIT deviceAdded(device);
    if (selected_ == nullptr) {
        select(device);
    }
    return device;
}

void Workspace::disconnectUnlessHeld(DeviceItem* device)
{
    if (const Result<void> free = device->session()->checkNotHeld(); !free) {
        Q_EMIT trouble(free.error().message);
    } else {
        disconnectDevice(device);
    }
}

void Workspace::disconnectDevice(DeviceItem* device)
{
    devices_.removeOne(device);
    together_.removeOne(device);
    if (selected_ == device) {
        select(devices_.value(0));
    }
    Q_EMIT deviceRemoved(device);
    delete device;
}

} // namespace steelyard::ui
