#pragma once

#include "core/acquisition/pushed_channel.h"
#include "core/changes/stored_driver_journal.h"
#include "core/discovery/scan.h"
#include "core/services.h"
#include "ui/model/device_item.h"
#include "ui/model/notice.h"
#include "ui/model/scale_item.h"

namespace steelyard::ui {

// Whoever holds the result holds the bus too, which ends after the session.
std::shared_ptr<Session> holding(std::shared_ptr<Bus> bus, std::shared_ptr<Session> session);

// Ports that one job has to itself.
struct HeldPorts {
    OpenBuses buses;
    std::vector<std::pair<QString, FoundDevice>> devices; // that were connected there, each with its port
};

// The open ports and connected devices. Nothing here waits for a bus.
class Workspace final : public QObject {
    Q_OBJECT

public:
    explicit Workspace(const Services& services);
    ~Workspace() override;

    [[nodiscard]] const Services& services() const { return services_; }
    Tasks& tasks() { return tasks_; }
    [[nodiscard]] const QList<DeviceItem*>& devices() const { return devices_; }
    [[nodiscard]] DeviceItem* selected() const { return selected_; }
    void select(DeviceItem* device);
    // Several devices can be selected together. Unless they are, this gives only the chosen one, if there is one.
    [[nodiscard]] QList<DeviceItem*> selectedDevices() const;
    void selectTogether(QList<DeviceItem*> devices) { together_ = std::move(devices); }

    [[nodiscard]] const QList<ScaleItem*>& scales() const { return scales_; }
    // A scale is chosen in place of a device.
    [[nodiscard]] ScaleItem* selectedScale() const { return selectedScale_; }
    void selectScale(ScaleItem* scale);
    void watchScale(const Scale& scale);
    // The same at the user's wish, which is refused while a job holds one of its ports.
    void watchRecordedScale(const Scale& scale);
    void closeScale(ScaleItem* scale);
    // Takes over each of these ports.
    Result<OpenBuses> busesFor(const QStringList& ports);

    // Puts a channel on the live chart, and into a recording that is running. Its readings may be pushed from any
    // thread. It stays until it is removed or `owner` is destroyed; what is pushed after that goes nowhere.
    std::shared_ptr<PushedChannel> addChannel(const ChannelInfo& info, QObject* owner);
    void removeChannel(const std::shared_ptr<PushedChannel>& channel);

    // The simulated rig that is on show, if any.
    [[nodiscard]] RigControls* rig() const { return rig_; }
    void startRig(const QString& name);

    void scanPort(const QString& port, const Families& families, const ScanOptions& options,
                  const ScanObserver::Question& agreeTo);
    void cancelScan(const QString& port);
    void cancelScans();
    [[nodiscard]] bool scanning() const { return !scans_.empty(); }
    void connectDevice(const QString& port, const Family& family, LinkSettings link,
                       const std::optional<QString>& serial = {});
    // Adds the device, in place of any item that stands for the same device elsewhere. The session must hold its bus.
    DeviceItem* adopt(const std::shared_ptr<Session>& session);
    void disconnectDevice(DeviceItem* device);
    // At the user's wish, which is refused while a job holds the device.
    void disconnectUnlessHeld(DeviceItem* device);

    // The port stays open for as long as anything holds its bus.
    Result<std::shared_ptr<Bus>> bus(const QString& port);
    // Does the same and disconnects the port's devices, for a job that may move them.
    Result<std::shared_ptr<Bus>> takeOver(const QString& port);
    // Lends whole ports to a job. Until `holder` is destroyed or releases them, nothing else can scan them or connect
    // there. Their devices leave the window meanwhile, and those that still answer come back afterwards.
    Result<HeldPorts> holdPorts(const QStringList& ports, const QString& job, QObject* holder);
    void releasePorts(QObject* holder);
    // The devices that are connected on a port.
    [[nodiscard]] std::vector<FoundDevice> connectedOn(const QString& port) const;
    [[nodiscard]] QStringList heldPorts() const;
    // The title of the job that holds a port, or else nothing.
    [[nodiscard]] QString jobOn(const QString& port) const;
    [[nodiscard]] Result<void> checkPortIsFree(const QString& port) const;

    // Shows it in the window, and writes it to the log.
    void announce(const Notice& told);
    // Reports an error with the cures that suit its kind.
    void reportFailure(const Error& error, const QString& port, const std::function<void()>& tryAgain = {});

Q_SIGNALS:
    // Asks the window to open a job.
    void jobRequested(const JobRequest& request);
    // A job has been saved, finished or discarded.
    void savedJobsChanged();
    void deviceAdded(DeviceItem* device);
    void deviceRemoved(DeviceItem* device);
    void selectionChanged(DeviceItem* device);
    void scaleAdded(ScaleItem* scale);
    void scaleRemoved(ScaleItem* scale);
    void scaleSelected(ScaleItem* scale);
    void channelAdded(PushedChannel* channel);
    void channelRemoved(PushedChannel* channel);
    void rigStarted(RigControls* rig);
    void scanProgress(const QString& port, const ScanProgress& progress);
    void scanFinished(const QString& port);
    void heldPortsChanged();
    // Asks the window for the dialog that finds devices, with that port ticked if one is named.
    void searchRequested(const QString& port);
    // Emitting one of these two announces trouble, or news, that has no cure.
    void trouble(const QString& message);
    void notice(const QString& message);
    // Every notice, however it was raised.
    void announced(const Notice& told);
    void noticeWithdrawn(const QString& topic);

private:
    struct PortHold {
        QObject* holder = nullptr;
        QString job;
        std::shared_ptr<Bus> bus;
        std::vector<FoundDevice> devices;
    };

    void reportScan(const QString& port, const Result<ScanReport>& report, const std::function<void()>& searchAgain);
    void passOnNotices(DeviceItem* device);
    StoredDriverJournal::Teller tellerOf(Notice::Kind kind);
    [[nodiscard]] DeviceItem* find(const QString& port, const Family& family, const LinkSettings& link) const;

    Services services_;
    StoredDriverJournal driverJournal_;
    Tasks tasks_;
    std::map<QString, std::weak_ptr<Bus>> buses_;
    std::map<QString, std::shared_ptr<Wakeup>> portFreed_; // by the latest bus of each port
    std::map<QString, std::stop_source> scans_;
    std::map<QString, PortHold> holds_;
    QList<DeviceItem*> devices_;
    DeviceItem* selected_ = nullptr;
    QList<DeviceItem*> together_;
    QList<ScaleItem*> scales_;
    ScaleItem* selectedScale_ = nullptr;
    std::vector<std::shared_ptr<PushedChannel>> channels_;
    RigControls* rig_ = nullptr;
};

} // namespace steelyard::ui
